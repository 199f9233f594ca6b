#include "core/studies/goal.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "core/planning/best_plan.h"
#include "core/scenario/parameters.h"
#include "core/studies/budget_trials.h"
#include "core/support/crossing.h"
#include "core/support/input_error.h"

namespace groundswell {
namespace {

using Judge = BudgetTrials::Judge;

/// How a size is sought, on a logarithmic scale down from the largest.
CrossingSearch searchFor(const Scenario& scenario, double roughPower) {
    CrossingSearch search{.slope = roughPower, .lowest = 0, .highest = 600, .tolerance = 1e-8};
    if (plansOnPeople(scenario)) {
        // Each try is slow, and simulation is no surer than this.
        search.tolerance = 0.004;
        search.narrowest = 0.001;
    }
    return search;
}

/// The least size up to `largest` at which `reachAt`, which is `floor` at size 0 and rises, comes
/// to `target`. `largest` must get there.
double leastSize(const std::function<double(double)>& reachAt, double floor, double target,
                 double largest, const CrossingSearch& search) {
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
    return largest * std::exp(-findCrossing(shortfall, search));
}

/// Empty if steady spending, which has only the blackouts to keep, never gets there.
std::optional<double> staticBudgetFor(BudgetTrials& trials, double target) {
    const Campaign& campaign = trials.campaign();
    const PlanBounds bounds = boundsOf(campaign, blankPlan(campaign));
    const auto scoreAt = [&](double fraction) {
        return trials.score(bounds.steady(fraction), trials.finalJudge());
    };
    const Score least = scoreAt(0);
    if (target <= least.reach) return least.spend;
    if (target > scoreAt(1).reach + Accuracy().gap) return {};
    const auto reachAt = [&](double fraction) { return scoreAt(fraction).reach; };
    return scoreAt(leastSize(reachAt, least.reach, target, 1, searchFor(campaign.scenario, 1)))
        .spend;
}

Remedy remedyFor(const Scenario& scenario, Lever lever, double target,
                 const std::stop_token& stop) {
    const Input& input = parameter(leverPath(scenario, lever) + ".max").paper;
    const auto reachAt = [&](double limit) {
        Scenario raised = scenario;
        input.set(raised, limit);
        try {
            return BudgetTrials(raised, {.stop = stop}).at(BudgetTrials::richest()).reach();
        } catch (const InputError&) {
            return 0.0;
        }
    };
    // Ads that leave one in e^20 uninformed have done all they can; rewards end when all talk.
    const double today = input.get(scenario);
    const double highest =
        std::max(today, lever.isChannel() ? 20 / scenario.duration
                                          : 1 / std::max(scenario.spreaderShare, 1e-3) - 1);
    Remedy remedy{.lever = lever, .mostReach = reachAt(highest)};
    if (remedy.mostReach < target || target == 1) return remedy;
    const auto reachRaisedBy = [&](double rise) { return reachAt(today + rise); };
    remedy.limit = today + leastSize(reachRaisedBy, reachAt(today), target, highest - today,
                                     searchFor(scenario, 1));
    remedy.mostReach = reachAt(*remedy.limit);
    return remedy;
}

std::vector<Remedy> remediesFor(const Scenario& scenario, double target,
                                const std::stop_token& stop) {
    std::vector<Remedy> remedies;
    for (const Lever lever : scenario.levers.all()) {
        remedies.push_back(remedyFor(scenario, lever, target, stop));
    }
    const auto difficulty = [&](const Remedy& remedy) {
        const double today = scenario.levers[remedy.lever].max.largest();
        return remedy.limit ? std::pair(0, *remedy.limit / today) : std::pair(1, -remedy.mostReach);
    };
    std::stable_sort(remedies.begin(), remedies.end(), [&](const Remedy& a, const Remedy& b) {
        return difficulty(a) < difficulty(b);
    });
    return remedies;
}

/// `most` reaches the target, and `penniless`, if there is such a plan at all, does not.
double leastBudget(BudgetTrials& trials, double target, const std::optional<Result>& penniless,
                   const Result& most) {
    const Scenario& scenario = trials.campaign().scenario;
    // Where no budget is too small, the search would never end on a target that any plan meets.
    const double floor =
        penniless ? penniless->reach() : std::min(most.reach(Strategy::None), target / 2);
    // Round offers and minimums make the reach jump, and nobody needs such a place to 13 digits.
    constexpr double closeToJump = 1e-6;
    CrossingSearch search = searchFor(scenario, 0.5);
    if (scenario.reward().roundTo > 0 || !penniless) {
        search.narrowest = std::max(search.narrowest, closeToJump);
    }
    // A plan under rules, or with round offers, is found again only with a little money to spare.
    const double margin = scenario.rules.empty() ? 1e-12 : 1e-4;
    const double enough = std::min(BudgetTrials::richest(), most.spend() * (1 + margin));
    const auto leastBy = [&](Judge judge) {
        const auto reachAt = [&](double budget) {
            const std::optional<Result> result = trials.ifAffordable(budget, judge);
            return result ? result->reach() : floor;
        };
        return leastSize(reachAt, floor, std::max(target, std::numeric_limits<double>::min()),
                         enough, search);
    };
    const double byEquations = leastBy(Judge::Equations);
    if (trials.finalJudge() == Judge::Equations) return byEquations;
    // The equations may think that next to nothing will do, which is no place to start from.
    constexpr double furthestStart = 8;
    search.guess = std::min(std::log(enough / byEquations), furthestStart);
    return leastBy(Judge::Simulation);
}

}  // namespace

Goal seekGoal(const Scenario& scenario, double target, const SolveOptions& options) {
    Bounds{0, 1}.check("reach", target);
    BudgetTrials trials(scenario, options);
    const std::optional<Result> penniless = trials.ifAffordable(0, trials.finalJudge());
    Goal goal{.target = target};
    double budget = penniless ? penniless->spend() : 0;
    if (!penniless || target > penniless->reach()) {
        const Result most = trials.at(BudgetTrials::richest(), trials.finalJudge());
        // The margin keeps rounding from taking the plan a hair below full strength.
        budget = std::min(BudgetTrials::richest(), most.spend() * (1 + 1e-12));
        goal.reachable = target <= most.reach();
        goal.rulesInTheWay = !goal.reachable && most.reachWithoutRules >= target;
        if (goal.reachable) budget = leastBudget(trials, target, penniless, most);
    }
    goal.result = trials.finish(budget);
    if (goal.reachable) {
        goal.staticBudget = staticBudgetFor(trials, target);
    } else {
        // Remedies are found by the equations, which are taken to be off as they are here.
        const auto& simulation = goal.result.simulation;
        const double excess = simulation ? simulation->forecast.reach - goal.result.reach() : 0;
        goal.remedies = remediesFor(scenario, std::min(target + excess, 1.0), options.stop);
    }
    return goal;
}

}  // namespace groundswell
