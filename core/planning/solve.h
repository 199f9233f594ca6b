#pragma once

#include <functional>
#include <stop_token>

#include "core/model/model.h"
#include "core/planning/method.h"
#include "core/planning/result.h"

namespace groundswell {

/// The state of a solve after a gradient pass. It is valid only during the callback.
struct SolveProgress {
    int evaluations = 0;
    double reach = 0;  ///< Of the plan just tried, which may be a little over budget.
    /// The plan so far, as a whole result. It costs about as much as a quick solve. Null for as
    /// long as no plan keeps the rules.
    std::function<Result()> snapshot;
};

struct SolveOptions {
    Method method = Method::Auto;
    bool curves = false;
    /// Runs the published method even where it would take many minutes.
    bool patient = false;
    std::stop_token stop;
    std::function<void(const SolveProgress&)> onProgress;
    /// Without them, the result's static and bang-bang plans are left empty.
    bool baselines = true;
    /// Of a scenario that `hasRange`. It takes as long as tens of solves, so a caller in a hurry
    /// can leave it out, and call `forecastRange` later.
    bool range = true;
    /// If above zero, also finds what this much more budget would reach, from the optimal plan.
    double extraBudget = 0;
    /// As `OptimiseOptions::start`. It changes the result only within the model's accuracy, unless
    /// it leads to another local optimum.
    std::optional<Plan> start;
    /// On a contact list, also fills `Result::people`.
    bool people = false;
    /// On a contact list, ends with `settleBySimulation`. Without it the result `isEstimate`.
    bool simulate = true;
    /// Called before each simulation with a guess at the share of them that is done.
    std::function<void(double)> onSimulation;
    /// Whether `baselines` include the best steady plan, which takes a search of its own.
    bool bestSteady = true;
    /// Whether a refusal of floors says what can hold, which takes tens of searches.
    bool explainsFloors = true;
};

/// Finds the plan that reaches the most people within the budget and the rules, and the baselines.
/// The same scenario and options always give the same plan.
///
/// Throws InputError for a bad scenario, Cancelled once `options.stop` is triggered, and NoResult
/// where no plan keeps the rules or the published method cannot run.
Result solve(const Scenario& scenario, const SolveOptions& options = {});

/// The same with a campaign from `fittedCampaign` and a model of it, which can serve again.
Result solve(std::shared_ptr<const Campaign> campaign, Model& model, const SolveOptions& options);

}  // namespace groundswell
