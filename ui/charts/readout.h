#pragma once

#include "ui/charts/chart.h"

namespace groundswell {

/// A chart's values at one place.
struct Readout {
    struct Line {
        LegendEntry entry;
        QString value;
        QPointF pixel;  ///< Where its series is.
    };

    QString heading;
    std::vector<Line> lines;

    /// For a screen reader.
    QString spoken() const;
};

/// The values under a point of the plot. Of many series it takes the nearest.
Readout readOut(const Chart& chart, QPointF pixel);

/// Paints the cursor at `pixel`, and within `room`, unless that is empty, a box with the values.
void paintReadout(const Canvas& canvas, const Chart& chart, QPointF pixel, const QRectF& room);

}  // namespace groundswell
