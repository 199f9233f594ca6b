#pragma once

#include <optional>

#include "core/planning/rules.h"

// Why a problem has no plan, in words that name the rules at fault.

namespace groundswell {

/// Throws an InputError where sums alone show that the minimums cannot be met within the maximums,
/// the budget and the levers' limits. `rewardsEnd` is what `endRewardsInTime` returned.
void checkMinimums(const Problem& problem, const PastSpend& past, std::optional<double> rewardsEnd);

/// Throws an InputError, with the cost, if the least that the bounds allow passes the budget or a
/// maximum.
void checkLeastReward(Objective& model, const Problem& problem);

/// For a campaign under way, which is never refused: switches rewards off, from the end backwards,
/// until the least is affordable. Returns the earliest time at which it did so.
std::optional<double> endRewardsInTime(Objective& model, Problem& problem);

/// Throws the NoResult for a search that ended at an infeasible plan.
[[noreturn]] void refuseInfeasible(const Problem& problem, const Optimum& nearest);

}  // namespace groundswell
