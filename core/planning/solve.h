#pragma once

#include <functional>
#include <stop_token>

#include "core/planning/result.h"

namespace groundswell {

enum class Method {
    Auto,       ///< The optimality-criteria iteration, then NLopt if that stalls.
    Nlopt,      ///< NLopt alone, on the same gradients.
    Published,  ///< The paper's own way, as a cross-check.
};

/// The state of a solve after a gradient pass. It is valid only during the callback.
struct SolveProgress {
    int evaluations = 0;
    double reach = 0;  ///< Of the plan just tried, which may be a little over budget.
    /// That plan fitted to the budget, as a whole result. It costs about as much as a quick solve.
    std::function<Result()> snapshot;
};

struct SolveOptions {
    Method method = Method::Auto;
    bool curves = false;
    /// Runs the published method even where it would take many minutes.
    bool patient = false;
    std::stop_token stop;
    std::function<void(const SolveProgress&)> onProgress;
};

/// Finds the plan that reaches the most people within the budget, and the baselines. The same
/// scenario and method always give the same plan.
///
/// Throws InputError for a bad scenario, Cancelled once `options.stop` is triggered, and NoResult
/// where the published method cannot run.
Result solve(const Scenario& scenario, const SolveOptions& options = {});

}  // namespace groundswell
