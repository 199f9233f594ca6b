#pragma once

#include "ui/charts/scale.h"
#include "ui/style/canvas.h"

namespace groundswell {

/// Paints the grid, the tick labels and the axis titles within `box`, and returns the plot that
/// they leave. An axis without a title has no room kept for one.
QRectF paintAxes(const Canvas& canvas, const QRectF& box, const ChartData& chart,
                 const PlotFrame& frame, bool withValueAxis);

}  // namespace groundswell
