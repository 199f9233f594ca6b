#include "ui/window/menus.h"

#include <QApplication>
#include <QMenuBar>
#include <QShortcut>

#include "ui/editors/sidebar.h"
#include "ui/views/compare/compare_view.h"
#include "ui/widgets/tool_bar.h"
#include "ui/window/help.h"
#include "ui/window/main_window.h"

namespace groundswell {
namespace {

/// In a menu, "&" would mark a shortcut.
QString literalItem(QString text) {
    return text.replace('&', "&&");
}

class MenuBuilder {
public:
    explicit MenuBuilder(MainWindow& window) : m_window(window), m_workspace(window.workspace()) {}

    SharedActions build() {
        addFileMenu();
        addEditMenu();
        addPlanMenu();
        addViewMenu();
        addHelpMenu();
        addToolBar();
        return m_shared;
    }

private:
    QMenu& addMenu(const QString& title) { return *m_window.menuBar()->addMenu(title); }

    QAction* add(QMenu& menu, const QString& text, const QKeySequence& keys,
                 const std::function<void()>& run) {
        QAction* action = menu.addAction(text, keys, &m_window, [run] {
            finishTyping();
            run();
        });
        // So that the keys still work while the menu bar is hidden for presenting.
        m_window.addAction(action);
        return action;
    }

    void addWhilePresenting(Qt::Key key, const std::function<void()>& run) {
        auto* shortcut = new QShortcut(key, &m_window, &m_window, run);
        shortcut->setEnabled(false);
        QObject::connect(m_window.presentAction(), &QAction::toggled, shortcut,
                         &QShortcut::setEnabled);
    }

    void addFileMenu() {
        MainWindow* window = &m_window;
        DocumentFiles* files = &m_window.files();
        QMenu& menu = addMenu("&File");
        add(menu, "&New", QKeySequence::New, [files] { files->openScenario(newScenario()); });
        m_open = add(menu, "&Open…", QKeySequence::Open, [files] { files->askToOpen(); });
        QMenu* recent = menu.addMenu("Open &recent");
        QObject::connect(&menu, &QMenu::aboutToShow, recent, [recent, files] {
            recent->clear();
            for (const QString& path : DocumentFiles::recentFiles()) {
                recent->addAction(literalItem(path), files, [files, path] { files->open(path); });
            }
            recent->setEnabled(!recent->isEmpty());
        });
        m_examples = menu.addMenu("E&xamples");
        bool inPaper = false;
        for (const Example& example : examples()) {
            if (std::exchange(inPaper, example.isFromPaper()) != example.isFromPaper()) {
                m_examples->addSeparator();
            }
            m_examples->addAction(literalItem(example.title), files,
                                  [files, example] { files->openExample(example); });
        }
        menu.addSeparator();
        m_save = add(menu, "&Save", QKeySequence::Save, [files] { files->save(); });
        add(menu, "Save &as…", {"Ctrl+Shift+S"}, [files] { files->saveAs(); });
        menu.addSeparator();
        add(menu, "&Import a network…", {"Ctrl+I"},
            [window] { emit window->workspace().importRequested({}); });
        m_export = menu.addMenu("&Export");
        m_workspace.addExportActions(
            *m_export, window, [window] { return window->views().current().picture(); },
            [window] { return window->views().current().table(); });
        m_export->actions().front()->setShortcut({"Ctrl+Shift+C"});
        m_export->actions().at(1)->setShortcut({"Ctrl+E"});
        m_window.addActions(m_export->actions());
        m_export->addSeparator();
        add(*m_export, "&Report as PDF…", {"Ctrl+P"},
            [window] { emit window->workspace().reportRequested(); });
        menu.addSeparator();
        add(menu, "&Quit", {"Ctrl+Q"}, [window] { window->close(); });
    }

    void addEditMenu() {
        MainWindow* window = &m_window;
        Document* document = &m_workspace.document;
        QMenu& menu = addMenu("&Edit");
        m_undo = add(menu, "&Undo", QKeySequence::Undo, [document] { document->undo(); });
        m_redo = add(menu, "&Redo", {}, [document] { document->redo(); });
        m_redo->setShortcuts({{"Ctrl+Shift+Z"}, {"Ctrl+Y"}});
        const auto follow = [document, undo = m_undo, redo = m_redo] {
            const auto label = [](QAction* action, const QString& verb, const QString& name) {
                action->setText(name.isEmpty() ? verb
                                               : QString("%1: %2").arg(verb, literalItem(name)));
                action->setEnabled(!name.isEmpty());
            };
            label(undo, "&Undo", document->undoName());
            label(redo, "&Redo", document->redoName());
        };
        QObject::connect(document, &Document::stateChanged, m_undo, follow);
        follow();
        menu.addSeparator();
        add(menu, "&Name, notes and currency…", {"F2"},
            [window, document] { editDescription(window, *document); });
        add(menu, "&Table of contacts…", {},
            [window] { emit window->workspace().degreeTableRequested(); });
    }

