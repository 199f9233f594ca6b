#pragma once

#include <QObject>
#include <condition_variable>
#include <cstdint>
#include <functional>
#include <mutex>
#include <stop_token>
#include <thread>
#include <vector>

#include "ui/jobs/activity.h"

namespace groundswell {

class JobRunner;

/// What background work is handed. Any thread may use it until the work returns.
class Job {
public:
    const std::stop_token& stop() const { return m_stop; }

    /// Runs `action` on the GUI thread, unless the job has been replaced or cancelled by then.
    void deliver(std::function<void()> action) const;

    /// Tells the status bar what share of the work is done.
    void setProgress(double share) const;

private:
    friend class JobRunner;
    Job(JobRunner& runner, std::uint64_t number, std::stop_token stop)
        : m_runner(runner), m_number(number), m_stop(std::move(stop)) {}

    JobRunner& m_runner;
    std::uint64_t m_number;
    std::stop_token m_stop;
};

/// Runs one job at a time on a thread of its own. The newest job wins: starting one stops the one
/// before, and nothing that a stopped job delivered is run.
///
/// Work must capture its inputs by value and touch its owner only in what it delivers. The
/// destructor joins the thread, so an owner declares its runner last.
class JobRunner : public QObject {
    Q_OBJECT

public:
    using Work = std::function<void(const Job&)>;

    explicit JobRunner(Activity& activity);
    ~JobRunner() override;

    /// `label` is what the status bar says if the work takes long, such as "Optimising".
    void start(QString label, Work work);
    /// Stops the job quietly.
    void stop();
    /// Stops the job for the user, and emits `cancelled`.
    void cancel();

    bool isBusy() const { return m_busy; }

signals:
    /// The work threw. For an InputError, these are its plain words and its key.
    void failed(const QString& message, const QString& key);
    void cancelled();
    /// The work returned or threw, and all that it delivered has run.
    void finished();

protected:
    void customEvent(QEvent* event) override;

private:
    friend class Job;
    struct Delivery {
        std::uint64_t job;
        std::function<void()> action;
    };

    void post(std::uint64_t job, std::function<void()> action);
    void serve(const std::stop_token& closing);
    void run(const Job& job, const Work& work);
    void abandonJob();

    Activity& m_activity;
    bool m_busy = false;

    std::mutex m_guard;  // Guards the members below. Only the GUI thread writes m_newest.
    std::condition_variable_any m_wake;
    std::uint64_t m_newest = 0;
    std::stop_source m_stop;
    Work m_waiting;
    std::vector<Delivery> m_deliveries;
    std::jthread m_thread;
};

}  // namespace groundswell
