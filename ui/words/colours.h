#pragma once

#include "core/planning/result.h"
#include "ui/charts/chart_data.h"

namespace groundswell {

// The look that a strategy or a group has everywhere.

ThemeColour strategyColour(Strategy strategy);
/// One of `count` groups that have an order.
ThemeColour groupColour(std::size_t index, std::size_t count);
ThemeColour groupColour(const Audience& audience, std::size_t index);

ThemeColour leverColour(Lever lever);

/// A line in the strategy's colour, dashes and width.
Series strategySeries(Strategy strategy, QString name, QList<QPointF> points);

}  // namespace groundswell
