#include "ui/window/view_tabs.h"

namespace groundswell {

ViewTabs::ViewTabs(Workspace& workspace) : m_workspace(workspace), m_views(viewKinds().size()) {
    m_tabs->setAccessibleName("Views");
    m_tabs->setExpanding(false);
    m_tabs->setFocusPolicy(Qt::TabFocus);
    m_tabs->setFont(paintFont(13, QFont::DemiBold));
    for (const ViewKind& kind : viewKinds()) m_tabs->addTab(kind.title);
    columnLayout(this, 6)->addWidget(m_tabs, 0, Qt::AlignTop);
    m_noPlan->setAlignment(Qt::AlignCenter);
    static_cast<QVBoxLayout*>(layout())->addWidget(m_noPlan, 1);
    connect(&workspace.planner, &Planner::changed, this, [this] {
        if (m_noPlan->isHidden() == m_workspace.planner.isWithdrawn()) {
            activate(m_tabs->currentIndex());
        }
    });
    connect(m_tabs, &QTabBar::currentChanged, this, &ViewTabs::activate);
    connect(&workspace, &Workspace::viewRequested, this, &ViewTabs::showView);
    connect(&workspace.appearance, &Appearance::changed, this,
            [this] { m_tabs->setVisible(!m_workspace.appearance.isPresenting()); });
    connect(&workspace.planner, &Planner::changed, this, &ViewTabs::showCurrent);
    activate(0);
}

void ViewTabs::showView(const QString& key) {
    for (int i = 0; i < m_tabs->count(); ++i) {
        if (viewKinds()[i].key == key) m_tabs->setCurrentIndex(i);
    }
}

void ViewTabs::stepView(int steps) {
    m_tabs->setCurrentIndex((m_tabs->currentIndex() + steps + m_tabs->count()) % m_tabs->count());
}

void ViewTabs::activate(int index) {
    for (View* view : m_views) {
        if (!view) continue;
        view->hide();
        view->setActive(false);
    }
    if (!m_views[index]) {
        m_views[index] = viewKinds()[index].make(m_workspace);
        static_cast<QVBoxLayout*>(layout())->addWidget(m_views[index], 1);
    }
    m_noPlan->setVisible(m_workspace.planner.isWithdrawn());
    if (m_workspace.planner.isWithdrawn()) return m_views[index]->hide();
    m_views[index]->setActive(true);
    showCurrent();
}

void ViewTabs::showCurrent() {
    // It may still show the plan of the document that was open before.
    const Planner& planner = m_workspace.planner;
    current().setVisible(!planner.isWithdrawn() && (planner.result() || !planner.problem()));
    m_noPlan->setText(planner.isWorking()
                          ? "Looking for a plan that keeps all the rules…"
                          : "There is nothing to show until a plan keeps all the rules.");
}

}  // namespace groundswell
