#include "ui/views/plan/plan_view.h"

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
    m_charts->addControl(plainLabel("Spending", LabelStyle::Muted));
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

    QVBoxLayout* column = columnLayout(this);
    column->addWidget(m_noteBar);
    column->addWidget(m_charts, 1);
    m_noteBar->hide();
}

void PlanView::refresh(const SharedResult& result) {
    const Units units = workspace().appearance.units();
    const Planner& planner = workspace().planner;

    ChartData reach = reachChart(*result, units);
    addPinnedReach(reach, planner.pinned(), units, 0.3);
    m_charts->at(0).setData(std::move(reach));
    m_charts->at(1).setData(spendingChart(*result, units, m_spendingStyle->current() == 0));
    for (const Lever lever : levers) {
        ChartData chart = controlChart(*result->campaign, result->plan(), units, lever);
        addPinnedControls(chart, *result, planner.pinned(), units, lever);
        if (const SharedResult& check = planner.paperCheck()) {
            addDashedPlan(chart, *check->campaign, check->plan(), units, lever, {"Paper's method"});
        }
        m_charts->at(lever == Lever::Direct ? 2 : 3).setData(std::move(chart));
    }

    QString note = paperCheckNote(planner, units);
    m_dismiss->setVisible(!note.isEmpty());
    if (note.isEmpty()) note = paragraphOf(qTexts(result->notices));
    m_note->setText(note);
    m_noteBar->setVisible(!note.isEmpty());
}

}  // namespace groundswell
