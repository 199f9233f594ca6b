#pragma once

// What a plan can pull: any number of advertising channels, and then the reward for referrals.

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <span>
#include <string>
#include <vector>

namespace groundswell {

constexpr std::size_t mostChannels = 12;

enum class LeverKind { Ads, Reward };

/// The kind's key in a scenario file.
inline std::string leverKey(LeverKind kind) {
    return kind == LeverKind::Ads ? "direct" : "word_of_mouth";
}

/// Names one lever. The name stays the same when later channels come and go.
struct Lever {
    LeverKind kind = LeverKind::Ads;
    std::size_t index = 0;  ///< Among those of its kind.

    static constexpr Lever channel(std::size_t index) { return {LeverKind::Ads, index}; }
    static constexpr Lever reward() { return {LeverKind::Reward, 0}; }
    bool isChannel() const { return kind == LeverKind::Ads; }
    bool isReward() const { return kind == LeverKind::Reward; }
    bool operator==(const Lever&) const = default;
};

/// So many channels, and then the reward.
std::span<const Lever> leversWith(std::size_t channels);

/// One value for each lever.
template <typename Value>
class ByLever {
public:
    ByLever() : m_values(2) {}
    explicit ByLever(std::size_t channels, const Value& value = {})
        : m_values(channels + 1, value) {}
    ByLever(std::vector<Value> channels, Value reward) : m_values(std::move(channels)) {
        m_values.push_back(std::move(reward));
    }

    std::size_t channelCount() const { return m_values.size() - 1; }
    std::span<const Lever> all() const { return leversWith(channelCount()); }
    std::span<const Lever> channels() const { return all().first(channelCount()); }
    bool has(Lever lever) const { return lever.isReward() || lever.index < channelCount(); }

    Value& operator[](Lever lever) { return m_values[placeOf(lever)]; }
    const Value& operator[](Lever lever) const { return m_values[placeOf(lever)]; }
    Value& channel(std::size_t index) { return (*this)[Lever::channel(index)]; }
    const Value& channel(std::size_t index) const { return (*this)[Lever::channel(index)]; }
    Value& reward() { return m_values.back(); }
    const Value& reward() const { return m_values.back(); }

    auto begin() { return m_values.begin(); }
    auto end() { return m_values.end(); }
    auto begin() const { return m_values.begin(); }
    auto end() const { return m_values.end(); }

    void addChannel(Value value = {}) { m_values.insert(end() - 1, std::move(value)); }
    void removeChannel(std::size_t index) {
        m_values.erase(begin() + static_cast<std::ptrdiff_t>(index));
    }

    bool operator==(const ByLever&) const = default;

private:
    std::size_t placeOf(Lever lever) const {
        assert(has(lever));
        return lever.isReward() ? channelCount() : lever.index;
    }

    std::vector<Value> m_values;
};

/// One number for every group, or a number for each.
struct PerGroup {
    double shared = 0;         ///< Zero when there is a list.
    std::vector<double> each;  ///< Empty when the number is shared.

    double at(std::size_t group) const { return each.empty() ? shared : each[group]; }
    double largest() const {
        return each.empty() ? shared : *std::max_element(each.begin(), each.end());
    }
    void scale(double factor) {
        shared *= factor;
        for (double& value : each) value *= factor;
    }
    bool operator==(const PerGroup&) const = default;
};

/// A lever's limits and prices. lever_prices.h turns them into money.
struct LeverSettings {
    PerGroup max;         ///< u_max or v_max
    PerGroup weights{1};  ///< b̂ or ĉ
    double exponent = 2;  ///< a or e
    PerGroup basePrice;   ///< p. Only a channel has one.

    // These belong to the reward.
    PerGroup min;             ///< A blackout overrides it.
    double relativeCost = 1;  ///< d
    double claimed = 0;  ///< q: the share of the referrals that were coming anyway that is paid.
    double roundTo = 0;  ///< Offers are multiples of this price, unless it is 0.
    /// Lets `max` pass the point at which everyone talks. Rewards then stop at that point.
    bool saturates = false;
    double friendsShare =
        0;  ///< The part of an offer that goes to the friend. It changes no result.

    bool targeted = true;  ///< If not, all groups share one strength, or one offer.
    bool steady = false;   ///< One strength holds for the whole campaign.
    std::string name;      ///< Of a channel. Only a scenario's one plain channel has none.

    bool isOn() const { return max.largest() > 0; }
    bool operator==(const LeverSettings&) const = default;
};

/// Numbers of one lever, by group and then by step.
using GroupCurves = std::vector<std::vector<double>>;

}  // namespace groundswell
