#pragma once

#include "core/studies/reality_check.h"
#include "ui/charts/chart_data.h"
#include "ui/tables/text_table.h"
#include "ui/words/wording.h"

// Simulated runs against a forecast. `check` is of that forecast, or null while there are no runs.

namespace groundswell {

/// One strategy over time: its forecast, and the mean and band of its runs.
ChartData runsChart(const Result& forecast, const RealityCheck* check, Strategy strategy,
                    Units units);

/// The reach of every strategy at the deadline.
ChartData outcomesChart(const Result& forecast, const RealityCheck* check, Units units);

/// The same in figures, with the money spent.
TextTable outcomesTable(const Result& forecast, const RealityCheck* check, Units units);

}  // namespace groundswell
