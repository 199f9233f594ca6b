#include "core/planning/problem.h"

#include <algorithm>

namespace groundswell {

double SpendLimit::spendIn(const std::vector<Sensitivity>& sensitivities) const {
    double sum = spent;
    for (const std::size_t cell : cells) sum += sensitivities[cell].spend;
    return sum;
}

bool Problem::keepsLimits(const std::vector<Sensitivity>& sensitivities) const {
    return std::all_of(limits.begin(), limits.end(), [&](const SpendLimit& limit) {
        return limit.excess(limit.spendIn(sensitivities)) <= limitTolerance;
    });
}

bool Problem::allows(Objective& model, const Plan& plan) const {
    std::vector<Sensitivity> found;
    return bounds.contains(plan) && model.differentiate(plan, found).spend <= budget &&
           keepsLimits(found);
}

Problem budgetProblem(const Campaign& campaign, const Plan& grid, Blackouts blackouts) {
    return {&campaign, boundsOf(campaign, grid, blackouts), campaign.scenario.budget};
}

Problem budgetProblem(const Campaign& campaign, std::size_t timePoints) {
    return budgetProblem(campaign, blankPlan(campaign, timePoints));
}

}  // namespace groundswell