    void addPlanMenu() {
        Workspace* workspace = &m_workspace;
        QMenu& menu = addMenu("&Plan");
        m_pin = add(menu, "&Pin for comparison…", {"Ctrl+D"},
                    [window = &m_window, workspace] { pinScenario(window, *workspace); });
        m_shared.paperCheck = add(menu, "Check with the paper's &method", {"Ctrl+K"}, [workspace] {
            emit workspace->viewRequested("plan");
            workspace->planner.checkWithPaper();
        });
        menu.addSeparator();
        add(menu, "&Cancel the work in progress", {"Ctrl+."},
            [workspace] { workspace->activity.cancelAll(); });
        add(menu, "&Optimise again", {"F5"}, [workspace] { workspace->planner.resume(); });
    }

    void addViewMenu() {
        WindowAppearance* appearance = &m_workspace.appearance;
        QMenu& menu = addMenu("&View");
        int number = 0;
        for (const ViewKind& kind : viewKinds()) {
            add(menu, kind.title, QString("Ctrl+%1").arg(++number),
                [window = &m_window, &kind] { window->views().showView(kind.key); });
        }
        menu.addSeparator();
        QAction* paper = add(menu, "Paper &units", {"Ctrl+U"}, [appearance] {
            appearance->setUnits(appearance->units() == Units::Paper ? Units::Planner
                                                                     : Units::Paper);
        });
        QAction* dark = add(menu, "&Dark theme", {"Ctrl+Shift+D"},
                            [appearance] { appearance->setDark(!appearance->isDark()); });
        paper->setCheckable(true);
        dark->setCheckable(true);
        m_units = new SegmentedButtons("Units", {"Planner units", "Paper units"});
        QObject::connect(m_units, &SegmentedButtons::chosen, appearance, [appearance](int index) {
            appearance->setUnits(static_cast<Units>(index));
        });
        const auto follow = [=, units = m_units] {
            paper->setChecked(appearance->units() == Units::Paper);
            dark->setChecked(appearance->isDark());
            units->setCurrent(static_cast<int>(appearance->units()));
        };
        QObject::connect(appearance, &Appearance::changed, m_units, follow);
        follow();

        menu.addSeparator();
        QAction* present = m_window.presentAction();
        present->setText("&Present");
        present->setCheckable(true);
        present->setShortcut({"F11"});
        menu.addAction(present);
        m_window.addAction(present);
        addWhilePresenting(Qt::Key_Escape, [present] { present->setChecked(false); });
        // A presenter's clicker sends these two.
        addWhilePresenting(Qt::Key_PageDown, [window = &m_window] { window->views().stepView(1); });
        addWhilePresenting(Qt::Key_PageUp, [window = &m_window] { window->views().stepView(-1); });
        m_window.presenterBar().offerSliders(*menu.addMenu("&Sliders to present"));
    }

    void addHelpMenu() {
        QMenu& menu = addMenu("&Help");
        m_help = add(menu, "&How it works", {"F1"}, [window = &m_window] { showHelp(window); });
        add(menu, "&About Groundswell", {}, [window = &m_window] { showAbout(window); });
    }

    void addToolBar() {
        using enum ToolBar::Word;
        auto* bar = new ToolBar;
        m_window.addToolBar(bar);
        bar->addButton(m_examples->menuAction(), "examples", "Examples ▾", Needed);
        bar->addButton(m_open, "open", "Open", Spare);
        bar->addButton(m_save, "save", "Save", Spare);
        bar->addSeparator();
        bar->addButton(m_undo, "undo", "Undo", Spare);
        bar->addButton(m_redo, "redo", "Redo", Spare);
        bar->addSeparator();
        bar->addButton(m_pin, "pin", "Pin for comparison", Needed);
        bar->addButton(m_export->menuAction(), "export", "Export ▾", Needed);
        auto* gap = new QWidget;
        gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
        bar->addWidget(gap);
        bar->addWidget(m_units);
        bar->addSeparator();
        bar->addButton(m_window.presentAction(), "present", "Present", Needed);
        bar->addButton(m_help, "help", "Help", Spare);
    }

    MainWindow& m_window;
    Workspace& m_workspace;
    SharedActions m_shared;
    QMenu* m_examples = nullptr;
    QMenu* m_export = nullptr;
    QAction* m_open = nullptr;
    QAction* m_save = nullptr;
    QAction* m_undo = nullptr;
    QAction* m_redo = nullptr;
    QAction* m_pin = nullptr;
    QAction* m_help = nullptr;
    SegmentedButtons* m_units = nullptr;
};

}  // namespace

SharedActions addMenus(MainWindow& window) {
    return MenuBuilder(window).build();
}

}  // namespace groundswell
