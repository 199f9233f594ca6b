#include "core/studies/contest.h"

#include <algorithm>

#include "core/planning/rules.h"
#include "core/planning/simulated_plan.h"
#include "core/planning/solve.h"
#include "core/scenario/parameters.h"
#include "core/studies/my_plan.h"
#include "core/support/input_error.h"

namespace groundswell {
namespace {

/// A copy of the optimal plan meets its bounds only to within this share of them.
constexpr double breachMargin = 1e-4;

std::vector<Breach> breachesOf(const Plan& plan, const Campaign& campaign, Model& model) {
    if (campaign.windows.empty()) return {};
    const PastSpend past = pastSpendOf(model, campaign);
    std::vector<Sensitivity> sensitivities;
    model.differentiate(plan, sensitivities);
    std::vector<Breach> breaches;
    double worst = 0;
    for (std::size_t w = 0; w < campaign.windows.size(); ++w) {
        const RuleWindow& window = campaign.windows[w];
        const Rule& rule = campaign.scenario.rules[window.rule];
        const Limit limit{.cells = cellsOf(window, campaign, plan), .spent = past.byWindow[w]};
        if (limit.cells.empty()) continue;
        const double spend = limit.spendIn(sensitivities);
        const double most = std::max(rule.max.value_or(spend), limit.spent);
        const double excess = std::max(spend - most * (1 + breachMargin),
                                       rule.min.value_or(0) * (1 - breachMargin) - spend);
        if (excess <= 0) continue;
        if (breaches.empty() || breaches.back().window.rule != window.rule) {
            breaches.push_back({.windows = 0});
            worst = 0;
        }
        Breach& breach = breaches.back();
        ++breach.windows;
        if (excess > worst) breach = {window, spend, breach.windows};
        worst = std::max(worst, excess);
    }
    return breaches;
}

Result resultOfMine(Plan plan, const Result& best, Model& model, const std::stop_token& stop) {
    Result mine{.campaign = best.campaign,
                .plans = best.plans,
                .curves = best.curves,
                .reachWithoutCampaign = best.reachWithoutCampaign};
    if (best.simulation) {
        const SimulatedPlan runs = simulatePlan(*best.campaign, model, plan, {.stop = stop});
        mine.simulation = std::make_shared<Simulation>(
            Simulation{runs.runs, runs.reach, runs.spendError, best.simulation->reachErrors,
                       model.score(plan)});
        mine.curves[Strategy::Optimal] = runs.found;
        mine.outcome = runs.found.back();
        mine.plans[Strategy::Optimal] = {std::move(plan), runs.score};
        return mine;
    }
    std::vector<double> times = plan.times();
    for (const Moment& moment : best.curves[Strategy::Optimal]) times.push_back(moment.time);
    times.push_back(plan.duration);
    std::sort(times.begin(), times.end());
    times.erase(std::unique(times.begin(), times.end()), times.end());
    mine.curves[Strategy::Optimal] = model.trace(plan, times);
    mine.outcome = model.trace(plan, {plan.duration}).back();
    const Score score = model.score(plan);
    mine.plans[Strategy::Optimal] = {std::move(plan), score};
    return mine;
}

std::optional<Result> optimumFor(double spend, const Result& best, const std::stop_token& stop) {
    Scenario scenario = best.scenario();
    scenario.budget = std::min(spend, parameter("budget").paper.bounds.highest);
    try {
        return solve(scenario, {.curves = true,
                                .stop = stop,
                                .baselines = false,
                                .range = false,
                                .simulate = !best.isEstimate()});
    } catch (const InputError&) {
        return {};  // The scenario is valid at its own budget, so this sum is too small for it.
    } catch (const NoResult&) {
        return {};
    }
}

}  // namespace

std::optional<double> Contest::shareOfBestGain() const {
    constexpr double nobody = 1e-12;
    const double none = mine.reach(Strategy::None);
    if (!optimum || optimum->reach() - none <= nobody) return {};
    return std::max(0.0, mine.reach() - none) / (optimum->reach() - none);
}

Contest contestOf(const MyPlan& mine, const Result& best, const std::stop_token& stop) {
    const Campaign& campaign = *best.campaign;
    const auto model = makeModel(campaign, stop);
    Contest contest{.mine = resultOfMine(planOf(mine, campaign), best, *model, stop),
                    .heldAtLimits = isHeldAtLimits(mine, campaign)};
    const double spend = contest.mine.spend();
    const double budget = campaign.scenario.budget;
    const double margin = best.simulation ? simulatedSpendMargin : breachMargin;
    if (spend > budget * (1 + margin)) contest.overBudget = spend - budget;
    contest.breaches = breachesOf(contest.mine.plan(), campaign, *model);
    contest.optimum = optimumFor(spend, best, stop);
    return contest;
}

}  // namespace groundswell
