#pragma once

#include "core/scenario/scenario.h"

namespace groundswell {

/// The sums that a planner types, in the scenario's currency.
struct Sums {
    double budget = 0;
    double fullAdvertising = 0;  ///< What ads at full strength throughout would cost.
    double largestReward = 0;    ///< For one extra referral, in the dearest group.
};

Sums sumsOf(const Scenario& scenario);

/// Rewrites `money_per_unit`, `budget` and `relative_cost` so that the scenario has these sums. The
/// price of a lever that is off cannot be expressed, so it keeps the one that it has.
void setSums(Scenario& scenario, const Sums& sums);

}  // namespace groundswell
