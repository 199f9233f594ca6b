#include "ui/jobs/job_runner.h"

#include <QCoreApplication>
#include <atomic>
#include <latch>

#include <gmock/gmock.h>

#include "core/support/cancellation.h"
#include "core/support/input_error.h"
#include "core/support/parallel.h"

namespace groundswell {
namespace {

class JobRunning : public testing::Test {
    int m_noArguments = 0;
    QCoreApplication m_application{m_noArguments, nullptr};
};

[[noreturn]] void workUntilStopped(const Job& job) {
    for (;;) {
        throwIfCancelled(job.stop());
        std::this_thread::yield();
    }
}

TEST_F(JobRunning, DeliversOnlyTheNewestJobOnTheGuiThread) {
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
        if (newest % 3 == 0) QCoreApplication::processEvents();
    }
    activity.waitUntilIdle();
    EXPECT_EQ(delivered.back(), 2000);
}

TEST_F(JobRunning, DropsWhatACancelledJobHadAlreadyDelivered) {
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

TEST_F(JobRunning, TakesDeliveriesFromManyThreadsAndReportsAFailure) {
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

TEST_F(JobRunning, StopsAndJoinsItsWorkWhenDestroyed) {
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

}  // namespace
}  // namespace groundswell
