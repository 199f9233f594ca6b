#include "ui/editors/distribution_chart.h"

#include <algorithm>
#include <cmath>

#include "core/scenario/regrouping.h"
#include "ui/words/colours.h"

namespace groundswell {
namespace {

/// Closer together than this share of the axis, two classes cannot be told apart.
constexpr double finestDetail = 1.0 / 1200;

Axis contactsAxis(const DegreeDistribution& distribution, const Wording& words,
                  DistributionStyle style) {
    const int lowest = distribution.classes.front().degree;
    const int highest = distribution.classes.back().degree;
    const bool hasHubs = highest > 4 * distribution.meanDegree;
    const bool logarithmic =
        style == DistributionStyle::LogLog || (style != DistributionStyle::Linear && hasHubs);
    Axis axis{.title = words.pick("Number of contacts", "Degree k"),
              .low = lowest - 0.7,
              .high = highest + 0.7,
              .whole = true};
    if (logarithmic) {
        axis.spacing = lowest > 0 ? Spacing::Log : Spacing::LogFromZero;
        axis.low = lowest - (lowest > 1 ? 0.7 : 0.4);
        axis.high = 1.05 * highest + 0.5;
    }
    return axis;
}

/// Halfway across the gap between the classes on the two sides of a divider.
double dividerPlace(const DegreeDistribution& distribution, int lastDegree, const Scale& scale) {
    const auto& classes = distribution.classes;
    const auto next =
        std::partition_point(classes.begin(), classes.end(),
                             [&](const DegreeClass& each) { return each.degree <= lastDegree; });
    return scale.valueAt((scale.share(lastDegree) + scale.share(next->degree)) / 2);
}

Document::Change regrouping(GroupSpec groups) {
    return [groups = std::move(groups)](Project& project) { regroup(project.scenario, groups); };
}

}  // namespace

ChartData distributionChart(const Audience& audience, const Wording& words,
                            DistributionStyle style) {
    const bool cumulative = style == DistributionStyle::Cumulative;
    const bool logLog = style == DistributionStyle::LogLog;
    const DegreeDistribution& distribution = audience.distribution;
    ChartData chart{
        .title = words.pick("How many contacts people have", "Degree distribution"),
        .hint = "drag a divider; double-click to add or remove one",
        .x = contactsAxis(distribution, words, style),
        .y = {.title = cumulative ? words.pick("This many or fewer", "Cumulative share")
                                  : words.pick("Share of people", "pₖ"),
              .unit = words.unit(words.isPaper() || logLog ? Quantity::Plain : Quantity::Share),
              .spacing = logLog ? Spacing::Log : Spacing::Linear}};
    const std::size_t groups = audience.byContacts ? audience.groups.size() : 1;
    for (std::size_t m = 0; m < groups; ++m) {
        chart.series.push_back({.name = words.group(audience, m),
                                .colour = groupColour(m, groups),
                                .shape = logLog ? Shape::Dots : Shape::Bars,
                                .width = 2.6,
                                .barWidth = cumulative ? 1.0 : 0.84,
                                .listing = Listing::SharedLegend});
    }
    if (!audience.byContacts) {
        chart.hint.clear();
        chart.series[0].name = "Everyone";
        chart.series[0].colour = {ThemeColour::Muted};
        chart.series[0].listing = Listing::Readout;
    }
    const Scale scale{*chart.x.low, *chart.x.high, chart.x.spacing};
    double total = 0;
    for (std::size_t i = 0; i < distribution.classes.size(); ++i) {
        const DegreeClass& each = distribution.classes[i];
        total += each.share;
        const QPointF point(each.degree, cumulative ? std::min(total, 1.0) : each.share);
        QList<QPointF>& points =
            chart.series[audience.byContacts ? audience.groupOfClass[i] : 0].points;
        if (points.isEmpty() ||
            scale.share(point.x()) - scale.share(points.back().x()) > finestDetail) {
            points.append(point);
        } else {
            points.back().setY(std::max(points.back().y(), point.y()));
        }
    }
    for (const int degree : dividersOf(audience)) {
        chart.handles.push_back({dividerPlace(distribution, degree, scale)});
    }
    return chart;
}

DistributionChart::DistributionChart(Workspace& workspace, ChartOptions setting)
    : HandleChart(workspace, setting, HandleKind::Divider),
      m_workspace(workspace),
      m_compact(setting.compact) {}

void DistributionChart::display(const Result& result, DistributionStyle style) {
    // Most edits leave the audience alone, and drawing it again would slow their frames.
    const Scenario& scenario = result.scenario();
    const Source source{scenario.network, scenario.groups, m_workspace.appearance.units(), style};
    if (std::exchange(m_source, source) == source) return;
    m_shown = result.campaign;
    ChartData chart = distributionChart(m_shown->audience, m_workspace.wording(), style);
    if (m_compact) chart.y.title.clear();
    setData(std::move(chart));
}

void DistributionChart::moveHandle(std::size_t index, QPointF point) {
    m_workspace.document.drag(
        this, "Move a divider",
        regrouping(withDividerMoved(m_grabbed->audience, index, std::floor(point.x()))));
}

QPointF DistributionChart::nudged(std::size_t index, QPoint direction) const {
    const auto& classes = m_shown->audience.distribution.classes;
    const int degree = dividersOf(m_shown->audience)[index];
    const auto at =
        std::partition_point(classes.begin(), classes.end(),
                             [&](const DegreeClass& each) { return each.degree < degree; });
    return {classes[std::max<std::ptrdiff_t>(at - classes.begin() + direction.x(), 0)].degree + 0.5,
            0};
}

void DistributionChart::addHandle(QPointF point) {
    if (!m_shown || !m_shown->audience.byContacts) return;
    m_workspace.document.edit(
        "Add a divider", regrouping(withDividerAdded(m_shown->audience, std::floor(point.x()))));
}

void DistributionChart::removeHandle(std::size_t index) {
    m_workspace.document.edit("Remove a divider",
                              regrouping(withDividerRemoved(m_shown->audience, index)));
}

}  // namespace groundswell
