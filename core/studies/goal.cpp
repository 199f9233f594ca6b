#include "core/studies/goal.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "core/model/model.h"
#include "core/scenario/parameters.h"
#include "core/support/crossing.h"

namespace groundswell {
namespace {

/// The least size up to `largest` at which `reachAt`, which is `floor` at size 0 and rises, comes
/// to `target`. `largest` must get there.
double leastSize(const std::function<double(double)>& reachAt, double floor, double target,
                 double largest, double roughPower) {
    // The people added are close to a power of the size, and on this scale they stay so as the
    // audience runs out.
    const auto gain = [floor](double reach) {
        return -std::log1p(-std::clamp((reach - floor) / (1 - floor), 0.0, 1 - 1e-16));
    };
    const auto shortfall = [&](double shrinkage) {
        const double reach = reachAt(largest * std::exp(-shrinkage));
        // Within rounding of everyone, reach is flat, so a smaller size may do as well.
        if (reach >= target && reach > 1 - 1e-12) return -1.0;
        const double missing = std::log(gain(target) / gain(reach));
        return reach < target ? std::max(missing, std::numeric_limits<double>::min()) : missing;
    };
    return largest *
           std::exp(-findCrossing(
               shortfall, {.slope = roughPower, .lowest = 0, .highest = 600, .tolerance = 1e-8}));
}

double staticBudgetFor(const Campaign& campaign, double target, const std::stop_token& stop) {
    const auto model = makeModel(campaign, stop);
    const auto reachAt = [&](double fraction) {
        return model->score(steadyPlan(campaign, fraction)).reach;
    };
    const double none = reachAt(0);
    if (target <= none) return 0;
    return model->score(steadyPlan(campaign, leastSize(reachAt, none, target, 1, 1))).spend;
}

Remedy remedyFor(const Scenario& scenario, Lever lever, double target,
                 const std::stop_token& stop) {
    const Input& input = parameter(leverKey(lever) + ".max").paper;
    const auto reachAt = [&](double limit) {
        Scenario raised = scenario;
        input.set(raised, limit);
        const Campaign campaign = makeCampaign(raised);
        return makeModel(campaign, stop)->score(steadyPlan(campaign, 1)).reach;
    };
    // Ads that leave one in e^20 uninformed have done all they can; rewards end when all talk.
    const double today = input.get(scenario);
    const double highest =
        std::max(today, lever == Lever::Direct ? 20 / scenario.duration
                                               : 1 / std::max(scenario.spreaderShare, 1e-3) - 1);
    Remedy remedy{.lever = lever, .mostReach = reachAt(highest)};
    if (remedy.mostReach < target || target == 1) return remedy;
    const auto reachRaisedBy = [&](double rise) { return reachAt(today + rise); };
    remedy.limit = today + leastSize(reachRaisedBy, reachAt(today), target, highest - today, 1);
    remedy.mostReach = reachAt(*remedy.limit);
    return remedy;
}

std::vector<Remedy> remediesFor(const Scenario& scenario, double target,
                                const std::stop_token& stop) {
    std::vector<Remedy> remedies{remedyFor(scenario, Lever::Direct, target, stop),
                                 remedyFor(scenario, Lever::WordOfMouth, target, stop)};
    const auto difficulty = [&](const Remedy& remedy) {
        const double today = scenario.lever(remedy.lever).max.largest();
        return remedy.limit ? std::pair(0, *remedy.limit / today) : std::pair(1, -remedy.mostReach);
    };
    if (difficulty(remedies[1]) < difficulty(remedies[0])) std::swap(remedies[0], remedies[1]);
    return remedies;
}

}  // namespace

Goal seekGoal(const Scenario& scenario, double target, const SolveOptions& options) {
    Bounds{0, 1}.check("reach", target);
    Scenario trial = scenario;
    const auto solveWith = [&](double budget) {
        trial.budget = budget;
        return solve(trial, options);
    };
    const double richest = parameter("budget").paper.bounds.highest;
    Goal goal{.target = target, .result = solveWith(0)};
    const double floor = goal.result.reach();
    if (target > floor) {
        const Result most = solveWith(richest);
        // The margin keeps rounding from taking the plan a hair below full strength.
        const double fullCost = std::min(richest, most.spend() * (1 + 1e-12));
        goal.reachable = target <= most.reach();
        const auto reachAt = [&](double budget) { return solveWith(budget).reach(); };
        goal.result =
            solveWith(goal.reachable ? leastSize(reachAt, floor, target, fullCost, 0.5) : fullCost);
    }
    if (goal.reachable) {
        goal.staticBudget = staticBudgetFor(*goal.result.campaign, target, options.stop);
    } else {
        goal.remedies = remediesFor(trial, target, options.stop);
    }
    return goal;
}

}  // namespace groundswell
