#include "ui/views/audience/audience_view.h"

#include <QPushButton>
#include <algorithm>

#include "ui/answer/plan_charts.h"
#include "ui/editors/group_chooser.h"
#include "ui/views/audience/group_table.h"
#include "ui/words/colours.h"

namespace groundswell {
namespace {

/// Gives names room to be read, with the first at the top as in the table.
ChartData turnedOnItsSide(ChartData chart) {
    std::swap(chart.x, chart.y);
    chart.y.title.clear();
    QStringList& names = chart.y.categories;
    std::reverse(names.begin(), names.end());
    constexpr qsizetype longestName = 20;
    for (QString& name : names) {
        if (name.size() > longestName) name = name.left(longestName - 1) + "…";
    }
    for (Series& series : chart.series) {
        series.shape = Shape::SidewaysBars;
        for (QPointF& point : series.points) {
            point = {point.y(), static_cast<double>(names.size() - 1) - point.x()};
        }
    }
    return chart;
}

}  // namespace

ChartData groupSpendChart(const Result& result, Units units, bool perMember) {
    const Wording words(units, result.scenario());
    const Audience& audience = result.campaign->audience;
    ChartData chart{.title = perMember ? "Spend per person" : "Spend per group",
                    .x = {.title = words.pick("Group, by contacts", "Group, by degree")},
                    .y = {.title = perMember ? "For each person in the group" : "Spend",
                          .unit = words.spendUnit()}};
    const std::size_t groups = audience.groups.size();
    for (const Lever lever : leversWith(1)) {
        chart.extraLegend.append(leverEntry(lever, words, Shape::Bars));
    }
    for (std::size_t m = 0; m < groups; ++m) {
        chart.x.categories << words.shortGroup(audience, m);
        double top = 0;
        for (const Lever lever : leversWith(1)) {
            const LegendEntry entry = leverEntry(lever, words, Shape::Bars);
            const double members = perMember ? words.reach(audience.groups[m].share) : 1;
            const double base = top;
            top += words.spend(result.outcome.groups[m].spendOn(lever.kind)) / members;
            chart.series.push_back({.name = entry.name,
                                    .colour = groupColour(audience, m).faded(entry.colour.opacity),
                                    .points = {QPointF(m, top)},
                                    .shape = Shape::Bars,
                                    .base = {base},
                                    .stacked = true,
                                    .listing = Listing::Readout});
        }
    }
    return audience.byContacts ? chart : turnedOnItsSide(std::move(chart));
}

AudienceView::AudienceView(Workspace& workspace)
    : View(workspace),
      m_distribution(new DistributionChart(workspace, {.withSharedLegend = false})),
      m_groupBy(new GroupChooser(workspace)),
      m_spend(new ChartWidget(workspace)),
      m_groups(new TableWidget(workspace.appearance, "Groups")) {
    auto* import = new QPushButton("Import a network…");
    connect(m_type, &QPushButton::clicked, &workspace, &Workspace::degreeTableRequested);
    connect(import, &QPushButton::clicked, &workspace,
            [&workspace] { emit workspace.importRequested({}); });
    m_measure->setCurrent(1);
    for (SegmentedButtons* choice : {m_style, m_measure}) {
        connect(choice, &SegmentedButtons::chosen, this, [this] { refreshIfActive(); });
    }
    connect(m_groups, &TableWidget::edited, this,
            [this](int row, int column, const QString& typed) {
                showText(*m_problem, editGroupCell(this->workspace(), row, column, typed));
            });
    connect(&workspace.document, &Document::changed, m_problem, &QLabel::hide);

    QHBoxLayout* controls = rowLayout(m_controls);
    controls->addWidget(m_groupBy);
    controls->addWidget(m_style);
    controls->addWidget(m_type);
    controls->addWidget(import);
    controls->addStretch();
    controls->addWidget(m_measure);
    m_charts->addWidget(m_distribution, 3);
    m_charts->addWidget(m_spend, 2);
    QVBoxLayout* column = columnLayout(this);
    column->addWidget(m_controls);
    column->addLayout(m_charts, 1);
    column->addWidget(m_problem);
    column->addWidget(m_groups);
    m_problem->hide();
}

void AudienceView::refresh(const SharedResult& result) {
    const Units units = workspace().appearance.units();
    m_controls->setVisible(!workspace().appearance.isPresenting());
    // Groups that are not by contacts leave the distribution little to say.
    const bool byContacts = result->campaign->audience.byContacts;
    m_charts->setStretchFactor(m_distribution, byContacts ? 3 : 1);
    m_style->setVisible(byContacts);
    m_type->setVisible(m_groupBy->isHidden());
    m_distribution->display(*result, static_cast<DistributionStyle>(m_style->current()));
    m_spend->setData(groupSpendChart(*result, units, m_measure->current() == 1));
    m_groups->setTable(groupTable(*result, units));
}

void AudienceView::resizeEvent(QResizeEvent* /*event*/) {
    m_groups->setMaximumHeight(std::max(height() * 2 / 5, 110));
}

Picture AudienceView::picture() const {
    const Result& result = *workspace().planner.result();
    const Units units = workspace().appearance.units();
    const PaintFunction charts =
        paintCharts({m_distribution->chartData(), groupSpendChart(result, units, false),
                     groupSpendChart(result, units, true)},
                    3);
    return framed("Audience", overTable(charts, m_groups->table()));
}

}  // namespace groundswell
