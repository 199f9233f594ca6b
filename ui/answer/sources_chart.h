#pragma once

#include "core/planning/result.h"
#include "ui/charts/chart_data.h"

namespace groundswell {

/// For a planner: who has come through each channel, through referrals and through events. The paid
/// referrals, times the offers, are the payouts. The result needs its curves.
ChartData sourcesChart(const Result& result);

}  // namespace groundswell
