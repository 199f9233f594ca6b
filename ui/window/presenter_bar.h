#pragma once

#include <QFrame>
#include <QMenu>

#include "ui/document/workspace.h"

namespace groundswell {

/// The few sliders that stay while presenting. The choice is remembered.
class PresenterBar : public QFrame {
public:
    /// `leave` ends the presentation.
    PresenterBar(Workspace& workspace, QAction* leave);

    /// Fills a menu with an item to tick for each parameter.
    void offerSliders(QMenu& menu);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void offer(QMenu& menu, const QString& key, const QString& name);
    void rebuild();

    Workspace& m_workspace;
    QStringList m_keys;
    QWidget* m_sliders = new QWidget;
};

}  // namespace groundswell
