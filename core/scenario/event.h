#pragma once

#include <optional>
#include <string>

#include "core/scenario/lever.h"

namespace groundswell {

constexpr std::size_t mostKnownEvents = 100;

/// Something that is known in advance and costs nothing: press, a rival, dearer ads. Events that
/// overlap add their rates and multiply their factors.
struct Event {
    std::string name;
    std::optional<double> from;          ///< Without it, the start.
    std::optional<double> to;            ///< Without it, the deadline.
    PerGroup outside;                    ///< The rate at which it reaches one person.
    double spreadingRate = 1;            ///< Multiplies β(t).
    double price = 1;                    ///< Multiplies what ads cost.
    std::optional<std::size_t> channel;  ///< Whose price that is. Without it, that of all.

    bool holdsAt(double time) const { return time >= from.value_or(0) && (!to || time < *to); }
    bool changesPriceOf(Lever lever) const {
        return lever.isChannel() && channel.value_or(lever.index) == lever.index;
    }
    bool operator==(const Event&) const = default;
};

}  // namespace groundswell
