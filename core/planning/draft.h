#pragma once

#include <optional>

#include "core/model/objective.h"

namespace groundswell {

/// A plan to start a search from, which may be over budget. Most of the way to the optimum is a
/// smooth change of shape, which a few time points and `Objective::rough` find at a tenth of the
/// cost. Empty unless the budget clearly binds.
std::optional<Plan> draftPlan(Objective& rough, const Campaign& campaign);

/// The smooth curves that a plan of `draftTimePoints` stands for, at the campaign's time points and
/// within its limits.
Plan refined(const Plan& draft, const Campaign& campaign);

}  // namespace groundswell
