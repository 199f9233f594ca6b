#pragma once

#include <QProgressBar>
#include <QStatusBar>

#include "ui/document/workspace.h"
#include "ui/widgets/controls.h"

namespace groundswell {

/// How the solve went, and the progress of any slow work, with Cancel.
class StatusBar : public QStatusBar {
public:
    /// `check` is the action that runs the paper's method.
    StatusBar(Workspace& workspace, QAction* check);

private:
    void showActivity();

    Workspace& m_workspace;
    QWidget* m_busy = new QWidget;
    QLabel* m_task = plainLabel({}, LabelStyle::Muted);
    QProgressBar* m_progress = new QProgressBar;
    QTimer m_poll;
};

}  // namespace groundswell
