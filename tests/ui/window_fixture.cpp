#include "tests/ui/window_fixture.h"

#include <QApplication>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
#include <QSettings>
#include <QStandardPaths>
#include <QTest>

std::ostream& operator<<(std::ostream& out, const QString& text) {
    return out << '"' << text.toStdString() << '"';
}

namespace groundswell {

std::string textOf(const QWidget& widget) {
    QString text;
    for (const QLabel* label : widget.findChildren<QLabel*>()) {
        if (label->isVisible()) text += label->text() + '\n';
    }
    return text.toStdString();
}

WindowTest::WindowTest() {
    QSettings().clear();
    QDir(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation)).removeRecursively();
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates));
    QObject::connect(&m_dialogWatch, &QTimer::timeout, [this] { serveDialog(); });
    m_dialogWatch.start(5);
    window = std::make_unique<MainWindow>();
    window->resize(1280, 720);
    window->show();
    EXPECT_TRUE(QTest::qWaitForWindowActive(window.get()));
    openScenario(pl3());
}

const Result& WindowTest::settledResult() {
    settle();
    return *workspace().planner.result();
}

void WindowTest::settle() {
    workspace().activity.waitUntilIdle();
    // A change of size climbs the widgets one event at a time, and only painting places a plot.
    for (int level = 0; level < 12; ++level) {
        QApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    }
    QApplication::processEvents();
}

void WindowTest::openScenario(const Scenario& scenario) {
    document().reset({scenario});
    settle();
}

View& WindowTest::showView(const QString& key) {
    window->views().showView(key);
    settle();
    return window->views().current();
}

ChartWidget& WindowTest::chart(const QString& title) {
    const auto matches = [&](const ChartWidget& each) {
        return each.isVisible() && each.chartData().title == title;
    };
    const bool inView =
        std::ranges::any_of(window->views().current().findChildren<ChartWidget*>(),
                            [&](const ChartWidget* each) { return matches(*each); });
    return findIn<ChartWidget>(inView ? static_cast<QWidget&>(window->views().current()) : *window,
                               title, matches);
}

QAbstractButton& WindowTest::button(const QString& text) {
    return findIn<QAbstractButton>(*window, text, [&](const QAbstractButton& each) {
        return each.isVisible() &&
               (each.text().remove('&') == text || each.accessibleName() == text);
    });
}

QAction& WindowTest::action(const QString& text) {
    return findIn<QAction>(*window, text,
                           [&](const QAction& each) { return each.text().remove('&') == text; });
}

void WindowTest::typeValue(const QString& key, const QString& text) {
    auto* box = findIn<QWidget>(*window, key, [&](const QWidget& each) {
                    return each.objectName() == key;
                }).findChild<QLineEdit*>();
    box->setFocus();
    box->selectAll();
    QTest::keyClicks(box, text);
    QTest::keyClick(box, Qt::Key_Return);
}

void WindowTest::dragThrough(QWidget& widget, const QList<QPointF>& points) {
    QTest::mousePress(&widget, Qt::LeftButton, {}, points.front().toPoint());
    for (const QPointF& point : points) {
        QMouseEvent move(QEvent::MouseMove, point, widget.mapToGlobal(point), Qt::NoButton,
                         Qt::LeftButton, {});
        QApplication::sendEvent(&widget, &move);
        QApplication::processEvents();
    }
    QTest::mouseRelease(&widget, Qt::LeftButton, {}, points.back().toPoint());
}

void WindowTest::dropFile(const std::string& path) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(qText(path))});
    QDragEnterEvent enter({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent drop({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(window.get(), &enter);
    QApplication::sendEvent(window.get(), &drop);
}

void WindowTest::onDialog(std::function<void(QDialog&)> use) {
    m_dialogUsers.push_back(std::move(use));
}

void WindowTest::answerMessage(QMessageBox::StandardButton answer) {
    onDialog([this, answer](QDialog& dialog) {
        auto& box = dynamic_cast<QMessageBox&>(dialog);
        lastMessage = box.text();
        box.button(answer)->click();
    });
}

void WindowTest::chooseFile(const std::string& path) {
    onDialog([path](QDialog& dialog) {
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(qText(path));
        dialog.accept();
    });
}

void WindowTest::serveDialog() {
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (!dialog) return;
    if (m_dialogUsers.empty()) {
        const auto* box = qobject_cast<QMessageBox*>(dialog);
        ADD_FAILURE() << "An unexpected dialog: " << (box ? box->text() : dialog->windowTitle());
        return dialog->reject();
    }
    const auto use = m_dialogUsers.front();
    m_dialogUsers.erase(m_dialogUsers.begin());
    use(*dialog);
}

}  // namespace groundswell

int main(int argc, char** argv) {
    testing::InitGoogleTest(&argc, argv);
    const groundswell::ScratchFolder home;
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"}) {
        qputenv(name, home.path().c_str());
    }
    std::filesystem::permissions(home.path(), std::filesystem::perms::owner_all);
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    groundswell::nameApplication("tests");
    return RUN_ALL_TESTS();
}
