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
    std::optional<LeverKind> lever;   ///< Without it, all.
    std::vector<std::size_t> groups;  ///< From 0. Empty for all.
    std::optional<double> from;       ///< Without it, the start.
    std::optional<double> to;         ///< Without it, the deadline.
    /// The bounds hold in each window of this length, counted from `from`.
    std::optional<double> each;
    std::optional<double> min;
    std::optional<double> max;

    std::optional<std::size_t> channel;  ///< Only this one. `lever` is then that of ads.
    /// Makes it a floor, which has only `groups` besides: the share that each must reach.
    std::optional<double> reached;

    bool isFloor() const { return reached.has_value(); }
    bool namesGroup(std::size_t group) const {
        return groups.empty() || std::find(groups.begin(), groups.end(), group) != groups.end();
    }
    bool isBlackout() const { return max == 0.0; }
    bool operator==(const Rule&) const = default;
};

}  // namespace groundswell
