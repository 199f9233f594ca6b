#pragma once

#include "ui/words/wording.h"

// What the rules and the uncertainty add to the charts of a plan over time.

namespace groundswell {

/// Shades the periods in which `lever`, or without it any lever, may spend nothing.
void shadeBlackouts(ChartData& chart, const Campaign& campaign, Units units,
                    std::optional<Lever> lever = {});

/// Adds the range to a reach chart. While a range is still to come, the legend names it already.
void addRangeBand(ChartData& chart, const Result& result, Units units);

/// A labelled line where each event begins.
void markEvents(ChartData& chart, const Scenario& scenario, Units units);

}  // namespace groundswell
