#pragma once

#include <cstddef>
#include <optional>
#include <stop_token>
#include <vector>

#include "core/planning/result.h"
#include "core/scenario/project.h"

namespace groundswell {

/// A rule that a plan breaks, and the window in which it does so by most.
struct Breach {
    RuleWindow window;
    double spend = 0;
    std::size_t windows = 1;  ///< In how many it does.
};

/// The user's own plan, beside the best that the same money can do.
struct Contest {
    /// The user's plan stands in the optimal one's place, so that all that shows a result can show
    /// it. The baselines are those of the budget. It has curves, but no range, rules or margin.
    Result mine;
    double overBudget = 0;         ///< 0 if it keeps the budget.
    std::vector<Breach> breaches;  ///< By rule. What only the past has broken is left out.
    bool heldAtLimits = false;     ///< See `isHeldAtLimits`.
    /// With curves, for a budget of what `mine` spends. Empty if that cannot keep the rules.
    std::optional<Result> optimum;

    /// Of the people that the optimum adds to spending no more, the share that `mine` adds. Empty
    /// if the optimum adds nobody.
    std::optional<double> shareOfBestGain() const;
};

/// `best` is the solved scenario, with its curves. Throws Cancelled.
Contest contestOf(const MyPlan& mine, const Result& best, const std::stop_token& stop = {});

}  // namespace groundswell
