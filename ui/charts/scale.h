#pragma once

#include <QRectF>
#include <limits>
#include <vector>

#include "ui/charts/chart_data.h"

namespace groundswell {

/// The stretch that an axis shows.
struct Scale {
    double low = 0;
    double high = 1;
    Spacing spacing = Spacing::Linear;

    /// The value in units that are evenly spaced on screen. Not finite if it cannot be shown.
    double evened(double value) const;
    /// 0 at `low` and 1 at `high`.
    double share(double value) const;
    double valueAt(double share) const;

    /// Round values, with at most about `mostGaps` gaps between them.
    std::vector<double> ticks(int mostGaps, bool whole) const;

    bool operator==(const Scale&) const = default;
};

/// The scales of a chart, and where its plot is.
struct PlotFrame {
    Scale x;
    Scale y;
    Scale right;
    Scale heat;
    QRectF plot;

    double pixelX(double value) const { return plot.left() + plot.width() * x.share(value); }
    double pixelY(double value, bool onRight = false) const {
        return plot.bottom() - plot.height() * (onRight ? right : y).share(value);
    }
    QPointF toPixel(QPointF point, bool onRight = false) const {
        return {pixelX(point.x()), pixelY(point.y(), onRight)};
    }
    /// A pixel outside the plot counts as on its edge.
    QPointF toData(QPointF pixel) const;

    bool operator==(const PlotFrame&) const = default;
};

/// Scales that end on round numbers around the data. Those of `held` stay wherever the data fits.
PlotFrame fitFrame(const ChartData& chart, const PlotFrame* held);

}  // namespace groundswell
