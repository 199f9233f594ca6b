#pragma once

#include <optional>

#include "core/planning/problem.h"

namespace groundswell {

/// A plan to start a search from, which may be over budget. Most of the way to the optimum is a
/// smooth change of shape, which a few time points and `Objective::rough` find at a tenth of the
/// cost. Empty unless the plan is smooth, and the budget alone clearly binds.
std::optional<Plan> draftPlan(Objective& rough, const Problem& problem);

/// The smooth curves that a plan of `draftTimePoints` stands for, at the times of `bounds` and
/// within them.
Plan refined(const Plan& draft, const PlanBounds& bounds);

}  // namespace groundswell
