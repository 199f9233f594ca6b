#pragma once

#include "core/planning/problem.h"

namespace groundswell {

/// The time points of a first guess, which is made on `Objective::rough`.
constexpr std::size_t draftTimePoints = 6;

/// A smooth problem at those time points, without its limits.
Problem draftOf(const Problem& problem);

/// The static plan of such a draft, within 2% below the budget.
ScoredPlan draftStaticPlan(Objective& rough, const Problem& draft);

// Each of these stays within the problem's bounds and ignores its limits. It spends the budget to
// the model's accuracy and never more, or all that it can if that is less, or the least that it can
// if that is more.

/// Every control at one fraction of its maximum, or at its minimum if that is more.
ScoredPlan staticPlan(Objective& model, const Problem& problem);

/// Every control at its maximum, and then at its minimum, from an exact time that need not be one
/// of the plan's. So it is a stepped plan with times of its own.
ScoredPlan bangBangPlan(Objective& model, const Problem& problem);

/// What `plan` has above the minimums, times one factor.
ScoredPlan scaledToBudget(Objective& model, const Problem& problem, const Plan& plan);

}  // namespace groundswell
