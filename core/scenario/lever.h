#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <vector>

namespace groundswell {

enum class Lever { Direct, WordOfMouth };
inline constexpr std::array levers{Lever::Direct, Lever::WordOfMouth};

/// The lever's key in a scenario file.
inline std::string leverKey(Lever lever) {
    return lever == Lever::Direct ? "direct" : "word_of_mouth";
}

/// Which referrals earn a reward: only those that it caused, as in the paper, or all of them.
enum class PaidFor { Extra, Every };

/// One number for every group, or a number for each.
struct PerGroup {
    double shared = 0;         ///< Zero when there is a list.
    std::vector<double> each;  ///< Empty when the number is shared.

    double at(std::size_t group) const { return each.empty() ? shared : each[group]; }
    double largest() const {
        return each.empty() ? shared : *std::max_element(each.begin(), each.end());
    }
    bool operator==(const PerGroup&) const = default;
};

/// A lever's limits, and its cost `basePrice * strength + weight * strength^exponent`.
struct LeverSettings {
    PerGroup max;
    PerGroup weights{1};
    double exponent = 2;
    PerGroup basePrice;  ///< Only advertising has one.
    PerGroup min;        ///< Only rewards have one. A blackout overrides it.
    bool operator==(const LeverSettings&) const = default;
};

}  // namespace groundswell
