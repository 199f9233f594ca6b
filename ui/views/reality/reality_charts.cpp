#include "ui/views/reality/reality_charts.h"

#include <QLocale>
#include <cmath>

#include "ui/answer/plan_charts.h"
#include "ui/words/colours.h"

namespace groundswell {
namespace {

QString bandName(const Wording& words) {
    return words.pick("9 runs in 10", "5–95%");
}

QString equationsName(ModelKind model, const Wording& words) {
    switch (model) {
        case ModelKind::MeanField: return words.pick("Paper's model", "Mean field");
        case ModelKind::EdgeBased: return words.pick("Refined model", "Edge-based");
        case ModelKind::Network: return words.pick("Own equations", "Network model");
    }
    return {};
}

/// Always with one decimal, so that a column lines up.
TextCell percentCell(double share, const QString& plus) {
    if (!std::isfinite(share)) return {"–"};
    const double percent = std::round(1000 * share) / 10;
    const QString sign = percent < 0 ? "−" : percent > 0 ? plus : QString();
    return {sign + QLocale().toString(std::abs(percent), 'f', 1) + '%', share};
}

}  // namespace

ChartData runsChart(const Result& forecast, const RealityCheck* check, Strategy strategy,
                    Units units) {
    const Wording words(units, forecast.scenario());
    const ThemeColour colour = strategyColour(strategy);
    Series band{.name = bandName(words), .colour = colour.faded(0.2), .shape = Shape::Area};
    Series mean{.name = "Simulated mean", .colour = colour, .width = 2.8};
    if (check) {
        const Ensemble& runs = check->ensembles[strategy];
        for (std::size_t i = 0; i < runs.times.size(); ++i) {
            const double time = words.time(runs.times[i]);
            mean.points.append({time, words.reached(runs.curve[i].mean)});
            band.points.append({time, words.reached(runs.curve[i].high)});
            // A run may start with fewer people than the results are counted from.
            band.base.append(std::max(words.reached(runs.curve[i].low), 0.0));
        }
    }
    const Series expected{.name = "Forecast",
                          .points = reachOverTime(forecast.curves[strategy], words),
                          .dash = Qt::DashLine,
                          .width = 1.6};
    return {.title = words.strategy(strategy) + words.pick(", day by day", ", i(t)"),
            .x = words.timeAxis(),
            .y = words.reachAxis(),
            .series = {band, mean, expected}};
}

ChartData outcomesChart(const Result& forecast, const RealityCheck* check, Units units) {
    const Wording words(units, forecast.scenario());
    const std::vector<Strategy> shown = words.strategies(forecast);
    const auto last = static_cast<double>(shown.size() - 1);
    ChartData chart{.title = words.pick("At the deadline", "Reach J"),
                    .x = words.reachAxis(),
                    .y = {.low = -0.55, .high = last + 0.55}};
    // Each forecast is a pale bar behind a slim one for the mean, with a hairline for the band.
    Series expected{.name = "Forecast",
                    .colour = {ThemeColour::Muted, 0, 0.25},
                    .shape = Shape::SidewaysBars,
                    .barWidth = 0.56};
    Series mean{.name = "Simulated mean",
                .colour = {ThemeColour::Accent},
                .shape = Shape::SidewaysBars,
                .barWidth = 0.3};
    for (const Strategy strategy : shown) {
        const double place = last - static_cast<double>(chart.y.categories.size());
        chart.y.categories.prepend(words.strategy(strategy));
        expected.points.append({words.reached(forecast.reach(strategy)), place});
        if (!check) continue;
        const Estimate& reach = check->ensembles[strategy].reach();
        mean.points.append({words.reached(reach.mean), place});
        chart.series.push_back(
            {.points = {{words.reached(reach.low), place}, {words.reached(reach.high), place}},
             .listing = Listing::Nowhere});
    }
    chart.series.insert(chart.series.begin(), {expected, mean});
    chart.extraLegend = {{bandName(words)}};
    return chart;
}

TextTable outcomesTable(const Result& forecast, const RealityCheck* check, Units units) {
    const Wording words(units, forecast.scenario());
    const std::vector<ModelForecast> equations =
        check ? check->equations : std::vector<ModelForecast>();
    TextTable table{.header = {{"Strategy"}, {"Forecast"}, {"Simulated"}, {bandName(words)}}};
    for (const ModelForecast& each : equations) {
        table.header.push_back({QString("%1 off by").arg(equationsName(each.model, words))});
    }
    if (equations.empty()) table.header.push_back({"Forecast off by"});
    table.header.push_back({words.pick("Really spent", "Simulated spend")});
    if (equations.empty()) table.header.push_back({"Of the budget"});
    const auto reachCell = [&](double share) {
        return TextCell{words.reachedText(share), words.reached(share)};
    };

    for (const Strategy strategy : words.strategies(forecast)) {
        std::vector<TextCell> row{
            {.text = words.strategy(strategy), .swatch = strategyColour(strategy)},
            reachCell(forecast.reach(strategy))};
        if (check) {
            const Ensemble& runs = check->ensembles[strategy];
            const auto addError = [&](double reach) {
                row.push_back(percentCell(forecastError(reach, runs), "+"));
            };
            row.push_back(reachCell(runs.reach().mean));
            row.push_back({QString("%1 to %2")
                               .arg(words.reachedText(runs.reach().low),
                                    words.reachedText(runs.reach().high))});
            for (const ModelForecast& each : equations) addError(each.reach[strategy]);
            if (equations.empty()) addError(forecast.reach(strategy));
            row.push_back({words.spendText(runs.spend.mean), words.spend(runs.spend.mean)});
            if (equations.empty()) {
                row.push_back(percentCell(runs.spend.mean / forecast.scenario().budget, {}));
            }
            row[2].strong = true;
        }
        row.resize(table.header.size(), {"–"});
        table.rows.push_back(std::move(row));
    }
    return table;
}

}  // namespace groundswell
