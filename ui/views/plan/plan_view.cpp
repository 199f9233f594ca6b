#include "ui/views/plan/plan_view.h"

#include <QScrollArea>
#include <QSettings>

#include "ui/answer/plan_charts.h"
#include "ui/answer/summary.h"

namespace groundswell {

PlanView::PlanView(Workspace& workspace)
    : View(workspace),
      m_charts(new ChartGrid(workspace, 2)),
      m_spendingStyle(new SegmentedButtons("How spending is drawn", {"Stacked", "Lines"})) {
    for (int i = 0; i < 4; ++i) m_charts->add();
    m_charts->shareCursor();
    m_charts->addControl(m_styleName);
    m_charts->addControl(m_spendingStyle);
    m_spendingStyle->setCurrent(QSettings().value("spendingAsLines").toBool() ? 1 : 0);
    connect(m_spendingStyle, &SegmentedButtons::chosen, this, [this](int index) {
        QSettings().setValue("spendingAsLines", index == 1);
        refreshIfActive();
    });

    m_dismiss->setText("Dismiss");
    connect(m_dismiss, &QToolButton::clicked, &workspace.planner, &Planner::dismissPaperCheck);
    QHBoxLayout* noteRow = rowLayout(m_noteBar);
    noteRow->addWidget(m_note, 1);
    noteRow->addWidget(m_dismiss);

    // In a low window, it is better to scroll to the levers than to flatten all four charts.
    constexpr int leastHeight = 380;
    m_charts->setMinimumHeight(leastHeight);
    auto* scroll = new QScrollArea;
    scroll->setWidget(m_charts);
    scroll->setWidgetResizable(true);
    scroll->setFocusPolicy(Qt::NoFocus);
    scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    QVBoxLayout* column = columnLayout(this);
    column->addWidget(m_noteBar);
    column->addWidget(scroll, 1);
    m_noteBar->hide();
}

void PlanView::refresh(const SharedResult& result) {
    const Units units = workspace().appearance.units();
    const Planner& planner = workspace().planner;

    std::vector<ChartData> charts = planCharts(*result, units, m_spendingStyle->current() == 0);
    if (const std::optional<double> top = planner.expectedRangeTop()) {
        // One point draws no line. It keeps the axis from jumping when the range arrives.
        charts[0].series.push_back(
            {.points = {{0, workspace().wording().reached(*top)}}, .listing = Listing::Nowhere});
    }
    addPinnedReach(charts[0], planner.pinned(), units, 0.3);
    for (const Lever lever : leversWith(1)) {
        ChartData& chart = charts[lever.isChannel() ? 2 : 3];
        addPinnedControls(chart, planner.pinned(), units, lever);
        if (const SharedResult& check = planner.paperCheck()) {
            addDashedPlan(chart, *check->campaign, check->plan(), units, lever, {"Paper's method"});
        }
    }
    for (std::size_t i = 0; i < charts.size(); ++i) m_charts->at(i).setData(std::move(charts[i]));
    m_styleName->setText(units == Units::Paper ? "Spending" : "Ad money");

    const QString note = paperCheckNote(planner, units);
    m_note->setText(note);
    m_noteBar->setVisible(!note.isEmpty());
}

}  // namespace groundswell
