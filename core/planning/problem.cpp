#include "core/planning/problem.h"

#include <algorithm>

namespace groundswell {

double Limit::spendIn(const std::vector<Sensitivity>& sensitivities) const {
    double sum = spent;
    for (const std::size_t cell : cells) sum += sensitivities[cell].spend;
    return sum;
}

std::vector<double> Problem::limitValues(const Objective& model,
                                         const std::vector<Sensitivity>& sensitivities) const {
    std::vector<double> values;
    values.reserve(limits.size());
    for (const Limit& limit : limits) {
        values.push_back(limit.floorOf ? model.reachByGroup()[*limit.floorOf]
                                       : limit.spendIn(sensitivities));
    }
    return values;
}

bool Problem::keepsLimits(const std::vector<double>& values) const {
    return std::equal(
        limits.begin(), limits.end(), values.begin(),
        [](const Limit& limit, double value) { return limit.excess(value) <= limitTolerance; });
}

bool Problem::hasFloors() const {
    return std::any_of(limits.begin(), limits.end(),
                       [](const Limit& each) { return each.floorOf.has_value(); });
}

bool Problem::allows(Objective& model, const Plan& plan) const {
    std::vector<Sensitivity> found;
    return bounds.contains(plan) && model.differentiate(plan, found).spend <= budget &&
           keepsLimits(limitValues(model, found));
}

Problem budgetProblem(const Campaign& campaign, const Plan& grid, Blackouts blackouts) {
    return {&campaign, boundsOf(campaign, grid, blackouts), campaign.scenario.budget};
}

Problem budgetProblem(const Campaign& campaign, std::size_t timePoints) {
    return budgetProblem(campaign, blankPlan(campaign, timePoints));
}

}  // namespace groundswell
