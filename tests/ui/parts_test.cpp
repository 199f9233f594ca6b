#include <QApplication>
#include <atomic>
#include <latch>

#include <gmock/gmock.h>

#include "core/support/cancellation.h"
#include "core/support/input_error.h"
#include "core/support/parallel.h"
#include "tests/ui/window_fixture.h"
#include "ui/charts/scale.h"

// The parts of ui/ that need no window.

namespace groundswell {
namespace {

using testing::ElementsAre;

[[noreturn]] void workUntilStopped(const Job& job) {
    for (;;) {
        throwIfCancelled(job.stop());
        std::this_thread::yield();
    }
}

TEST(JobRunner, DeliversOnlyTheNewestJobOnTheGuiThread) {
    Activity activity;
    std::vector<int> delivered;
    int newest = 0;
    JobRunner runner(activity);
    const std::thread::id gui = std::this_thread::get_id();
    for (newest = 1;; ++newest) {
        runner.start("Counting", [&, number = newest](const Job& job) {
            job.deliver([&, number, worker = std::this_thread::get_id()] {
                EXPECT_EQ(number, newest);
                EXPECT_EQ(std::this_thread::get_id(), gui);
                EXPECT_NE(worker, gui);
                delivered.push_back(number);
            });
        });
        if (newest == 2000) break;
        if (newest % 7 == 0) std::this_thread::yield();
        if (newest % 3 == 0) QApplication::processEvents();
    }
    activity.waitUntilIdle();
    EXPECT_EQ(delivered.back(), 2000);
}

TEST(JobRunner, DropsWhatACancelledJobHadAlreadyDelivered) {
    Activity activity;
    std::latch delivered(1);
    bool ran = false;
    JobRunner runner(activity);
    runner.start("Endless", [&](const Job& job) {
        job.deliver([&] { ran = true; });
        delivered.count_down();
        workUntilStopped(job);
    });
    delivered.wait();
    activity.cancelAll();
    activity.waitUntilIdle();
    EXPECT_FALSE(ran);
}

TEST(JobRunner, TakesDeliveriesFromManyThreadsAndReportsAFailure) {
    Activity activity;
    int count = 0;
    QStringList failure;
    JobRunner runner(activity);
    QObject::connect(&runner, &JobRunner::failed, [&](const QString& message, const QString& key) {
        failure << message << key;
    });
    runner.start("Failing", [&](const Job& job) {
        forEachInParallel(
            500, [&](std::size_t) { job.deliver([&] { ++count; }); }, 4);
        refuse("budget", "-1", "it must not be", "Too little.");
    });
    activity.waitUntilIdle();
    EXPECT_EQ(count, 500);
    EXPECT_EQ(failure, QStringList({"Too little.", "budget"}));
}

TEST(JobRunner, StopsAndJoinsItsWorkWhenDestroyed) {
    Activity activity;
    std::latch started(1);
    std::atomic<bool> ended = false;
    {
        JobRunner runner(activity);
        runner.start("Endless", [&](const Job& job) {
            started.count_down();
            while (!job.stop().stop_requested()) std::this_thread::yield();
            ended = true;
        });
        started.wait();
    }
    EXPECT_TRUE(ended);
    EXPECT_TRUE(activity.isIdle());
}

TEST(Numbers, FollowTheLocaleAndNeverGuessASize) {
    const Unit money{Notation::Money, "$"};
    QLocale::setDefault({QLocale::English, QLocale::UnitedStates});
    EXPECT_EQ(money.text(45'000), "$45,000");
    EXPECT_EQ(money.text(3.5), "$3.50");
    EXPECT_EQ(money.parse("$1,200.50"), 1200.5);
    EXPECT_EQ(money.parse("1.5M"), 1.5e6);
    EXPECT_EQ(Unit{Notation::Days}.parse("6 weeks"), 42);
    EXPECT_EQ(Unit{Notation::Percent}.parse("7"), 0.07);
    for (const char* doubtful : {"1,5", "0,125", "1,20,0", "12%", "", "1e999", "nan"}) {
        EXPECT_FALSE(money.parse(doubtful)) << doubtful;
    }

    QLocale::setDefault({QLocale::German, QLocale::Germany});
    EXPECT_EQ(money.text(45'000), "45.000\u00a0$");
    EXPECT_EQ(money.parse(money.text(1'234'567)), 1'234'567);
    EXPECT_EQ(Unit{}.parse("1,5"), 1.5);
    EXPECT_EQ(Unit{}.parse("0.125"), 0.125);
    EXPECT_EQ(Unit{}.parse("1.250"), 1250);
}

TEST(Axes, EndOnRoundNumbersAndSkipWhatTheyCannotShow) {
    ChartData chart{.x = {.spacing = Spacing::Log}};
    chart.series.push_back(
        {.points = {{0, 5}, {0.03, 18'857}, {7, std::numeric_limits<double>::quiet_NaN()}}});
    const PlotFrame frame = fitFrame(chart, nullptr);
    EXPECT_THAT(frame.y.ticks(5, false), ElementsAre(0, 5000, 10'000, 15'000, 20'000));
    EXPECT_THAT((Scale{0, 42}.ticks(7, false)), ElementsAre(0, 7, 14, 21, 28, 35, 42));
    EXPECT_DOUBLE_EQ(frame.x.low, 0.02);
    EXPECT_DOUBLE_EQ(frame.x.high, 10);

    chart.series[0].points[1].setY(900);
    EXPECT_EQ(fitFrame(chart, &frame).y.high, 20'000);
    chart.series[0].points[1].setY(21'000);
    EXPECT_EQ(fitFrame(chart, &frame).y.high, 25'000);
}

TEST(ChartTable, GivesEachLayerOfAStackItsOwnHeight) {
    ChartData chart{.x = {.title = "Day"}, .y = {.title = "Spend"}};
    chart.stack({.name = "A", .points = {{0, 1}, {1, 2}}});
    chart.stack({.name = "B", .points = {{0, 10}, {1, 20}}});
    EXPECT_EQ(chart.series[1].points[1].y(), 22);
    EXPECT_EQ(chartTable(chart),
              (Table{{"Day", "A: Spend", "B: Spend"}, {0.0, 1.0, 10.0}, {1.0, 2.0, 20.0}}));
}

}  // namespace
}  // namespace groundswell
