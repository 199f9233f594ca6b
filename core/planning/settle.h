#pragma once

#include "core/planning/solve.h"

namespace groundswell {

/// Turns the equations' estimate for a contact list into true numbers: the plan is simulated and
/// corrected until it spends the budget and keeps the rules in simulation, and everything that is
/// reported comes from the runs. `solve` does this itself unless it is told not to `simulate`, so a
/// caller in a hurry can show the estimate first. Both ways give the same result.
///
/// The estimate must have been solved with the same `baselines`. Throws what `solve` throws.
Result settleBySimulation(const Result& estimate, const SolveOptions& options);

}  // namespace groundswell
