#include "ui/answer/plan_charts.h"

#include <algorithm>

#include "ui/answer/chart_overlays.h"
#include "ui/answer/outlay.h"
#include "ui/answer/sources_chart.h"
#include "ui/words/colours.h"
#include "ui/words/rule_text.h"

namespace groundswell {
namespace {

Qt::PenStyle pinDash(std::size_t index) {
    constexpr std::array dashes{Qt::SolidLine, Qt::DashLine, Qt::DashDotLine, Qt::DotLine};
    return dashes[index % dashes.size()];
}

void coverTime(ChartData& chart, const QList<QPointF>& points) {
    chart.x.high = std::max(chart.x.high.value_or(0), points.back().x());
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

QList<QPointF> outlayOverTime(const Campaign& campaign, const Plan& plan, const Wording& words,
                              Lever lever, std::size_t group) {
    QList<QPointF> points;
    const auto outlay = [&](double strength, double time) {
        return shownOutlay(campaign, words, lever, group, strength, time);
    };
    if (plan.isStepped()) {
        for (std::size_t i = 0; i < plan.timePoints; ++i) {
            const double height = outlay(plan.at(lever, group, i), plan.time(i));
            points << QPointF(words.time(plan.time(i)), height)
                   << QPointF(words.time(plan.time(i + 1)), height);
        }
        return points;
    }
    // Money bends along a ramp, so a plan with few time points needs more of them.
    constexpr std::size_t fewestPieces = 50;
    const std::size_t perRamp = words.isPaper() ? 1 : 1 + (fewestPieces - 1) / plan.intervals();
    const std::vector<double> times = evenTimes(plan.duration, perRamp * plan.intervals() + 1);
    for (std::size_t i = 0; i < times.size(); ++i) {
        const double strength = i % perRamp == 0 ? plan.at(lever, group, i / perRamp)
                                                 : plan.valueAt(lever, group, times[i]);
        points.append({words.time(times[i]), outlay(strength, times[i])});
    }
    return points;
}

/// A line for each group of a plan, in the style of `model`. None if the lever is turned off.
std::vector<Series> groupLines(const Campaign& campaign, const Plan& plan, Units units, Lever lever,
                               const Series& model) {
    if (campaign.scenario.levers[lever].max.largest() == 0) return {};
    const Wording words(units, campaign.scenario);
    if (lever.isReward() && !campaign.scenario.reward().targeted && !words.isPaper()) {
        const std::vector<double>& limits = campaign.levers.reward().max;
        Series offer = model;
        offer.name = model.name.isEmpty() ? "Offer" : model.name;
        offer.colour = ThemeColour{ThemeColour::Accent}.faded(model.colour.opacity);
        offer.points = outlayOverTime(campaign, plan, words, lever,
                                      std::ranges::max_element(limits) - limits.begin());
        if (offer.listing == Listing::SharedLegend) offer.listing = Listing::Readout;
        return {offer};
    }
    std::vector<Series> lines(plan.groups, model);
    for (std::size_t m = 0; m < plan.groups; ++m) {
        const QString group = words.group(campaign.audience, m);
        lines[m].name = model.name.isEmpty() ? group : QString("%1, %2").arg(model.name, group);
        if (model.colour.kind == ThemeColour::Ordered) {
            lines[m].colour = groupColour(campaign.audience, m).faded(model.colour.opacity);
        }
        lines[m].points = outlayOverTime(campaign, plan, words, lever, m);
    }
    return lines;
}

/// All that one channel takes over time, as a planner's money or as the mean of its strength.
QList<QPointF> channelOverTime(const Campaign& campaign, const Plan& plan, const Wording& words,
                               Lever channel) {
    QList<QPointF> total;
    for (std::size_t m = 0; m < plan.groups; ++m) {
        const QList<QPointF> own = outlayOverTime(campaign, plan, words, channel, m);
        const double weight = words.isPaper() ? campaign.audience.groups[m].share : 1;
        total.resize(own.size());
        for (qsizetype i = 0; i < own.size(); ++i) {
            total[i] = {own[i].x(), total[i].y() + weight * own[i].y()};
        }
    }
    return total;
}

/// Whether a chart shows one lever, or all of its kind.
enum class RivalScope { Lever, Kind };

void addRival(ChartData& chart, const Campaign& campaign, const Plan& plan, Units units,
              Lever lever, RivalScope scope, const Series& model) {
    if (chart.series.empty() || !campaign.levers.has(lever)) return;
    std::vector<Series> lines = groupLines(campaign, plan, units, lever, model);
    if (chart.series.front().stacked) {
        const Wording words(units, campaign.scenario);
        Series total = model;
        total.colour = {ThemeColour::Text, 0, std::max(model.colour.opacity, 0.5)};
        total.points = channelOverTime(campaign, plan, words, lever);
        for (const Lever other : campaign.levers.channels()) {
            if (scope == RivalScope::Lever || other == lever) continue;
            const QList<QPointF> more = channelOverTime(campaign, plan, words, other);
            for (qsizetype i = 0; i < more.size(); ++i) total.points[i].ry() += more[i].y();
        }
        lines = {total};
    } else if (lever.isChannel() && scope == RivalScope::Kind &&
               campaign.scenario.hasNamedChannels()) {
        return;  // lines by group would mean nothing among lines by channel
    }
    if (lines.empty()) return;
    coverTime(chart, lines.front().points);
    chart.series.insert(chart.series.end(), lines.begin(), lines.end());
}

/// Where groups get the same, the line that is drawn last would suggest that the others get
/// nothing.
void revealCoveredLines(ChartData& chart, bool areRoundOffers) {
    std::vector<Series>& lines = chart.series;
    if (lines.size() < 2) return;
    constexpr std::size_t mostNestedLines = 4;
    if (linesCoincide(lines)) {
        lines.push_back({.name = "All groups alike",
                         .colour = {ThemeColour::Muted},
                         .points = lines[0].points,
                         .width = lines[0].width + 0.8});
    } else if (areRoundOffers && lines.size() <= mostNestedLines) {
        // They coincide in many steps, where each line then shows as a rim around the next.
        constexpr double rim = 1.2;
        for (std::size_t m = lines.size() - 1; m > 0; --m) {
            lines[m - 1].width = lines[m].width + 2 * rim;
        }
    }
}

ChartData spentSoFarChart(const Result& result, const Wording& words) {
    ChartData chart{.title = "Money spent so far", .x = words.timeAxis(), .y = words.spendAxis()};
    if (const double fees = words.spend(result.campaign->ambassadorFees()); fees > 0) {
        chart.stack({.name = "Ambassadors",
                     .colour = {ThemeColour::Muted, 0, 0.5},
                     .points = overTime(result.curves[Strategy::Optimal], words,
                                        [&](const Moment&) { return fees; }),
                     .shape = Shape::Area});
    }
    for (const Lever lever : leversWith(1)) {
        if (kindSpend(result.outcome, lever.kind) == 0) continue;
        const auto spent = [&](const Moment& moment) {
            return words.spend(kindSpend(moment, lever.kind));
        };
        chart.stack({.name = leverEntry(lever, words, Shape::Area).name,
                     .colour = {ThemeColour::Accent, 0, lever.isChannel() ? 0.75 : 0.3},
                     .points = overTime(result.curves[Strategy::Optimal], words, spent),
                     .shape = Shape::Area});
    }
    if (chart.series.size() > 1) {
        chart.series.push_back({.name = "In all",
                                .colour = {ThemeColour::Accent},
                                .points = chart.series.back().points,
                                .listing = Listing::Readout});
    }
    // A budget far above what can be spent would flatten the rest.
    constexpr double mostShown = 3;
    if (const double budget = result.scenario().budget; budget <= mostShown * result.spend()) {
        chart.markers.push_back({.y = words.spend(budget),
                                 .label = QString("Budget: %1").arg(words.spendText(budget))});
    }
    return chart;
}

ChartData allocationChart(const Result& result, const Wording& words, bool stacked) {
    ChartData chart{.title = "Resource allocation",
                    .x = words.timeAxis(),
                    .y = {.title = "Spending rate", .unit = words.spendUnit()}};
    const Audience& audience = result.campaign->audience;
    const std::size_t groups = audience.groups.size();
    for (const Lever lever : leversWith(1)) {
        if (kindSpend(result.outcome, lever.kind) == 0) continue;
        const LegendEntry look = leverEntry(lever, words, stacked ? Shape::Area : Shape::Line);
        chart.extraLegend.append(look);
        for (std::size_t m = 0; m < groups; ++m) {
            const auto rate = [&](const Moment& moment) {
                const GroupState& group = moment.groups[m];
                return words.spendRate(lever.isChannel() ? group.ofChannels(&LeverTotal::rate)
                                                         : group.rate(lever));
            };
            Series series{.name = QString("%1, %2").arg(look.name, words.group(audience, m)),
                          .colour = groupColour(audience, m).faded(look.colour.opacity),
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
    // Empty series that only name the groups' colours.
    for (std::size_t m = 0; m < groups && !chart.series.empty(); ++m) {
        chart.series.push_back({.name = words.group(audience, m),
                                .colour = groupColour(audience, m),
                                .shape = Shape::Area,
                                .listing = Listing::SharedLegend});
    }
    return chart;
}

ChartData channelsChart(const Result& result, const Wording& words, bool stacked) {
    const Campaign& campaign = *result.campaign;
    ChartData chart{
        .title = words.pick("Advertising", "Direct recruitment"),
        .hint = words.pick("what to spend on each channel", {}),
        .x = words.timeAxis(),
        .y = {.title = words.pick("Ad money per day", "Mean uⱼ(t)"), .unit = words.spendUnit()}};
    for (const Lever channel : campaign.levers.channels()) {
        Series series{.name = words.lever(channel),
                      .colour = leverColour(channel),
                      .points = channelOverTime(campaign, result.plan(), words, channel),
                      .shape = stacked ? Shape::Area : Shape::Line,
                      .listing = Listing::SharedLegend};
        if (stacked) {
            chart.stack(std::move(series));
        } else {
            chart.series.push_back(std::move(series));
        }
    }
    shadeBlackouts(chart, campaign, words.units(), Lever::channel(0));
    return chart;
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
                    [&](const Moment& moment) { return words.reached(moment.reach()); });
}

LegendEntry leverEntry(Lever lever, const Wording& words, Shape shape) {
    if (lever.isChannel()) return {words.pick("Ads", "Direct"), {ThemeColour::Muted}, shape};
    return {words.pick("Rewards", "Word of mouth"),
            {ThemeColour::Muted, 0, shape == Shape::Line ? 1 : 0.45},
            shape,
            Qt::DashLine};
}

ChartData reachChart(const Result& result, Units units) {
    const Wording words(units, result.scenario());
    ChartData chart{.title = words.reachTitle("People reached", "Informed fraction i(t)"),
                    .x = words.timeAxis(),
                    .y = words.reachAxis()};
    for (const Strategy strategy : words.strategies(result)) {
        const QString name = outdoesByBreakingRules(result, strategy)
                                 ? QString("%1, ignoring the rules").arg(words.strategy(strategy))
                                 : words.strategy(strategy);
        chart.series.push_back(
            strategySeries(strategy, name, reachOverTime(result.curves[strategy], words)));
    }
    shadeBlackouts(chart, *result.campaign, units);
    markEvents(chart, result.scenario(), units);
    return chart;
}

ChartData spendingChart(const Result& result, Units units, bool stacked) {
    const Wording words(units, result.scenario());
    ChartData chart =
        words.isPaper() ? allocationChart(result, words, stacked) : spentSoFarChart(result, words);
    if (chart.series.empty()) chart.message = "The plan spends nothing.";
    shadeBlackouts(chart, *result.campaign, units);
    // The areas would cover the labels, which the charts beside this one have too.
    for (Shade& shade : chart.shades) shade.label.clear();
    return chart;
}

ChartData controlChart(const Campaign& campaign, const Plan& plan, Units units, Lever lever,
                       bool stacked) {
    const Wording words(units, campaign.scenario);
    const bool ads = lever.isChannel();
    ChartData chart{.title = words.lever(lever),
                    .hint = words.pick(
                        ads ? "what to spend on each group" : "what to offer for one referral", {}),
                    .x = words.timeAxis(),
                    .y = {.title = ads ? words.pick("Ad money per day", "uₘ(t)")
                                       : words.pick("Reward on offer", "vₘ(t)"),
                          .unit = words.spendUnit()}};
    std::vector<Series> lines = groupLines(campaign, plan, units, lever,
                                           {.colour = {ThemeColour::Ordered},
                                            .width = plan.groups > 5 ? 1.7 : 2.3,
                                            .listing = Listing::SharedLegend});
    if (lines.empty()) chart.message = "This lever is turned off.";
    shadeBlackouts(chart, campaign, units, lever);
    if (stacked && ads && !words.isPaper()) {
        for (Series& layer : lines) {
            layer.shape = Shape::Area;
            chart.stack(std::move(layer));
        }
    } else {
        chart.series = std::move(lines);
        revealCoveredLines(chart, !ads && campaign.scenario.reward().roundTo > 0);
    }
    return chart;
}

std::vector<ChartData> planCharts(const Result& result, Units units, bool stacked) {
    const bool hasChannels = result.scenario().hasNamedChannels();
    std::vector<ChartData> charts{reachChart(result, units),
                                  hasChannels && units == Units::Planner
                                      ? sourcesChart(result)
                                      : spendingChart(result, units, stacked)};
    addRangeBand(charts.front(), result, units);
    for (const Lever lever : leversWith(1)) {
        ChartData& chart = charts.emplace_back(
            hasChannels && lever.isChannel()
                ? channelsChart(result, {units, result.scenario()}, stacked)
                : controlChart(*result.campaign, result.plan(), units, lever, stacked));
        // The search leaves traces of a lever that it has no use for, which an axis would magnify.
        constexpr double trace = 1e-6;
        const bool idle = kindSpend(result.outcome, lever.kind) <= trace * result.spend();
        if (units == Units::Planner && idle && !chart.series.empty()) {
            chart.message =
                lever.isChannel() ? "This plan pays for no ads." : "This plan pays no rewards.";
            chart.series.clear();
        }
    }
    return charts;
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

void addPinnedControls(ChartData& chart, const std::vector<SharedResult>& pinned, Units units,
                       Lever lever) {
    for (std::size_t i = 0; i < pinned.size(); ++i) {
        addRival(chart, *pinned[i]->campaign, pinned[i]->plan(), units, lever, RivalScope::Kind,
                 {.colour = {ThemeColour::Ordered, 0, 0.3},
                  .dash = pinDash(i),
                  .width = 1.4,
                  .listing = Listing::Nowhere});
    }
}

void addDashedPlan(ChartData& chart, const Campaign& campaign, const Plan& plan, Units units,
                   Lever lever, LegendEntry look) {
    addRival(chart, campaign, plan, units, lever, RivalScope::Lever,
             {.name = look.name,
              .colour = look.colour,
              .dash = Qt::DashLine,
              .width = 1.2,
              .listing = Listing::Readout});
    if (!chart.series.empty()) {
        chart.extraLegend.append({std::move(look.name), {}, Shape::Line, Qt::DashLine});
    }
}

}  // namespace groundswell
