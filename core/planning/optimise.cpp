#include "core/planning/optimise.h"

#include <algorithm>

#include "core/planning/budget_fit.h"
#include "core/planning/draft.h"

namespace groundswell {
namespace {

// Each is several times what the hardest of many random scenarios took.
constexpr int mostNloptPasses = 6000;
constexpr int mostPublishedPasses = 400;

/// What the first unit of money buys. A cost that is steeper than linear starts out free, so any
/// use for such a control makes this infinite.
void priceFirstUnit(const Problem& problem, Optimum& optimum) {
    for (const FreeStrength& strength : FreeStrengths(problem.bounds)) {
        const auto& found = optimum.sensitivities;
        const double gain = strength.slope([&](std::size_t i) { return found[i].slope.goal; });
        const double cost = strength.slope([&](std::size_t i) { return found[i].slope.spend; });
        if (optimum.plan.values[strength.lead()] == strength.upper() || gain <= 0) continue;
        optimum.priceIsInfinite = optimum.priceIsInfinite || cost <= 0;
        if (cost > 0) optimum.prices.budget = std::max(optimum.prices.budget, gain / cost);
    }
}

/// With no money to spare, or more than enough, each control is at one of its bounds.
Optimum settle(Objective& model, const Problem& problem, bool penniless) {
    Optimum optimum{.method = penniless ? "zero_budget" : "full_strength", .passes = 2};
    optimum.prices.limits.resize(problem.limits.size());
    std::vector<Sensitivity>& found = optimum.sensitivities;
    optimum.plan = problem.bounds.upper;
    model.differentiate(optimum.plan, found);
    const bool everyoneKnows = problem.campaign->scenario.initialReach == 1;
    for (const FreeStrength& strength : FreeStrengths(problem.bounds)) {
        bool free = true;
        bool useless = true;
        for (const TiedCell& cell : strength.cells) {
            free = free && (found[cell.index].volume == 0 || problem.costOf(cell.index).isFree());
            useless = useless && found[cell.index].slope.goal == 0;
        }
        if ((useless && (free || everyoneKnows)) || (penniless && !free)) {
            strength.set(optimum.plan, strength.lower());
        }
    }
    optimum.score = model.differentiate(optimum.plan, found);
    // What is free itself can still lead to rewards that are not.
    if (optimum.score.spend > problem.budget && optimum.plan != problem.bounds.lower) {
        optimum.plan = problem.bounds.lower;
        optimum.score = model.differentiate(optimum.plan, found);
    }
    optimum.limitValues = problem.limitValues(model, found);
    optimum.feasible =
        optimum.score.spend <= problem.budget && problem.keepsLimits(optimum.limitValues);
    if (penniless) priceFirstUnit(problem, optimum);
    return optimum;
}

std::string runMethod(Search& search, const OptimiseOptions& options) {
    switch (options.method) {
        case Method::Published:
            runNlopt(search, NloptAlgorithm::Slsqp, mostPublishedPasses);
            return "published";
        case Method::Nlopt:
            runNlopt(search, NloptAlgorithm::Ccsaq, mostNloptPasses);
            return "nlopt_ccsaq";
        case Method::Auto: break;
    }
    iterateOptimalityCriteria(search);
    if (search.converged() || options.fallback == Fallback::Never ||
        (options.fallback == Fallback::IfFeasible && !search.feasible())) {
        return "optimality_criteria";
    }
    runNlopt(search, NloptAlgorithm::Ccsaq, mostNloptPasses);
    // With nearly linear costs both can stall just short, and from NLopt's plan the iteration goes
    // on.
    if (!search.converged()) iterateOptimalityCriteria(search);
    return "optimality_criteria+nlopt_ccsaq";
}

Optimum searchFrom(Objective& model, const Problem& problem, const Plan& start,
                   const OptimiseOptions& options) {
    Search search(model, problem, start, options.observer);
    const std::string method = runMethod(search, options);
    return {search.best(), search.feasible(), search.converged(), false, method, search.passes()};
}

}  // namespace

Optimum optimise(Objective& model, const Problem& problem, const OptimiseOptions& options) {
    const PlanBounds& bounds = problem.bounds;
    if (problem.budget == 0 || bounds.lower == bounds.upper) {
        return settle(model, problem, problem.budget == 0);
    }
    if (options.start && options.start->values.size() == bounds.lower.values.size()) {
        Plan start = bounds.lower;
        start.values = options.start->values;
        return searchFrom(model, problem, bounds.clamped(std::move(start)), options);
    }
    if (Objective* rough = model.rough(); rough && options.method == Method::Auto) {
        if (model.accuracy().isCostly) {
            // Where the rough model spends all that it can, the budget may not bind at all.
            const Optimum guess = optimise(*rough, problem, {.fallback = Fallback::IfFeasible});
            if (guess.plan != bounds.upper) return searchFrom(model, problem, guess.plan, options);
        } else if (const auto draft = draftPlan(*rough, problem)) {
            return searchFrom(model, problem, *draft, options);
        }
    }
    const Plan steady = staticPlan(model, problem).plan;
    if (problem.limits.empty() && steady == bounds.upper) return settle(model, problem, false);
    return searchFrom(model, problem, steady, options);
}

}  // namespace groundswell
