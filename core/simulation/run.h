#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

#include "core/network/graph.h"

namespace groundswell {

/// The two readings of α, the share of people who talk.
enum class Spreaders {
    PerContact,  ///< Everyone tells each contact at rate α (1 + v) β, as the forecasts assume.
    Fixed,       ///< Each has a willingness w, and tells at rate β while w < α (1 + v).
};

/// How someone heard.
enum class Source : std::uint8_t {
    Start,  ///< They knew at time 0.
    Advertising,
    Friend,
    Reward,   ///< From a friend who would have kept quiet without a reward.
    Outside,  ///< Through an event.
};
inline constexpr std::array sources{Source::Start, Source::Advertising, Source::Friend,
                                    Source::Reward, Source::Outside};

/// One thing for each source.
template <typename Value>
struct BySource {
    std::array<Value, sources.size()> values{};

    Value& operator[](Source source) { return values[static_cast<std::size_t>(source)]; }
    const Value& operator[](Source source) const {
        return values[static_cast<std::size_t>(source)];
    }
    Value total() const { return std::accumulate(values.begin(), values.end(), Value{}); }
};

/// Whether a story says who told whom. That takes a search for each hearing.
enum class Tellers { Named, Unnamed };

/// The moment that one person first heard.
struct Hearing {
    double time = 0;
    Person person = 0;
    Person teller = 0;  ///< The person themselves, unless a friend told them.
    Source source = Source::Start;
    std::uint8_t tellersGroup = 0;
    std::uint8_t channel = 0;  ///< Of an ad.
    bool isPaid = false;
    double reward = 0;  ///< What a friend who told them was on offer, as a price, paid or not.
};

/// One playing of a campaign.
struct RunOutcome {
    std::vector<std::uint32_t> informed;  ///< People, at each of the schedule's times.
    BySource<std::uint32_t> heard;        ///< People, at the deadline.
    double wordOfMouthSpend = 0;          ///< Per person.
};

}  // namespace groundswell
