#pragma once

#include "core/scenario/project.h"
#include "core/support/json_field.h"

// The "my_plan" of a scenario file.

namespace groundswell {

/// Throws InputError.
MyPlan readMyPlan(const JsonField& field);

/// Null if nothing has been drawn or typed.
Json myPlanJson(const MyPlan& plan);

}  // namespace groundswell
