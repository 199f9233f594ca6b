#include "ui/answer/plan_charts.h"

#include <algorithm>

#include "ui/words/colours.h"

namespace groundswell {
namespace {

Qt::PenStyle pinDash(std::size_t index) {
    constexpr std::array dashes{Qt::SolidLine, Qt::DashLine, Qt::DashDotLine, Qt::DotLine};
    return dashes[index % dashes.size()];
}

void coverTime(ChartData& chart, const QList<QPointF>& points) {
    chart.x.high = std::max(chart.x.high.value_or(0), points.back().x());
}

bool isUsed(const Result& result, Lever lever) {
    const auto& groups = result.outcome.groups;
    return std::any_of(groups.begin(), groups.end(),
                       [&](const GroupState& each) { return each.spend(lever) > 0; });
}

bool linesCoincide(const std::vector<Series>& lines) {
    double highest = 0;
    double widestGap = 0;
    for (const Series& line : lines) {
        for (qsizetype i = 0; i < line.points.size(); ++i) {
            highest = std::max(highest, line.points[i].y());
            widestGap = std::max(widestGap, std::abs(line.points[i].y() - lines[0].points[i].y()));
        }
    }
    return widestGap <= 0.005 * highest;
}

/// Adds a line for each group of a plan, in the style of `model`. A planner sees strengths as
/// shares of `full`.
void addControls(ChartData& chart, const Campaign& campaign, const Plan& plan, Units units,
                 Lever lever, double full, const Series& model) {
    if (full == 0) return;
    const Wording words(units, campaign.scenario);
    for (std::size_t m = 0; m < plan.groups; ++m) {
        Series line = model;
        line.name += words.group(campaign.audience, m);
        if (line.colour.kind == ThemeColour::Ordered) {
            line.colour = groupColour(m, plan.groups).faded(model.colour.opacity);
        }
        for (std::size_t i = 0; i < plan.timePoints; ++i) {
            line.points.append(
                {words.time(plan.time(i)), plan.at(lever, m, i) / (words.isPaper() ? 1 : full)});
        }
        coverTime(chart, line.points);
        chart.series.push_back(std::move(line));
    }
}

double fullStrength(const Campaign& campaign, Lever lever) {
    return campaign.scenario.lever(lever).max.largest();
}

}  // namespace

QList<QPointF> overTime(const Trajectory& curve, const Wording& words,
                        const std::function<double(const Moment&)>& value) {
    QList<QPointF> points;
    points.reserve(std::ssize(curve));
    for (const Moment& moment : curve) points.append({words.time(moment.time), value(moment)});
    return points;
}

QList<QPointF> reachOverTime(const Trajectory& curve, const Wording& words) {
    return overTime(curve, words,
                    [&](const Moment& moment) { return words.reach(moment.reach()); });
}

LegendEntry leverEntry(Lever lever, const Wording& words, Shape shape) {
    if (lever == Lever::Direct) return {words.pick("Ads", "Direct"), {ThemeColour::Muted}, shape};
    return {words.pick("Rewards", "Word of mouth"),
            {ThemeColour::Muted, 0, shape == Shape::Line ? 1 : 0.45},
            shape,
            Qt::DashLine};
}

ChartData reachChart(const Result& result, Units units) {
    const Wording words(units, result.scenario());
    ChartData chart{.title = words.pick("People reached", "Informed fraction i(t)"),
                    .x = words.timeAxis(),
                    .y = words.reachAxis()};
    for (const Strategy strategy : strategies) {
        chart.series.push_back(strategySeries(strategy, words.strategy(strategy),
                                              reachOverTime(result.curves[strategy], words)));
    }
    return chart;
}

ChartData spendingChart(const Result& result, Units units, bool stacked) {
    const Wording words(units, result.scenario());
    ChartData chart{
        .title = words.pick("Where the money goes", "Resource allocation"),
        .x = words.timeAxis(),
        .y = {.title = words.pick("Spend per day", "Spending rate"), .unit = words.spendUnit()}};
    const Audience& audience = result.campaign->audience;
    const std::size_t groups = audience.groups.size();
    for (const Lever lever : levers) {
        if (!isUsed(result, lever)) continue;
        const LegendEntry look = leverEntry(lever, words, stacked ? Shape::Area : Shape::Line);
        chart.extraLegend.append(look);
        for (std::size_t m = 0; m < groups; ++m) {
            const auto rate = [&](const Moment& moment) {
                return words.spendRate(moment.groups[m].rate(lever));
            };
            Series series{.name = look.name + ", " + words.group(audience, m),
                          .colour = groupColour(m, groups).faded(look.colour.opacity),
                          .points = overTime(result.curves[Strategy::Optimal], words, rate),
                          .shape = look.shape,
                          .dash = look.dash,
                          .listing = Listing::Readout};
            if (stacked) {
                chart.stack(std::move(series));
            } else {
                chart.series.push_back(std::move(series));
            }
        }
    }
    if (chart.series.empty()) chart.message = "The plan spends nothing.";
    // Empty series that only name the groups' colours.
    for (std::size_t m = 0; m < groups && !chart.series.empty(); ++m) {
        chart.series.push_back({.name = words.group(audience, m),
                                .colour = groupColour(m, groups),
                                .shape = Shape::Area,
                                .listing = Listing::SharedLegend});
    }
    return chart;
}

ChartData controlChart(const Campaign& campaign, const Plan& plan, Units units, Lever lever) {
    const Wording words(units, campaign.scenario);
    const QString symbol = lever == Lever::Direct ? "uₘ(t)" : "vₘ(t)";
    ChartData chart{
        .title = words.lever(lever),
        .hint = words.pick(lever == Lever::Direct ? "how hard to advertise to each group"
                                                  : "how hard to urge each group to talk",
                           {}),
        .x = words.timeAxis(),
        .y = {.title = words.pick("Of full strength", symbol),
              .unit = words.unit(words.isPaper() ? Quantity::Plain : Quantity::Share)}};
    const double width = plan.groups > 5 ? 1.7 : 2.3;
    addControls(
        chart, campaign, plan, units, lever, fullStrength(campaign, lever),
        {.colour = {ThemeColour::Ordered}, .width = width, .listing = Listing::SharedLegend});
    if (chart.series.empty()) chart.message = "This lever is turned off.";
    if (chart.series.size() > 1 && linesCoincide(chart.series)) {
        // The last group's colour on top would suggest that the others get nothing.
        chart.series.push_back({.name = "All groups alike",
                                .colour = {ThemeColour::Muted},
                                .points = chart.series[0].points,
                                .width = width + 0.8});
    }
    return chart;
}

void addPinnedReach(ChartData& chart, const std::vector<SharedResult>& pinned, Units units,
                    double opacity) {
    for (std::size_t i = 0; i < pinned.size(); ++i) {
        const Result& each = *pinned[i];
        const QList<QPointF> points =
            reachOverTime(each.curves[Strategy::Optimal], {units, each.scenario()});
        coverTime(chart, points);
        chart.series.push_back({.name = qText(each.scenario().name),
                                .colour = {ThemeColour::Text, 0, opacity},
                                .points = points,
                                .dash = pinDash(i),
                                .width = 1.6,
                                .listing = Listing::SharedLegend});
    }
}

void addPinnedControls(ChartData& chart, const Result& result,
                       const std::vector<SharedResult>& pinned, Units units, Lever lever) {
    for (std::size_t i = 0; i < pinned.size(); ++i) {
        addControls(chart, *pinned[i]->campaign, pinned[i]->plan(), units, lever,
                    fullStrength(*result.campaign, lever),
                    {.colour = {ThemeColour::Ordered, 0, 0.3},
                     .dash = pinDash(i),
                     .width = 1.4,
                     .listing = Listing::Nowhere});
    }
}

void addDashedPlan(ChartData& chart, const Campaign& campaign, const Plan& plan, Units units,
                   Lever lever, LegendEntry look) {
    addControls(chart, campaign, plan, units, lever, fullStrength(campaign, lever),
                {.name = look.name + ", ",
                 .colour = look.colour,
                 .dash = Qt::DashLine,
                 .width = 1.2,
                 .listing = Listing::Readout});
    if (!chart.series.empty()) {
        chart.extraLegend.append({std::move(look.name), {}, Shape::Line, Qt::DashLine});
    }
}

}  // namespace groundswell
