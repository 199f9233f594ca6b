#pragma once

#include "ui/charts/curve_layer.h"

namespace groundswell {

/// What a chart's surroundings leave to it.
struct ChartOptions {
    bool withSharedLegend = true;
    bool onScreen = false;  ///< Shows the hint, and keeps a corner free for the menu button.
    bool compact = false;   ///< A thumbnail: no card, title or legend.
    bool enlarged = false;  ///< The hint says how to get back.
};

/// Paints chart data. The screen and every export go through it.
class Chart {
public:
    explicit Chart(ChartData data = {}) { setData(std::move(data), false); }

    /// With `holdAxes`, the axes move only as far as the new data needs. Returns whether the
    /// backdrop has changed.
    bool setData(ChartData data, bool holdAxes);
    const ChartData& data() const { return m_data; }
    /// Its plot is that of the last backdrop, and empty if there was no room.
    const PlotFrame& frame() const { return m_frame; }

    void paint(const Canvas& canvas, const QRectF& box, const ChartOptions& options = {}) {
        paintBackdrop(canvas, box, options);
        paintData(canvas);
    }
    /// The card, the title, the legend and the axes, which mostly stay as they are during a drag.
    void paintBackdrop(const Canvas& canvas, const QRectF& box, const ChartOptions& options);
    void paintData(const Canvas& canvas);

private:
    double paintHeading(const Canvas& canvas, const QRectF& box, const ChartOptions& options) const;
    void paintShades(const Canvas& canvas) const;
    void paintCells(const Canvas& canvas) const;
    void paintBars(const Canvas& canvas, const Series& series) const;
    void paintDots(const Canvas& canvas, const Series& series) const;
    void paintMarker(const Canvas& canvas, const Marker& marker) const;

    ChartData m_data;
    PlotFrame m_frame;
    CurveLayer m_curves;
};

}  // namespace groundswell
