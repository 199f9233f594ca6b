#pragma once

#include "core/model/plan.h"
#include "core/model/score.h"

namespace groundswell {

/// Scores a plan by the equations as they are stated, with a variable for every degree class or
/// person and classical Runge–Kutta in many small steps. It shares nothing with the engine's
/// tables, reduced state or integrator.
Score plainScore(const Campaign& campaign, const Plan& plan);

}  // namespace groundswell
