#pragma once

#include "core/model/objective.h"

namespace groundswell {

struct ScoredPlan {
    Plan plan;
    Score score;
};

/// The time points of a first guess, which is made on `Objective::rough`.
constexpr std::size_t draftTimePoints = 6;

/// The static plan at those time points, within 2% below the budget.
ScoredPlan draftStaticPlan(Objective& rough, const Campaign& campaign);

// Each of these spends the campaign's budget to within 1e-8 of it and never more, or all that it
// can if that is less.

/// Every control at one fraction of its maximum.
ScoredPlan staticPlan(Objective& model, const Campaign& campaign);

/// Every control at its maximum until the money ends.
ScoredPlan bangBangPlan(Objective& model, const Campaign& campaign);

/// `plan` times one factor, held within the limits of the levers.
ScoredPlan scaledToBudget(Objective& model, const Campaign& campaign, const Plan& plan);

}  // namespace groundswell
