#pragma once

#include <string>

#include "core/files/csv_writer.h"
#include "core/model/score.h"
#include "core/model/trajectory.h"
#include "core/simulation/simulate.h"

// What `simulate` prints and writes. docs/reality-check.md defines the keys and the columns.

namespace groundswell {

std::string simulationJson(const Score& forecast, const Ensemble& ensemble,
                           const Population& population, double seconds);

/// `forecast` is traced at the ensemble's times.
Table simulationTable(const Trajectory& forecast, const Ensemble& ensemble);

}  // namespace groundswell
