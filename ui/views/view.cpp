#include "ui/views/view.h"

#include "ui/views/audience_view.h"
#include "ui/views/calendar_view.h"
#include "ui/views/compare_view.h"
#include "ui/views/explore_view.h"
#include "ui/views/plan_view.h"
#include "ui/views/reality_view.h"
#include "ui/views/summary_panel.h"

namespace groundswell {
namespace {

template <typename Kind>
View* makeView(Workspace& workspace) {
    return new Kind(workspace);
}

}  // namespace

const std::vector<ViewKind>& viewKinds() {
    static const std::vector<ViewKind> kinds{
        {"plan", "Plan", makeView<PlanView>},
        {"audience", "Audience", makeView<AudienceView>},
        {"calendar", "Calendar", makeView<CalendarView>},
        {"explore", "Explore", makeView<ExploreView>},
        {"reality", "Reality check", makeView<RealityView>},
        {"compare", "Compare", makeView<CompareView>},
    };
    return kinds;
}

View::View(Workspace& workspace) : m_workspace(workspace) {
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

Picture View::framed(const QString& title, const Paint& body) const {
    const Paint page = [summary = summarise(m_workspace), body](const Canvas& canvas,
                                                                const QRectF& box) {
        paintSummary(canvas, box, summary);
        body(canvas, box.adjusted(0, summaryHeight(summary, box.width()) + 8, 0, 0));
    };
    const Scenario& scenario = m_workspace.planner.result()->scenario();
    return {title, {1120, 700}, {page}, settingsCaption(scenario, m_workspace.appearance.units())};
}

}  // namespace groundswell
