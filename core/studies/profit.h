#pragma once

#include "core/planning/solve.h"

namespace groundswell {

/// The result at the budget that makes the most `Result::profit`. The scenario's own budget plays
/// no part. Throws InputError if the scenario has no value, and what `solve` throws.
Result seekProfit(const Scenario& scenario, const SolveOptions& options = {});

}  // namespace groundswell
