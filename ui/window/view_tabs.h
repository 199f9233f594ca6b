#pragma once

#include <QTabBar>

#include "ui/widgets/controls.h"
#include "ui/window/view_kinds.h"

namespace groundswell {

/// The views under their tabs. Each is made when it is first shown.
class ViewTabs : public QWidget {
public:
    explicit ViewTabs(Workspace& workspace);

    /// An unknown key is ignored.
    void showView(const QString& key);
    /// Goes so many tabs to the right, and round from the last to the first.
    void stepView(int steps);
    const QString& currentKey() const { return viewKinds()[m_tabs->currentIndex()].key; }
    View& current() const { return *m_views[m_tabs->currentIndex()]; }

private:
    void activate(int index);
    void showCurrent();

    Workspace& m_workspace;
    QTabBar* m_tabs = new QTabBar;
    std::vector<View*> m_views;
    QLabel* m_noPlan = plainLabel({}, LabelStyle::Muted);
};

}  // namespace groundswell
