#pragma once

#include <QAbstractButton>
#include <QDialog>
#include <QMessageBox>
#include <functional>
#include <memory>

#include <gtest/gtest.h>

#include "tests/support/fixtures.h"
#include "ui/charts/chart_widget.h"
#include "ui/window/main_window.h"

/// Lets GoogleTest print a QString.
std::ostream& operator<<(std::ostream& out, const QString& text);
#include "ui/document/workspace.h"

namespace groundswell {

/// The first descendant that matches. Throws, with `name`, if there is none.
template <typename Object, typename Matches>
Object& findIn(const QWidget& window, const QString& name, Matches matches) {
    for (Object* each : window.findChildren<Object*>()) {
        if (matches(*each)) return *each;
    }
    throw std::runtime_error("the window shows no " + name.toStdString());
}

template <typename Widget>
Widget& namedIn(const QWidget& parent, const QString& name) {
    return findIn<Widget>(parent, name,
                          [&](const Widget& each) { return each.accessibleName() == name; });
}

/// What the visible labels within a widget say, a line each.
std::string textOf(const QWidget& widget);

/// A real main window, offscreen, with fresh settings, on the paper's PL3 scenario.
class WindowTest : public testing::Test {
protected:
    WindowTest();

    Workspace& workspace() { return window->workspace(); }
    Document& document() { return workspace().document; }
    /// The plan on screen once all work has ended.
    const Result& settledResult();

    /// Waits until all background work has ended and the window is painted.
    void settle();
    void openScenario(const Scenario& scenario);
    View& showView(const QString& key);

    /// The visible chart with this title, and the visible button or the action with this text.
    /// They throw if there is none.
    ChartWidget& chart(const QString& title);
    QAbstractButton& button(const QString& text);
    QAction& action(const QString& text);

    /// Types into the box of the parameter with this key, and presses Enter.
    void typeValue(const QString& key, const QString& text);
    /// Drags with the left button through points of the widget.
    static void dragThrough(QWidget& widget, const QList<QPointF>& points);
    void dropFile(const std::string& path);

    // Each of these deals with the next modal dialog that opens, in the order of the calls.
    void onDialog(std::function<void(QDialog&)> use);
    /// Presses a button of a message, whose text goes to `lastMessage`.
    void answerMessage(QMessageBox::StandardButton answer = QMessageBox::Ok);
    void chooseFile(const std::string& path);

    ScratchFolder scratch;
    std::unique_ptr<MainWindow> window;
    QString lastMessage;

private:
    void serveDialog();

    std::vector<std::function<void(QDialog&)>> m_dialogUsers;
    QTimer m_dialogWatch;
};

}  // namespace groundswell
