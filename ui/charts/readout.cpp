#include "ui/charts/readout.h"

#include <QLocale>
#include <algorithm>
#include <cmath>

#include "ui/charts/legend.h"

namespace groundswell {
namespace {

constexpr std::size_t mostReadoutLines = 8;

QString placeText(const Axis& axis, double place) {
    if (!axis.categories.isEmpty()) return axis.categories.value(qRound(place));
    if (axis.firstDay.isValid()) {
        // The end of the axis is the end of the last day.
        const double day =
            std::min(std::floor(place), std::ceil(axis.high.value_or(place + 1)) - 1);
        return QLocale().toString(axis.firstDay.addDays(qRound64(day)), "ddd d MMM yyyy");
    }
    const QString value = axis.unit.text(axis.whole ? std::round(place) : place);
    return axis.title.isEmpty() ? value : axis.title + ": " + value;
}

template <typename Distance>
qsizetype nearestIndex(qsizetype count, Distance distance) {
    qsizetype best = 0;
    for (qsizetype i = 1; i < count; ++i) {
        if (distance(i) < distance(best) || std::isnan(distance(best))) best = i;
    }
    return best;
}

Readout readCell(const ChartData& chart, const PlotFrame& frame, QPointF pixel) {
    const HeatMap& heat = *chart.heat;
    if (heat.values.isEmpty()) return {};
    const qsizetype column = nearestIndex(heat.xs.size(), [&](qsizetype i) {
        return std::abs(frame.pixelX(heat.xs[i]) - pixel.x());
    });
    const qsizetype row = nearestIndex(heat.ys.size(), [&](qsizetype i) {
        return std::abs(frame.pixelY(heat.ys[i]) - pixel.y());
    });
    const double value = heat.values[row * heat.xs.size() + column];
    const ThemeColour colour{ThemeColour::Heat, std::isfinite(value) ? frame.heat.share(value) : 0};
    return {placeText(chart.x, heat.xs[column]) + '\n' + placeText(chart.y, heat.ys[row]),
            {{{heat.scale.title, colour, Shape::Area},
              heat.scale.unit.text(value, 4),
              frame.toPixel({heat.xs[column], heat.ys[row]})}}};
}

/// A series at one place: its point, and its base there.
struct Sample {
    QPointF point;
    double base = 0;
};

std::optional<Sample> sampleAt(const Series& series, const PlotFrame& frame, QPointF pixel) {
    const QList<QPointF>& points = series.points;
    if (points.isEmpty()) return {};
    const QPointF at = frame.toData(pixel);
    if (series.shape == Shape::Line || series.shape == Shape::Area) {
        const auto after = std::find_if(points.begin() + 1, points.end(), [&](QPointF each) {
            return each.x() >= at.x() - 1e-12 * std::abs(at.x());
        });
        if (after == points.end() || at.x() < points.front().x() - 1e-12 * std::abs(at.x())) {
            return {};
        }
        const qsizetype i = after - points.begin();
        const double from = frame.pixelX(points[i - 1].x());
        const double width = frame.pixelX(points[i].x()) - from;
        const double part = width > 0 ? (frame.pixelX(at.x()) - from) / width : 1;
        return Sample{{at.x(), std::lerp(points[i - 1].y(), points[i].y(), part)},
                      std::lerp(series.base.value(i - 1), series.base.value(i), part)};
    }
    const bool sideways = series.shape == Shape::SidewaysBars;
    const auto pixelsAway = [&](qsizetype i) {
        const QPointF away = frame.toPixel(points[i]) - pixel;
        return std::abs(sideways ? away.y() : away.x());
    };
    const qsizetype i = nearestIndex(points.size(), pixelsAway);
    const double away = std::abs(sideways ? points[i].y() - at.y() : points[i].x() - at.x());
    const bool onBar = series.shape != Shape::Dots && away <= 0.72 * series.barWidth;
    if (!onBar && pixelsAway(i) > (series.shape == Shape::Dots ? 6 : 2)) return {};
    return Sample{points[i], series.base.value(i)};
}

void keepNearest(std::vector<Readout::Line>& lines, double y) {
    while (lines.size() > mostReadoutLines) {
        lines.erase(
            std::max_element(lines.begin(), lines.end(), [&](const auto& one, const auto& other) {
                return std::abs(one.pixel.y() - y) < std::abs(other.pixel.y() - y);
            }));
    }
}

void paintReadoutBox(const Canvas& canvas, const Readout& readout, QPointF pixel,
                     const QRectF& room) {
    constexpr TextStyle plain{11};
    constexpr TextStyle bold{11, QFont::DemiBold};
    constexpr double row = 15;
    const QStringList heading = readout.heading.split('\n');
    double width = 0;
    for (const QString& line : heading) width = std::max(width, bold.width(line));
    for (const Readout::Line& line : readout.lines) {
        width = std::max(width, 32 + plain.width(line.entry.name) + bold.width(line.value));
    }
    QRectF box(pixel.x() + 14, 0, width + 16,
               row * (heading.size() + std::ssize(readout.lines)) + 12);
    if (box.right() > room.right()) {
        box.moveLeft(std::max(pixel.x() - 14 - box.width(), room.left()));
    }
    box.moveTop(
        std::max(std::min(pixel.y() - box.height() / 2, room.bottom() - box.height()), room.top()));
    canvas.card(box);

    QRectF next(box.left() + 8, box.top() + 6, width, row);
    for (const QString& line : heading) {
        canvas.text(next, Qt::AlignVCenter, line, bold);
        next.translate(0, row);
    }
    for (const Readout::Line& line : readout.lines) {
        paintSwatch(canvas, line.entry, {next.left(), next.center().y()}, 14);
        canvas.text(next.adjusted(19, 0, 0, 0), Qt::AlignVCenter, line.entry.name, plain,
                    {ThemeColour::Muted});
        canvas.text(next, Qt::AlignVCenter | Qt::AlignRight, line.value, bold);
        next.translate(0, row);
    }
}

}  // namespace

QString Readout::spoken() const {
    QString text = heading;
    for (const Line& line : lines) text += ". " + line.entry.name + ": " + line.value;
    return text;
}

Readout readOut(const Chart& chart, QPointF pixel) {
    const ChartData& data = chart.data();
    const PlotFrame& frame = chart.frame();
    if (data.heat) return readCell(data, frame, pixel);
    Readout readout;
    for (const Series& series : data.series) {
        if (series.listing == Listing::Nowhere) continue;
        const std::optional<Sample> sample = sampleAt(series, frame, pixel);
        if (!sample || !std::isfinite(sample->point.x() + sample->point.y())) continue;
        const bool sideways = series.shape == Shape::SidewaysBars;
        const QPointF point = sideways ? sample->point.transposed() : sample->point;
        const Axis& values = sideways ? data.x : data.valueAxisOf(series);
        QString value = values.unit.text(series.stacked ? point.y() - sample->base : point.y(), 4);
        if (series.shape == Shape::Area && !series.stacked && !series.base.isEmpty()) {
            value = QString("%1 to %2").arg(values.unit.text(sample->base, 4), value);
        }
        if (readout.lines.empty()) {
            readout.heading = placeText(sideways ? data.y : data.x, point.x());
        }
        readout.lines.push_back({{series.name.isEmpty() ? values.title : series.name, series.colour,
                                  series.shape, series.dash},
                                 value,
                                 frame.toPixel(sample->point, series.onRightAxis)});
    }
    keepNearest(readout.lines, pixel.y());
    return readout;
}

void paintReadout(const Canvas& canvas, const Chart& chart, QPointF pixel, const QRectF& room) {
    const Readout readout = readOut(chart, pixel);
    if (readout.lines.empty()) return;
    const QRectF& plot = chart.frame().plot;
    QPainter& painter = canvas.painter;
    if (!chart.data().heat && chart.data().y.categories.isEmpty()) {
        painter.setPen(canvas.pen({ThemeColour::Muted, 0, 0.6}));
        painter.drawLine(QPointF(pixel.x(), plot.top()), QPointF(pixel.x(), plot.bottom()));
    }
    painter.setPen(QPen(canvas.theme.surface, 1.5));
    for (const Readout::Line& line : readout.lines) {
        painter.setBrush(canvas.theme.colour({line.entry.colour.kind, line.entry.colour.position}));
        if (plot.adjusted(-1, -1, 1, 1).contains(line.pixel)) {
            painter.drawEllipse(line.pixel, 3.8, 3.8);
        }
    }
    if (!room.isEmpty()) paintReadoutBox(canvas, readout, pixel, room);
}

}  // namespace groundswell
