#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "core/scenario/lever.h"

namespace groundswell {

constexpr std::size_t mostRules = 100;
constexpr std::size_t mostRuleWindows = 2000;  ///< Of all rules together.

/// Bounds on the spend on some levers and groups within a window of time, in the model's units.
struct Rule {
    std::optional<LeverKind> lever;   ///< Without it, both.
    std::vector<std::size_t> groups;  ///< From 0. Empty for all.
    std::optional<double> from;       ///< Without it, the start.
    std::optional<double> to;         ///< Without it, the deadline.
    /// The bounds hold in each window of this length, counted from `from`.
    std::optional<double> each;
    std::optional<double> min;
    std::optional<double> max;

    bool isBlackout() const { return max == 0.0; }
    bool operator==(const Rule&) const = default;
};

}  // namespace groundswell
