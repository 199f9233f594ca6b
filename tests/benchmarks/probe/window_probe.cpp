#include <QAbstractEventDispatcher>
#include <QApplication>
#include <QElapsedTimer>
#include <QSlider>
#include <iostream>

#include "app/exit_status.h"
#include "core/scenario/channels.h"
#include "core/support/memory.h"
#include "tests/benchmarks/peak_memory.h"
#include "tests/support/fixtures.h"
#include "tests/support/planners_scenario.h"
#include "ui/charts/chart_widget.h"
#include "ui/window/main_window.h"

// The real window in a process of its own, for window_bench.cpp. It prints a line once the first
// plan is painted. Given a number of groups, it then drags the budget's slider and prints the
// milliseconds that each move took to be painted. With 0 groups it keeps the opening story, and
// with -1 it plans meal kits with four channels, an event and a floor.

namespace groundswell {
namespace {

class PaintWatch : public QObject {
public:
    explicit PaintWatch(Workspace& workspace) : m_planner(workspace.planner) {
        qApp->installEventFilter(this);
    }

    /// Returns after the repaint of the window in which a chart first shows a newer plan.
    void waitForNewPlan() {
        const SharedResult before = m_painted;
        while (m_painted == before) QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() == QEvent::Paint && qobject_cast<ChartWidget*>(watched)) {
            m_painted = m_planner.result();
            QAbstractEventDispatcher::instance()->wakeUp();
        }
        return false;
    }

private:
    Planner& m_planner;
    SharedResult m_painted;
};

Scenario busyMealKits() {
    Scenario scenario = mealKits();
    addChannel(scenario, {"Podcasts", 1.3});
    scenario.events = {{.name = "Press", .from = 1, .to = 2, .outside = {0.001}}};
    scenario.rules = {{.groups = {1}, .reached = 0.02}};
    return scenario;
}

void dragBudget(MainWindow& window, PaintWatch& watch, int groups) {
    if (groups != 0) {
        Scenario scenario = groups > 0 ? pl3() : busyMealKits();
        if (groups > 0) scenario.groups = GroupCount{groups};
        window.workspace().document.reset({scenario});
        watch.waitForNewPlan();
    }
    auto* slider = window.findChild<QWidget*>("budget")->findChild<QSlider*>();
    const int start = slider->value();
    slider->setSliderDown(true);
    for (int move = 0; move < 200; ++move) {
        window.workspace().activity.waitUntilIdle();
        const double budget = window.workspace().document.scenario().budget;
        QElapsedTimer timer;
        timer.start();
        // Less money than at the start would not keep the floor.
        slider->setValue(groups < 0 ? start + (slider->maximum() - start) * move / 600
                                    : slider->maximum() * (100 + move) / 400);
        // The slider rounds, so two of its places may stand for one budget.
        if (window.workspace().document.scenario().budget == budget) continue;
        watch.waitForNewPlan();
        std::cout << static_cast<double>(timer.nsecsElapsed()) / 1e6 << '\n';
    }
}

int probe(int argc, char** argv) {
    keepFreedMemory();
    const ScratchFolder home;
    std::filesystem::permissions(home.path(), std::filesystem::perms::owner_all);
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"}) {
        qputenv(name, home.path().c_str());
    }
    if (qEnvironmentVariableIsEmpty("DISPLAY")) qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    nameApplication("benchmark");
    MainWindow window;
    window.resize(1440, 900);
    PaintWatch watch(window.workspace());
    window.show();
    watch.waitForNewPlan();
    std::cout << QApplication::platformName().toStdString() << ' ' << bench::peakMemory()
              << std::endl;
    if (argc > 1) dragBudget(window, watch, QString(argv[1]).toInt());
    return 0;
}

}  // namespace
}  // namespace groundswell

int main(int argc, char** argv) {
    return groundswell::exitStatusOf([&] { return groundswell::probe(argc, argv); });
}
