#include "ui/views/explore/sweep_charts.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "ui/words/colours.h"
#include "ui/words/rule_text.h"

namespace groundswell {
namespace {

constexpr double noValue = std::numeric_limits<double>::quiet_NaN();

Axis chartAxisOf(const SweepAxis& axis, const Wording& words) {
    const Input& input = axis.variable.input;
    return {.title = qText(input.name),
            .unit = words.unit(input.quantity),
            .spacing = axis.logarithmic ? Spacing::Log : Spacing::Linear,
            .low = axis.values.front(),
            .high = axis.values.back(),
            .whole = input.bounds.whole};
}

/// In the point's own population, which a sweep can vary.
double shownReach(double share, const StudyPoint& point, const Wording& words) {
    return words.isPaper() ? share : point.display.people(share - point.countedFrom);
}

Axis shareAxis(const QString& title) {
    return {.title = title, .unit = {Notation::Percent}};
}

double groupShare(const StudyPoint& point, std::size_t group) {
    const auto& groups = point.outcome.groups;
    const double all =
        point.outcome.total(&GroupState::adSpend) + point.outcome.total(&GroupState::rewardSpend);
    return group < groups.size() && all > 0 ? groups[group].spend() / all : 0;
}

/// The colour that a group would have if today's audience were cut into `count` groups.
ThemeColour colourAmong(std::size_t count, const Audience& today, std::size_t group) {
    return today.ordered ? groupColour(group, count) : groupColour(today, group);
}

/// A stack for each point, coloured as that many groups are everywhere else.
void addGroupStacks(ChartData& chart, const Audience& today, const std::vector<double>& places,
                    const PointsSoFar& points) {
    for (std::size_t i = 0; i < points.size(); ++i) {
        const std::size_t groups = points[i] ? points[i]->outcome.groups.size() : 0;
        double below = 0;
        for (std::size_t m = 0; m < groups; ++m) {
            const double top = below + groupShare(*points[i], m);
            chart.series.push_back({.name = QString("Group %1").arg(m + 1),
                                    .colour = colourAmong(groups, today, m),
                                    .points = {{places[i], top}},
                                    .shape = Shape::Bars,
                                    .base = {below},
                                    .stacked = true,
                                    .listing = Listing::Readout});
            below = top;
        }
    }
    chart.x.low = places.front() - 0.5;
    chart.x.high = places.back() + 0.5;
    if (!today.ordered) return;
    chart.extraLegend = {
        {today.byContacts ? "Fewest contacts" : "First group", groupColour(0, 2), Shape::Bars},
        {today.byContacts ? "Most contacts" : "Last group", groupColour(1, 2), Shape::Bars}};
}

/// The point itself, or the nearest one of a coarser grid that has finished.
const StudyPoint* standIn(const PointsSoFar& points, std::size_t columns, std::size_t index) {
    for (std::size_t stride = 1; stride <= coarsestMapStride; stride *= 2) {
        const std::size_t row = index / columns / stride * stride;
        const auto& point = points[row * columns + index % columns / stride * stride];
        if (point) return &*point;
    }
    return nullptr;
}

}  // namespace

QString studiedStrategy(Strategy strategy, const Scenario& scenario, const Wording& words) {
    if (strategy == Strategy::Optimal) return words.pick("Best plan", "Optimal");
    return QString(strategy != Strategy::None && strategy != Strategy::BestSteady &&
                           hasRulesOfSums(scenario)
                       ? "%1, ignoring the rules"
                       : "%1")
        .arg(words.strategy(strategy));
}

SweepCharts::SweepCharts(const Result& today, Units units, const SweepAxis& axis,
                         const PointsSoFar& points)
    : m_today(today),
      m_words(units, today.scenario()),
      m_axis(axis),
      m_points(points),
      m_todaysValue(axis.variable.input.get(today.scenario())) {}

std::vector<ChartData> SweepCharts::all() const {
    // Where a person's worth is known or is what varies, profit is the more telling of the two.
    const bool hasWorth = m_today.profit() || m_axis.variable.key == "value";
    return {reach(), hasWorth ? profit() : gain(), byGroup(), byLever()};
}

ChartData SweepCharts::blank(const QString& title, Axis y) const {
    return {.title = title,
            .x = chartAxisOf(m_axis, m_words),
            .y = std::move(y),
            .markers = {{.x = m_todaysValue, .colour = {ThemeColour::Text}}}};
}

QList<QPointF> SweepCharts::line(const Reading& read) const {
    QList<QPointF> points;
    for (std::size_t i = 0; i < m_points.size(); ++i) {
        const bool known = m_points[i] && m_points[i]->solved();
        points.append({m_axis.values[i], known ? read(*m_points[i]) : noValue});
    }
    return points;
}

Series SweepCharts::layer(QString name, ThemeColour colour, const Reading& read) const {
    return {.name = std::move(name), .colour = colour, .points = line(read), .shape = Shape::Area};
}

void SweepCharts::addUnchanged(ChartData& chart, const Reading& read) const {
    const auto hasIt = [](const auto& point) { return point && point->unchanged; };
    if (std::none_of(m_points.begin(), m_points.end(), hasIt)) return;
    chart.series.push_back({.name = "Today's plan, unchanged",
                            .colour = {ThemeColour::Warning},
                            .points = line([&](const StudyPoint& point) {
                                return point.unchanged ? read(point) : noValue;
                            }),
                            .width = 1.6,
                            .listing = Listing::SharedLegend});
}

ChartData SweepCharts::reach() const {
    ChartData chart = blank(m_words.reachTitle("People reached", "Reach J"), m_words.reachAxis());
    chart.hint = "click to adopt a value";
    if (m_words.isPaper()) chart.y.title = "J";
    const QString todays =
        valueText(m_axis.variable.input, m_todaysValue, m_today.scenario().display, 3);
    chart.extraLegend.append({QString("Today: %1").arg(todays), {}, Shape::Line, Qt::DashLine});
    for (const Strategy strategy : m_words.strategies()) {
        const auto read = [&](const StudyPoint& point) {
            return shownReach(point.reach[strategy], point, m_words);
        };
        chart.series.push_back(strategySeries(
            strategy, studiedStrategy(strategy, m_today.scenario(), m_words), line(read)));
        chart.series.back().listing = Listing::SharedLegend;
    }
    addUnchanged(chart, [&](const StudyPoint& point) {
        return shownReach(point.unchanged->reach, point, m_words);
    });
    Series invalid{
        .name = "Impossible", .colour = {ThemeColour::Warning}, .shape = Shape::Dots, .width = 2.5};
    for (std::size_t i = 0; i < m_points.size(); ++i) {
        if (m_points[i] && !m_points[i]->solved()) invalid.points.append({m_axis.values[i], 0});
    }
    invalid.listing = Listing::Nowhere;
    if (!invalid.points.isEmpty()) {
        chart.extraLegend.append({invalid.name, invalid.colour, invalid.shape});
        chart.series.push_back(std::move(invalid));
    }
    return chart;
}

ChartData SweepCharts::gain() const {
    if (!m_words.isPaper()) {
        ChartData chart =
            blank("What timing adds to the best steady plan", shareAxis("Of what the plan adds"));
        const auto gain = [](const StudyPoint& point) {
            return point.gainOfTiming.value_or(noValue);
        };
        chart.series.push_back(strategySeries(Strategy::Optimal, "Timing adds", line(gain)));
        chart.series.back().listing = Listing::Readout;
        return chart;
    }
    ChartData chart = blank("Gain of the optimal plan", shareAxis("Gain in J"));
    if (hasRulesOfSums(m_today.scenario())) chart.title = "Gain over plans that ignore the rules";
    const auto add = [&](Strategy other, const QString& name) {
        const auto gain = [&](const StudyPoint& point) { return point.gainOver(other); };
        chart.series.push_back(strategySeries(other, name, line(gain)));
    };
    add(Strategy::Static, "vs static");
    add(Strategy::BangBang, "vs bang-bang");
    return chart;
}

ChartData SweepCharts::profit() const {
    ChartData chart = blank("Profit", {.title = "Worth less spend", .unit = m_words.spendUnit()});
    const auto read = [&](const StudyPoint& point) {
        // People who are worth nothing leave only the spend.
        const double profit = point.profit.value_or(-point.spend);
        return m_words.isPaper() ? profit : point.display.money(profit);
    };
    chart.series.push_back(strategySeries(Strategy::Optimal, "Profit", line(read)));
    chart.series.back().listing = Listing::Readout;
    return chart;
}

ChartData SweepCharts::byGroup() const {
    ChartData chart = blank("Spend by group", shareAxis("Share of spend"));
    chart.y.high = 1;
    const std::string& key = m_axis.variable.key;
    const Audience& today = m_today.campaign->audience;
    if (key == "groups.count") {
        addGroupStacks(chart, today, m_axis.values, m_points);
        return chart;
    }
    std::size_t groups = 0;
    for (const auto& point : m_points) {
        if (point) groups = std::max(groups, point->outcome.groups.size());
    }
    if (groups == 1) return {};
    // Where the groups change along the sweep, today's ranges of contacts do not describe them.
    const bool changing = key.starts_with("groups.") || key.starts_with("network.");
    for (std::size_t m = 0; m < groups; ++m) {
        const auto share = [m](const StudyPoint& point) { return groupShare(point, m); };
        Series series = layer(changing ? QString("Group %1").arg(m + 1) : m_words.group(today, m),
                              colourAmong(groups, today, m), share);
        series.listing = Listing::SharedLegend;
        chart.stack(std::move(series));
    }
    return chart;
}

ChartData SweepCharts::byLever() const {
    ChartData chart = blank("Spend by lever", shareAxis("Share of budget"));
    const auto ofBudget = [](double spend, const StudyPoint& point) {
        return point.budget > 0 ? spend / point.budget : noValue;
    };
    const Scenario& scenario = m_today.scenario();
    for (const Lever lever : scenario.levers.all()) {
        const ThemeColour plain{ThemeColour::Muted, 0, lever.isChannel() ? 0.75 : 0.3};
        chart.stack(layer(
            m_words.lever(lever), scenario.hasNamedChannels() ? leverColour(lever) : plain,
            [&](const StudyPoint& point) { return ofBudget(point.outcome.spend(lever), point); }));
    }
    addUnchanged(chart,
                 [&](const StudyPoint& point) { return ofBudget(point.unchanged->spend, point); });
    // A plan that costs many times the budget would flatten the rest.
    constexpr double mostShown = 3;
    const QList<QPointF>& top = chart.series.back().points;
    const auto exceeds = [&](double limit) {
        return std::any_of(top.begin(), top.end(), [=](QPointF each) { return each.y() > limit; });
    };
    if (exceeds(mostShown)) chart.y.high = mostShown;
    if (!exceeds(1.001)) chart.y.high = 1;
    return chart;
}

ChartData mapChart(const Result& today, Units units, const SweepAxis& x, const SweepAxis& y,
                   const PointsSoFar& points, bool byGain) {
    const Wording words(units, today.scenario());
    HeatMap heat{.scale = byGain ? shareAxis(words.pick("Of what the plan adds", "Gain in J"))
                                 : words.reachAxis(),
                 .xs = {x.values.begin(), x.values.end()},
                 .ys = {y.values.begin(), y.values.end()}};
    for (std::size_t i = 0; i < points.size(); ++i) {
        const StudyPoint* point = standIn(points, x.values.size(), i);
        if (!point || !point->solved()) {
            heat.values.append(noValue);
        } else {
            heat.values.append(byGain ? (words.isPaper() ? point->gainOver(Strategy::Static)
                                                         : point->gainOfTiming.value_or(noValue))
                                      : shownReach(point->reach[Strategy::Optimal], *point, words));
        }
    }
    // Round offers can lose a trace to steady spending, which must not claim a part of the scale.
    const auto lower = [](double least, double value) { return value < least ? value : least; };
    heat.scale.low = std::accumulate(heat.values.begin(), heat.values.end(), 0.0, lower);
    const QString gainTitle = words.pick("What timing adds to the best steady plan",
                                         hasRulesOfSums(today.scenario())
                                             ? "Gain over static control that ignores the rules"
                                             : "Gain of the optimal plan over static");
    return {.title = byGain
                         ? gainTitle
                         : words.reachTitle("People that the best plan reaches", "Optimal reach J"),
            .hint = "click to adopt both values",
            .x = chartAxisOf(x, words),
            .y = chartAxisOf(y, words),
            .markers = {{x.variable.input.get(today.scenario()),
                         y.variable.input.get(today.scenario()),
                         "Today",
                         {ThemeColour::Text}}},
            .heat = std::move(heat)};
}

QString pointProblems(const PointsSoFar& points) {
    int invalid = 0;
    int rough = 0;
    QString reason;
    for (const auto& point : points) {
        if (!point) continue;
        if (!point->solved() && invalid++ == 0) reason = qText(point->plainProblem);
        if (point->status != Status::Converged) ++rough;
    }
    QStringList sentences;
    const QString all = formatCount(points.size());
    if (invalid > 0) {
        sentences << QString("Impossible at %1 of %2 points.").arg(formatNumber(invalid), all)
                  << reason;
    }
    if (rough > 0) {
        sentences << QString("The search did not converge at %1 of %2 points.")
                         .arg(formatNumber(rough), all);
    }
    return paragraphOf(sentences);
}

}  // namespace groundswell
