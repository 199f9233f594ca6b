#pragma once

#include <functional>

#include "core/planning/result.h"

namespace groundswell {

/// The scenario after some steps of its plan, with the counts that `world` gives at the end of
/// each, times `error()`.
Scenario afterWeeks(
    const Result& start, std::size_t weeks, const Calibration& world = {},
    const std::function<double()>& error = [] { return 1; });

}  // namespace groundswell
