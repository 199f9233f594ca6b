#pragma once

#include <QList>
#include <QPointF>
#include <QStringList>
#include <optional>
#include <vector>

#include "core/support/table.h"
#include "ui/numbers/numbers.h"
#include "ui/style/theme_colour.h"

// What a chart shows, as plain data in the units that the user sees. All text is plain text.

namespace groundswell {

enum class Spacing {
    Linear,
    Log,          ///< Values that are not above zero are left out.
    LogFromZero,  ///< log(1 + x), for counts that can be zero.
};

struct Axis {
    QString title;
    Unit unit;
    Spacing spacing = Spacing::Linear;
    /// An end that is not given is the round number just beyond the data.
    std::optional<double> low;
    std::optional<double> high;
    bool fromZero = true;    ///< Whether a linear axis always shows zero.
    bool whole = false;      ///< Ticks stand only at whole numbers.
    QStringList categories;  ///< If given, names for the places 0, 1, 2 and so on.
    double tickUnit = 0;     ///< If above zero, ticks stand only at its multiples.
    QDate firstDay;          ///< If valid, places are days since its start, and read as dates.

    bool operator==(const Axis&) const = default;
};

enum class Shape {
    Line,
    Area,          ///< From `base` up to the points.
    Bars,          ///< From `base` up to the points.
    SidewaysBars,  ///< From `base` across to the points.
    Dots,
};

/// Where a series is named.
enum class Listing {
    Legend,
    SharedLegend,  ///< Once for all the charts of a grid.
    Readout,       ///< Only under the pointer and in the CSV.
    Nowhere,       ///< Decoration.
};

struct Series {
    QString name;
    ThemeColour colour;
    QList<QPointF> points;  ///< By rising x. One that is not finite leaves a gap.
    Shape shape = Shape::Line;
    Qt::PenStyle dash = Qt::SolidLine;
    double width = 2;       ///< Of a line, or the radius of a dot, in pixels.
    double barWidth = 0.7;  ///< In the units of the axis that the bars stand on.
    QList<double> base;     ///< Parallel to `points`; empty for the foot of the axis.
    bool stacked = false;   ///< Its value is its height above `base`, not both of its edges.
    bool onRightAxis = false;
    Listing listing = Listing::Legend;
};

struct LegendEntry {
    QString name;
    ThemeColour colour;
    Shape shape = Shape::Line;
    Qt::PenStyle dash = Qt::SolidLine;
    bool operator==(const LegendEntry&) const = default;
};

/// A labelled line across the plot, at one x or else at one y.
struct Marker {
    std::optional<double> x;
    std::optional<double> y;  ///< With both, it is a ring around that point.
    QString label;
    ThemeColour colour{ThemeColour::Muted};
};

/// A labelled stretch of x, shaded behind the series.
struct Shade {
    double from = 0;
    double to = 0;
    QString label;
};

/// Something to drag: a point, or without a y, a divider.
struct Handle {
    double x = 0;
    std::optional<double> y;
};

/// Coloured cells, centred on `xs` and `ys`.
struct HeatMap {
    Axis scale;
    QList<double> xs;
    QList<double> ys;
    QList<double>
        values;  ///< A run of xs for each y. One that is not finite leaves its cell empty.
};

struct ChartData {
    QString title;
    QString hint;  ///< Beside the title, on screen only, where there is room.
    Axis x;
    Axis y;
    std::optional<Axis> right;
    std::vector<Series> series;
    QList<LegendEntry> extraLegend;
    std::vector<Marker> markers;
    std::vector<Shade> shades;
    std::vector<Handle> handles;
    std::optional<HeatMap> heat;
    QString message;  ///< Written across the plot, such as why it is empty.

    QList<LegendEntry> legend(Listing listing) const;
    const Axis& valueAxisOf(const Series& each) const { return each.onRightAxis ? *right : y; }

    /// Adds bars or an area on top of the last series, if that one is stacked too. Both need the
    /// same xs.
    void stack(Series layer);
};

/// The plotted numbers: a row for each x and a column for each name of a series.
Table chartTable(const ChartData& chart);

}  // namespace groundswell
