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

/// A lever's limits, and its cost `weight * strength^exponent`.
struct LeverSettings {
    PerGroup max;
    PerGroup weights{1};
    double exponent = 2;
    bool operator==(const LeverSettings&) const = default;
};

}  // namespace groundswell
