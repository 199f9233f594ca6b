#pragma once

#include <QMainWindow>
#include <QSplitter>

#include "ui/window/document_files.h"
#include "ui/window/presenter_bar.h"
#include "ui/window/view_tabs.h"

namespace groundswell {

/// Wires the sidebar, the headline and the views to one workspace, and remembers their layout.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Opens on the first example.
    MainWindow();
    ~MainWindow() override;

    Workspace& workspace() { return m_workspace; }
    DocumentFiles& files() { return m_files; }
    ViewTabs& views() { return *m_views; }
    PresenterBar& presenterBar() { return *m_presenterBar; }
    QAction* presentAction() { return m_present; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void layOut();
    void showTitle();
    void present(bool presenting);

    Workspace m_workspace;
    DocumentFiles m_files{*this, m_workspace};
    QAction* m_present = new QAction(this);
    QSplitter* m_splitter = new QSplitter;
    ViewTabs* m_views = nullptr;
    PresenterBar* m_presenterBar = nullptr;
    Qt::WindowStates m_stateBeforePresenting;
};

/// Names the application, which decides where settings are kept, and gives it its icon and locale.
void nameApplication(const QString& name = "groundswell");

}  // namespace groundswell
