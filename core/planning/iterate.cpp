#include "core/planning/iterate.h"

#include <algorithm>

namespace groundswell {

double Prices::worth(const Problem& problem) const {
    double sum = budget * problem.budget;
    for (std::size_t r = 0; r < limits.size(); ++r) sum += limits[r] * problem.limits[r].bound;
    return sum;
}

double Outcome::breach(const Problem& problem) const {
    double worst = std::max(score.spend / problem.budget - 1, 0.0);
    for (std::size_t r = 0; r < limitValues.size(); ++r) {
        worst = std::max(worst, problem.limits[r].excess(limitValues[r]));
    }
    return worst;
}

bool Outcome::isFeasible(const Problem& problem) const {
    return score.spend <= problem.budget && breach(problem) <= limitTolerance;
}

double Outcome::lagrangian(const Problem& problem, const Prices& prices) const {
    double value = score.goal - prices.budget * score.spend;
    for (std::size_t r = 0; r < limitValues.size(); ++r) {
        const Limit& limit = problem.limits[r];
        value -= prices.limits[r] * limit.bound * limit.excess(limitValues[r]);
    }
    return value;
}

double Outcome::penalty(const Problem& problem, const Prices& prices) const {
    double value = prices.budget * std::max(score.spend - problem.budget, 0.0);
    for (std::size_t r = 0; r < limitValues.size(); ++r) {
        const Limit& limit = problem.limits[r];
        value += prices.limits[r] * limit.bound * std::max(limit.excess(limitValues[r]), 0.0);
    }
    return value;
}

void Iterate::differentiate(Objective& model, const Problem& problem) {
    score = model.differentiate(plan, sensitivities);
    const std::vector<Limit>& limits = problem.limits;
    limitValues = problem.limitValues(model, sensitivities);
    limitSlopes.resize(limits.size());
    for (std::size_t r = 0; r < limits.size(); ++r) {
        const Limit& limit = limits[r];
        if (!limit.hasRewards && !limit.floorOf) continue;
        limitSlopes[r].resize(plan.values.size());
        if (limit.floorOf) {
            model.differentiateReach(*limit.floorOf, limitSlopes[r]);
        } else {
            model.differentiateSpend(limit.cells, limitSlopes[r]);
        }
    }
}

std::vector<double> Iterate::surpluses(const Problem& problem) const {
    std::vector<double> result;
    result.reserve(sensitivities.size());
    for (const Sensitivity& each : sensitivities) {
        result.push_back(each.slope.goal - prices.budget * each.slope.spend);
    }
    for (std::size_t r = 0; r < limitSlopes.size(); ++r) {
        const Limit& limit = problem.limits[r];
        const double price = limit.isMinimum ? -prices.limits[r] : prices.limits[r];
        for (const std::size_t cell : limit.cells) {
            result[cell] -= price * sensitivities[cell].ownPrice;
        }
        for (std::size_t i = 0; i < limitSlopes[r].size(); ++i) {
            result[i] -= price * limitSlopes[r][i];
        }
    }
    return result;
}

}  // namespace groundswell
