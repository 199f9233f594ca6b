#include "ui/charts/chart.h"

#include <algorithm>
#include <cmath>

#include "ui/charts/axes.h"
#include "ui/charts/legend.h"

namespace groundswell {
namespace {

/// Where the cell around `centres[index]` begins and ends, as shares of the scale.
std::pair<double, double> cellEdges(const QList<double>& centres, qsizetype index,
                                    const Scale& scale) {
    const double middle = scale.share(centres[index]);
    const auto toward = [&](qsizetype other) {
        if (other < 0 || other >= centres.size()) {
            return (other < 0) == (centres.front() <= centres.back()) ? 0.0 : 1.0;
        }
        return (middle + scale.share(centres[other])) / 2;
    };
    return std::minmax({toward(index - 1), toward(index + 1)});
}

/// All that `paintBackdrop` reads of the data.
auto backdropOf(const ChartData& chart) {
    return std::tuple(chart.title, chart.hint, chart.message, chart.x, chart.y, chart.right,
                      chart.heat ? std::optional(chart.heat->scale) : std::nullopt,
                      chart.series.empty(), chart.legend(Listing::Legend),
                      chart.legend(Listing::SharedLegend));
}

void paintMessage(const Canvas& canvas, const QRectF& box, const QString& message) {
    canvas.text(box.adjusted(16, 0, -16, 0), Qt::AlignCenter | Qt::TextWordWrap, message, {13},
                {ThemeColour::Muted});
}

}  // namespace

bool Chart::setData(ChartData data, bool holdAxes) {
    const bool hadData = !m_data.series.empty() || m_data.heat;
    const bool sameAxes = hadData && data.x.unit == m_data.x.unit && data.y.unit == m_data.y.unit;
    PlotFrame frame = fitFrame(data, holdAxes && sameAxes ? &m_frame : nullptr);
    frame.plot = m_frame.plot;
    const bool sameBackdrop = frame == m_frame && backdropOf(data) == backdropOf(m_data);
    m_data = std::move(data);
    m_frame = frame;
    return !sameBackdrop;
}

void Chart::paintBackdrop(const Canvas& canvas, const QRectF& box, const ChartOptions& options) {
    QRectF inside = box.adjusted(0, 0, options.compact ? -8 : 0, 0);
    if (!options.compact) {
        canvas.card(box);
        inside.adjust(12, 8, -12, -6);
        inside.setTop(paintHeading(canvas, inside, options));
    }
    const bool blank = m_data.series.empty() && !m_data.heat;
    const bool withValueAxis = !options.compact || !m_data.y.title.isEmpty();
    m_frame.plot = blank ? QRectF() : paintAxes(canvas, inside, m_data, m_frame, withValueAxis);
    if (blank) paintMessage(canvas, inside, m_data.message);
}

void Chart::paintData(const Canvas& canvas) {
    if (m_frame.plot.isEmpty()) return;
    if (m_data.heat) paintCells(canvas);
    paintShades(canvas);
    for (const Series& each : m_data.series) {
        if (each.shape == Shape::Bars || each.shape == Shape::SidewaysBars) paintBars(canvas, each);
    }
    m_curves.paint(canvas, m_data, m_frame);
    for (const Series& each : m_data.series) {
        if (each.shape == Shape::Dots) paintDots(canvas, each);
    }
    for (const Marker& marker : m_data.markers) paintMarker(canvas, marker);
    paintMessage(canvas, m_frame.plot, m_data.message);
}

/// Paints the title and the legend, and returns where they end.
double Chart::paintHeading(const Canvas& canvas, const QRectF& box,
                           const ChartOptions& options) const {
    constexpr TextStyle titleStyle{13, QFont::DemiBold};
    const double width = box.width() - (options.onScreen ? 18 : 0);
    const QString title = canvas.bare ? QString() : m_data.title;
    const double titleHeight =
        canvas.bare ? 0 : std::max(titleStyle.height(title, width), 16.0) + 2;
    canvas.text({box.left(), box.top(), width, titleHeight}, Qt::AlignVCenter | Qt::TextWordWrap,
                title, titleStyle);
    const double free = width - titleStyle.width(title) - 16;

    QList<LegendEntry> entries = m_data.legend(Listing::Legend);
    if (options.withSharedLegend) entries = m_data.legend(Listing::SharedLegend) + entries;
    const Legend legend(entries, box.width());
    const bool besideTitle = legend.size().width() <= free && legend.size().height() <= titleHeight;
    legend.paint(canvas, besideTitle
                             ? QPointF(box.left() + width - legend.size().width(), box.top() + 1)
                             : QPointF(box.left(), box.top() + titleHeight));

    const double hintRoom = free - (besideTitle ? legend.size().width() : 0);
    const QString hint = options.enlarged ? "press Esc to go back" : m_data.hint;
    if (options.onScreen && TextStyle{11}.width(hint) <= hintRoom) {
        canvas.text({box.left() + width - free - 6, box.top() + 1, hintRoom, titleHeight},
                    Qt::AlignVCenter, hint, {11}, {ThemeColour::Muted});
    }
    return box.top() + titleHeight + (besideTitle ? 0 : legend.size().height()) + 3;
}

void Chart::paintShades(const Canvas& canvas) const {
    constexpr TextStyle labelStyle{11};
    const QRectF& plot = m_frame.plot;
    std::vector<QRectF> labels;
    for (const Shade& shade : m_data.shades) {
        const QRectF area = plot & QRectF(QPointF(m_frame.pixelX(shade.from), plot.top()),
                                          QPointF(m_frame.pixelX(shade.to), plot.bottom()));
        if (area.isEmpty()) continue;
        canvas.painter.fillRect(area, canvas.theme.colour({ThemeColour::Muted, 0, 0.14}));

        QRectF label(0, plot.top() + 2, labelStyle.width(shade.label) + 4, 14);
        label.moveLeft(std::max(plot.left(), std::min(area.center().x() - label.width() / 2,
                                                      plot.right() - label.width())));
        const auto isCovered = [&](const QRectF& other) { return other.intersects(label); };
        while (std::any_of(labels.begin(), labels.end(), isCovered)) label.translate(0, 14);
        if (label.bottom() > plot.center().y()) continue;
        labels.push_back(label);
        canvas.text(label, Qt::AlignCenter, shade.label, labelStyle, {ThemeColour::Muted});
    }
}

void Chart::paintCells(const Canvas& canvas) const {
    const HeatMap& heat = *m_data.heat;
    const QRectF& plot = m_frame.plot;
    // Smoothed edges would show as seams between the cells.
    canvas.painter.setRenderHint(QPainter::Antialiasing, false);
    for (qsizetype i = 0; i < heat.values.size(); ++i) {
        if (!std::isfinite(heat.values[i])) continue;
        const auto across = cellEdges(heat.xs, i % heat.xs.size(), m_frame.x);
        const auto up = cellEdges(heat.ys, i / heat.xs.size(), m_frame.y);
        const QRectF cell(QPointF(plot.left() + across.first * plot.width(),
                                  plot.bottom() - up.second * plot.height()),
                          QPointF(plot.left() + across.second * plot.width(),
                                  plot.bottom() - up.first * plot.height()));
        canvas.painter.fillRect(
            cell.adjusted(0, 0, 0.4, 0.4),
            canvas.theme.colour({ThemeColour::Heat, m_frame.heat.share(heat.values[i])}));
    }
    canvas.painter.setRenderHint(QPainter::Antialiasing);
}

void Chart::paintBars(const Canvas& canvas, const Series& series) const {
    const QColor colour = canvas.theme.colour(series.colour);
    const bool right = series.onRightAxis;
    const double half = series.barWidth / 2;
    for (qsizetype i = 0; i < series.points.size(); ++i) {
        const QPointF end = series.points[i];
        QRectF bar;
        if (series.shape == Shape::SidewaysBars) {
            bar = {m_frame.toPixel(
                       {series.base.value(i, std::max(m_frame.x.low, 0.0)), end.y() - half}),
                   m_frame.toPixel({end.x(), end.y() + half})};
        } else {
            const double foot =
                series.base.value(i, std::max((right ? m_frame.right : m_frame.y).low, 0.0));
            bar = {m_frame.toPixel({end.x() - half, foot}, right),
                   m_frame.toPixel({end.x() + half, end.y()}, right)};
            const double missing = std::max(1.2 - bar.width(), 0.0);
            bar.adjust(-missing / 2, 0, missing / 2, 0);
        }
        if (std::isfinite(bar.width() + bar.height())) {
            canvas.painter.fillRect(bar & m_frame.plot, colour);
        }
    }
}

void Chart::paintDots(const Canvas& canvas, const Series& series) const {
    canvas.painter.setPen(Qt::NoPen);
    canvas.painter.setBrush(canvas.theme.colour(series.colour));
    for (const QPointF& point : series.points) {
        const QPointF pixel = m_frame.toPixel(point, series.onRightAxis);
        if (std::isfinite(pixel.x() + pixel.y()) &&
            m_frame.plot.adjusted(-1, -1, 1, 1).contains(pixel)) {
            canvas.painter.drawEllipse(pixel, series.width, series.width);
        }
    }
}

void Chart::paintMarker(const Canvas& canvas, const Marker& marker) const {
    const QRectF& plot = m_frame.plot;
    const QPointF at(marker.x ? m_frame.pixelX(*marker.x) : plot.left(),
                     marker.y ? m_frame.pixelY(*marker.y) : plot.top());
    if (!std::isfinite(at.x() + at.y()) || !plot.adjusted(-1, -1, 1, 1).contains(at)) return;
    QPainter& painter = canvas.painter;
    const bool ring = marker.x && marker.y;
    if (ring) {
        painter.setBrush(Qt::NoBrush);
        for (const QPen& pen : {QPen(canvas.theme.surface, 4.5), canvas.pen(marker.colour, 2)}) {
            painter.setPen(pen);
            painter.drawEllipse(at, 5, 5);
        }
    } else {
        painter.setPen(canvas.pen(marker.colour, 1, Qt::DashLine));
        painter.drawLine(at,
                         marker.x ? QPointF(at.x(), plot.bottom()) : QPointF(plot.right(), at.y()));
    }
    if (marker.label.isEmpty()) return;

    constexpr TextStyle labelStyle{11, QFont::Medium};
    const double gap = ring ? 9 : 3;
    QRectF label(at.x() + gap, at.y() - (marker.y ? 17 : 0), labelStyle.width(marker.label) + 6,
                 15);
    if (label.right() > plot.right()) label.moveRight(at.x() - gap);
    if (label.top() < plot.top()) label.moveTop(at.y() + 2);
    QColor backing = canvas.theme.surface;
    backing.setAlphaF(0.85);
    painter.setPen(Qt::NoPen);
    painter.setBrush(backing);
    painter.drawRoundedRect(label, 3, 3);
    canvas.text(label, Qt::AlignCenter, marker.label, labelStyle, marker.colour);
}

}  // namespace groundswell
