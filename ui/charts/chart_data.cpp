#include "ui/charts/chart_data.h"

#include <cmath>
#include <map>

namespace groundswell {
namespace {

Table heatTable(const ChartData& chart) {
    const HeatMap& heat = *chart.heat;
    Table table{
        {chart.x.title.toStdString(), chart.y.title.toStdString(), heat.scale.title.toStdString()}};
    for (qsizetype i = 0; i < heat.values.size(); ++i) {
        table.push_back({heat.xs[i % heat.xs.size()], heat.ys[i / heat.xs.size()], heat.values[i]});
    }
    return table;
}

}  // namespace

QList<LegendEntry> ChartData::legend(Listing listing) const {
    QList<LegendEntry> entries;
    for (const Series& each : series) {
        const LegendEntry entry{each.name, each.colour, each.shape, each.dash};
        if (each.listing == listing && !each.name.isEmpty() && !entries.contains(entry)) {
            entries.append(entry);
        }
    }
    // Of very many series whose colours run in order, a few steps name them well enough.
    const auto isOrdered = [](const LegendEntry& entry) {
        return entry.colour.kind == ThemeColour::Ordered;
    };
    if (const qsizetype ordered = std::count_if(entries.begin(), entries.end(), isOrdered);
        ordered > 20) {
        qsizetype later = ordered;
        entries.removeIf([&](const LegendEntry& entry) {
            return isOrdered(entry) && --later % (ordered / 8) != 0 && entry.colour.position > 0;
        });
    }
    return listing == Listing::Legend ? entries + extraLegend : entries;
}

void ChartData::stack(Series layer) {
    layer.stacked = true;
    const bool onAnother = !series.empty() && series.back().stacked;
    for (qsizetype i = 0; i < layer.points.size(); ++i) {
        layer.base.append(onAnother ? series.back().points[i].y() : 0);
        layer.points[i].ry() += layer.base.back();
    }
    series.push_back(std::move(layer));
}

Table chartTable(const ChartData& chart) {
    if (chart.heat) return heatTable(chart);
    const bool sideways = !chart.series.empty() && chart.series[0].shape == Shape::SidewaysBars;
    const Axis& along = sideways ? chart.y : chart.x;
    std::vector<Cell> header{along.title.toStdString()};
    std::map<double, std::map<std::size_t, double>> rows;
    for (const Series& each : chart.series) {
        if (each.listing == Listing::Nowhere || each.points.isEmpty()) continue;
        const QString what = sideways ? chart.x.title : chart.valueAxisOf(each).title;
        const QString name = each.name.isEmpty() ? what : each.name + ": " + what;
        const bool band = each.shape == Shape::Area && !each.stacked && !each.base.isEmpty();
        const auto columnOf = [&](const QString& heading) {
            const Cell cell = heading.toStdString();
            const std::size_t column =
                std::find(header.begin() + 1, header.end(), cell) - header.begin();
            if (column == header.size()) header.push_back(cell);
            return column;
        };
        const std::size_t lowColumn = band ? columnOf(QString("%1, low").arg(name)) : 0;
        const std::size_t column = columnOf(band ? QString("%1, high").arg(name) : name);
        for (qsizetype i = 0; i < each.points.size(); ++i) {
            const QPointF point = sideways ? each.points[i].transposed() : each.points[i];
            if (!std::isfinite(point.x())) continue;
            rows[point.x()][column] = each.stacked ? point.y() - each.base[i] : point.y();
            if (band) rows[point.x()][lowColumn] = each.base[i];
        }
    }
    Table table{header};
    for (const auto& [place, values] : rows) {
        std::vector<Cell> row(header.size());
        row[0] = place;
        if (!along.categories.isEmpty()) {
            row[0] = along.categories.value(qRound(place)).toStdString();
        }
        for (const auto& [column, value] : values) row[column] = value;
        table.push_back(std::move(row));
    }
    return table;
}

}  // namespace groundswell
