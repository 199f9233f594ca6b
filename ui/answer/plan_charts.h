#pragma once

#include <functional>

#include "ui/document/planner.h"
#include "ui/words/wording.h"

// The charts of a plan over time. The results need their curves.

namespace groundswell {

/// One number of a trajectory over time, with time in the units shown.
QList<QPointF> overTime(const Trajectory& curve, const Wording& words,
                        const std::function<double(const Moment&)>& value);
QList<QPointF> reachOverTime(const Trajectory& curve, const Wording& words);

/// How a lever looks in a legend. Rewards are the paler area, or the dashed line.
LegendEntry leverEntry(Lever lever, const Wording& words, Shape shape);

/// The reach of the four strategies.
ChartData reachChart(const Result& result, Units units);

/// The rate of spending, by group and lever.
ChartData spendingChart(const Result& result, Units units, bool stacked);

/// One lever's strength, a line for each group.
ChartData controlChart(const Campaign& campaign, const Plan& plan, Units units, Lever lever);

/// Adds the pinned scenarios as faint curves: to a reach chart, or else to a lever's chart.
void addPinnedReach(ChartData& chart, const std::vector<SharedResult>& pinned, Units units,
                    double opacity);
void addPinnedControls(ChartData& chart, const Result& result,
                       const std::vector<SharedResult>& pinned, Units units, Lever lever);

/// Adds a rival plan to a lever's chart, dashed, with the name and the colour of `look`.
void addDashedPlan(ChartData& chart, const Campaign& campaign, const Plan& plan, Units units,
                   Lever lever, LegendEntry look);

}  // namespace groundswell
