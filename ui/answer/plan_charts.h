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

/// For a planner, the money spent so far on each lever, against the budget. In paper units, the
/// rate of spending by group and lever, which alone heeds `stacked`.
ChartData spendingChart(const Result& result, Units units, bool stacked);

/// One lever's `shownOutlay`, a line for each group, in steps where the plan has them. Only a
/// planner's ad money adds up, so only that heeds `stacked`.
ChartData controlChart(const Campaign& campaign, const Plan& plan, Units units, Lever lever,
                       bool stacked = false);

/// The four charts of the Plan view: reach, spending, ads and rewards. With named channels, a
/// planner's ads are by channel, and the second chart shows where people come from.
std::vector<ChartData> planCharts(const Result& result, Units units, bool stacked = true);

// These add rivals to a reach chart or to a lever's chart. Over a stack, a rival is its total.

/// The pinned scenarios, as faint curves.
void addPinnedReach(ChartData& chart, const std::vector<SharedResult>& pinned, Units units,
                    double opacity);
void addPinnedControls(ChartData& chart, const std::vector<SharedResult>& pinned, Units units,
                       Lever lever);

/// Another plan, dashed, with the name and the colour of `look`.
void addDashedPlan(ChartData& chart, const Campaign& campaign, const Plan& plan, Units units,
                   Lever lever, LegendEntry look);

}  // namespace groundswell
