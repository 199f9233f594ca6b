#include "ui/window/status_bar.h"

#include "ui/answer/summary.h"

namespace groundswell {

StatusBar::StatusBar(Workspace& workspace, QAction* check) : m_workspace(workspace) {
    setSizeGripEnabled(false);
    setContentsMargins(10, 0, 6, 0);
    QLabel* status = plainLabel({}, LabelStyle::Muted);
    status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    addWidget(status, 1);
    const auto showStatus = [&workspace, status] {
        const SharedResult& result = workspace.planner.result();
        status->setText(workspace.planner.problem() ? (result ? "Out of date" : "No plan")
                        : result                    ? solverStatus(*result, workspace.wording())
                                                    : "");
    };
    connect(&workspace.planner, &Planner::changed, this, showStatus);
    connect(&workspace.appearance, &Appearance::changed, this, showStatus);
    connect(&workspace, &Workspace::announced, this,
            [this](const QString& message) { showMessage(message, 5000); });

    auto* cancel = new QToolButton;
    cancel->setText("Cancel");
    cancel->setProperty("small", true);
    connect(cancel, &QToolButton::clicked, &workspace.activity, &Activity::cancelAll);
    m_progress->setTextVisible(false);
    m_progress->setFixedWidth(140);
    QHBoxLayout* busy = rowLayout(m_busy);
    busy->addWidget(m_task);
    busy->addWidget(m_progress);
    busy->addWidget(cancel);
    busy->addSpacing(16);
    addPermanentWidget(m_busy);
    m_busy->hide();

    auto* checkButton = new QToolButton;
    checkButton->setDefaultAction(check);
    checkButton->setProperty("small", true);
    addPermanentWidget(checkButton);

    m_poll.setInterval(50);
    connect(&m_poll, &QTimer::timeout, this, &StatusBar::showActivity);
    connect(&workspace.activity, &Activity::began, this, [this] {
        if (!m_poll.isActive()) m_poll.start();
    });
}

void StatusBar::showActivity() {
    if (m_workspace.activity.isIdle()) m_poll.stop();
    const Activity::Task* task = m_workspace.activity.slowTask();
    m_busy->setVisible(task != nullptr);
    if (!task) return;
    m_task->setText(task->label);
    m_progress->setRange(0, task->progress ? 1000 : 0);
    m_progress->setValue(qRound(1000 * task->progress.value_or(0)));
}

}  // namespace groundswell
