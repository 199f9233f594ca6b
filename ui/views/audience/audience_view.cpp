#include "ui/views/audience/audience_view.h"

#include <QPushButton>

#include "ui/answer/plan_charts.h"
#include "ui/views/audience/group_table.h"
#include "ui/words/colours.h"

namespace groundswell {

ChartData groupSpendChart(const Result& result, Units units, bool perMember) {
    const Wording words(units, result.scenario());
    const Audience& audience = result.campaign->audience;
    ChartData chart{.title = perMember ? "Spend per person" : "Spend per group",
                    .x = {.title = words.pick("Group, by contacts", "Group, by degree")},
                    .y = {.title = perMember ? "For each person in the group" : "Spend",
                          .unit = words.spendUnit()}};
    const std::size_t groups = audience.groups.size();
    for (const Lever lever : levers) {
        chart.extraLegend.append(leverEntry(lever, words, Shape::Bars));
    }
    for (std::size_t m = 0; m < groups; ++m) {
        chart.x.categories << words.degrees(audience, m);
        double top = 0;
        for (const Lever lever : levers) {
            const LegendEntry entry = leverEntry(lever, words, Shape::Bars);
            const double members = perMember ? words.reach(audience.groups[m].share) : 1;
            const double base = top;
            top += words.spend(result.outcome.groups[m].spend(lever)) / members;
            chart.series.push_back({.name = entry.name,
                                    .colour = groupColour(m, groups).faded(entry.colour.opacity),
                                    .points = {QPointF(m, top)},
                                    .shape = Shape::Bars,
                                    .base = {base},
                                    .stacked = true,
                                    .listing = Listing::Readout});
        }
    }
    return chart;
}

AudienceView::AudienceView(Workspace& workspace)
    : View(workspace),
      m_distribution(new DistributionChart(workspace, {.withSharedLegend = false})),
      m_spend(new ChartWidget(workspace)),
      m_groups(new TableWidget(workspace.appearance, "Groups")) {
    auto* type = new QPushButton("Type a table…");
    auto* import = new QPushButton("Import a network…");
    connect(type, &QPushButton::clicked, &workspace, &Workspace::degreeTableRequested);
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
    controls->addWidget(m_style);
    controls->addWidget(type);
    controls->addWidget(import);
    controls->addStretch();
    controls->addWidget(m_measure);
    QHBoxLayout* charts = rowLayout();
    charts->addWidget(m_distribution, 3);
    charts->addWidget(m_spend, 2);
    QVBoxLayout* column = columnLayout(this);
    column->addWidget(m_controls);
    column->addLayout(charts, 1);
    column->addWidget(m_problem);
    column->addWidget(m_groups);
    m_problem->hide();
}

void AudienceView::refresh(const SharedResult& result) {
    const Units units = workspace().appearance.units();
    m_controls->setVisible(!workspace().appearance.isPresenting());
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
