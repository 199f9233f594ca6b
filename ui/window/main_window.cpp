#include "ui/window/main_window.h"

#include <QApplication>
#include <QCloseEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QToolBar>
#include <algorithm>

#include "ui/answer/summary_panel.h"
#include "ui/document/export_dialogs.h"
#include "ui/editors/network_chooser.h"
#include "ui/editors/sidebar.h"
#include "ui/import/import_dialog.h"
#include "ui/report/report.h"
#include "ui/widgets/file_names.h"
#include "ui/window/menus.h"
#include "ui/window/status_bar.h"

namespace groundswell {
namespace {

/// With the bars around it and its frame, the window then fits a screen of 960 by 540.
constexpr QSize smallestCentre(920, 380);

QString droppedFile(const QDropEvent& event) {
    const QList<QUrl> urls = event.mimeData()->urls();
    return urls.size() == 1 ? pathText(urls.front()) : QString();
}

}  // namespace

void nameApplication(const QString& name) {
    QApplication::setOrganizationName("groundswell");
    QApplication::setApplicationName(name);
    QApplication::setApplicationDisplayName("Groundswell");
    QApplication::setDesktopFileName("groundswell");
    QApplication::setWindowIcon(icon("groundswell"));
    // The C locale means that nobody chose one, and it would write 45000$.
    if (QLocale().language() == QLocale::C) {
        QLocale::setDefault({QLocale::English, QLocale::UnitedStates});
    }
}

MainWindow::MainWindow() {
    const QSettings settings;
    static const bool desktopIsDark = QApplication::palette().window().color().lightness() < 128;
    m_workspace.appearance.setDark(settings.value("dark", desktopIsDark).toBool());
    m_workspace.appearance.setUnits(settings.value("paperUnits").toBool() ? Units::Paper
                                                                          : Units::Planner);
    m_workspace.document.reset(loadExample(examples().front()));

    layOut();
    setStatusBar(new StatusBar(m_workspace, addMenus(*this).paperCheck));
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    connect(m_present, &QAction::toggled, this, &MainWindow::present);
    connect(&m_workspace.document, &Document::stateChanged, this, &MainWindow::showTitle);
    connect(&m_workspace, &Workspace::importRequested, this,
            [this](const QString& path) { offerImport(this, m_workspace, path); });
    connect(&m_workspace, &Workspace::reportRequested, this, [this] {
        if (!waitForWholeAnswer(this, m_workspace)) return;
        askToSaveReport(this, m_workspace, views().current().ownPlan().get());
    });
    connect(&m_workspace, &Workspace::degreeTableRequested, this,
            [this] { editDegreeTable(this, m_workspace); });
    showTitle();

    if (!restoreGeometry(settings.value("geometry").toByteArray())) {
        resize(
            QSize(1440, 900).boundedTo(screen()->availableSize() - QSize(8, 40)));  // less a frame
    }
    m_splitter->restoreState(settings.value("splitter").toByteArray());
    m_views->showView(settings.value("view").toString());
    m_views->setFocus();
}

MainWindow::~MainWindow() {
    // The widgets hold on to the workspace, which as a member would otherwise go before them.
    qDeleteAll(findChildren<QToolBar*>());
    delete statusBar();
    delete centralWidget();
}

void MainWindow::layOut() {
    m_views = new ViewTabs(m_workspace);
    auto* answer = new QWidget;
    QVBoxLayout* answerColumn = columnLayout(answer, 4);
    answerColumn->setContentsMargins(14, 10, 14, 6);
    answerColumn->addWidget(new SummaryPanel(m_workspace));
    answerColumn->addWidget(m_views, 1);

    m_splitter->addWidget(new Sidebar(m_workspace));
    m_splitter->addWidget(answer);
    m_splitter->setStretchFactor(1, 1);
    m_splitter->setChildrenCollapsible(false);
    m_splitter->setHandleWidth(1);
    m_splitter->setSizes({296, 900});

    m_presenterBar = new PresenterBar(m_workspace, m_present);
    setCentralWidget(new QWidget);
    // Whatever a view would like, it must not grow the window beyond the screen.
    centralWidget()->setMinimumSize(smallestCentre);
    QVBoxLayout* column = columnLayout(centralWidget(), 0);
    column->addWidget(m_splitter, 1);
    column->addWidget(m_presenterBar);
    m_presenterBar->hide();
}

void MainWindow::showTitle() {
    const Document& document = m_workspace.document;
    QString name = document.path().isEmpty() ? qText(document.scenario().name)
                                             : QFileInfo(document.path()).fileName();
    setWindowTitle((name.isEmpty() ? "Untitled" : name.replace("[*]", "[*][*]")) + " [*]");
    setWindowModified(document.isModified());
}

void MainWindow::present(bool presenting) {
    for (QWidget* chrome : std::array<QWidget*, 4>{menuBar(), findChild<QToolBar*>(), statusBar(),
                                                   m_splitter->widget(0)}) {
        chrome->setVisible(!presenting);
    }
    m_workspace.appearance.setPresenting(presenting,
                                         std::clamp(screen()->size().height() / 600.0, 1.2, 2.6));
    m_presenterBar->setVisible(presenting);
    if (presenting) m_stateBeforePresenting = windowState();
    setWindowState(presenting ? Qt::WindowFullScreen : m_stateBeforePresenting);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (!m_files.settleUnsavedWork()) return event->ignore();
    m_workspace.activity.cancelAll();
    QSettings settings;
    if (!m_present->isChecked()) {
        settings.setValue("geometry", saveGeometry());
        settings.setValue("splitter", m_splitter->saveState());
    }
    settings.setValue("view", m_views->currentKey());
    settings.setValue("dark", m_workspace.appearance.isDark());
    settings.setValue("paperUnits", m_workspace.appearance.units() == Units::Paper);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFile(*event).isEmpty()) event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Later, so that the program that was dragged from does not wait for our dialogs.
    QTimer::singleShot(0, this, [this, path = droppedFile(*event)] { m_files.open(path); });
    event->acceptProposedAction();
}

}  // namespace groundswell
