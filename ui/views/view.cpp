#include "ui/views/view.h"

#include "ui/answer/summary_panel.h"
#include "ui/charts/chart_widget.h"

namespace groundswell {

View::View(Workspace& workspace) : m_workspace(workspace) {
    enlargeChartsOver(*this);
    connect(&workspace.planner, &Planner::changed, this, &View::refreshIfActive);
    connect(&workspace.appearance, &Appearance::changed, this, &View::refreshIfActive);
}

void View::setActive(bool active) {
    if (std::exchange(m_active, active) == active) return;
    if (!active) suspend();
    refreshIfActive();
}

void View::refreshIfActive() {
    if (m_active && m_workspace.planner.result()) refresh(m_workspace.planner.result());
}

Picture View::framed(const QString& title, const PaintFunction& body) const {
    const PaintFunction page = [summary = summarise(m_workspace), body](const Canvas& canvas,
                                                                        const QRectF& box) {
        paintSummary(canvas, box, summary);
        body(canvas, box.adjusted(0, summaryHeight(summary, box.width()) + 8, 0, 0));
    };
    return {title, {1120, 700}, {page}, m_workspace.planCaption()};
}

}  // namespace groundswell
