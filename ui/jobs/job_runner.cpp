#include "ui/jobs/job_runner.h"

#include <QCoreApplication>
#include <QPointer>
#include <utility>

#include "core/support/cancellation.h"
#include "core/support/failure_text.h"
#include "core/support/input_error.h"

namespace groundswell {

void Job::deliver(std::function<void()> action) const {
    m_runner.post(m_number, std::move(action));
}

void Job::setProgress(double share) const {
    deliver([&runner = m_runner, share] { runner.m_activity.setProgress(runner, share); });
}

JobRunner::JobRunner(Activity& activity) : m_activity(activity) {}

JobRunner::~JobRunner() {
    stop();
}

void JobRunner::start(QString label, Work work) {
    abandonJob();
    {
        const std::lock_guard lock(m_guard);
        m_waiting = std::move(work);
    }
    m_wake.notify_one();
    m_busy = true;
    m_activity.begin(*this, std::move(label));
    if (m_thread.joinable()) return;
    try {
        m_thread = std::jthread([this](const std::stop_token& closing) { serve(closing); });
    } catch (const std::system_error&) {
        // With no thread to run on, the job fails as if its work had thrown this.
        run(Job(*this, m_newest, {}), [](const Job& /*job*/) { throw; });
    }
}

void JobRunner::stop() {
    abandonJob();
    if (std::exchange(m_busy, false)) m_activity.end(*this);
}

void JobRunner::cancel() {
    if (!m_busy) return;
    stop();
    emit cancelled();
}

void JobRunner::abandonJob() {
    const std::lock_guard lock(m_guard);
    ++m_newest;
    m_stop.request_stop();
    m_stop = {};
    m_waiting = nullptr;
}

void JobRunner::post(std::uint64_t job, std::function<void()> action) {
    const std::lock_guard lock(m_guard);
    if (job != m_newest) return;
    if (m_deliveries.empty()) QCoreApplication::postEvent(this, new QEvent(QEvent::User));
    m_deliveries.push_back({job, std::move(action)});
}

void JobRunner::customEvent(QEvent* /*event*/) {
    std::vector<Delivery> deliveries;
    {
        const std::lock_guard lock(m_guard);
        deliveries.swap(m_deliveries);
    }
    // An action may start another job, or close the window that owns this runner.
    const QPointer<JobRunner> alive(this);
    for (const Delivery& each : deliveries) {
        if (alive && each.job == m_newest) each.action();
    }
}

void JobRunner::serve(const std::stop_token& closing) {
    std::unique_lock lock(m_guard);
    while (m_wake.wait(lock, closing, [this] { return m_waiting != nullptr; })) {
        const Job job(*this, m_newest, m_stop.get_token());
        Work work = std::exchange(m_waiting, nullptr);
        lock.unlock();
        run(job, work);
        work = nullptr;
        lock.lock();
    }
}

void JobRunner::run(const Job& job, const Work& work) {
    std::string message;
    std::string key;
    try {
        work(job);
    } catch (const Cancelled&) {
        // Whoever stopped the job knows already.
    } catch (const InputError& error) {
        message = error.plain();
        key = error.key();
    } catch (const std::exception& error) {
        message = failureText(error);
    }
    job.deliver([this, message, key] {
        m_busy = false;
        m_activity.end(*this);
        if (!message.empty()) {
            emit failed(QString::fromStdString(message), QString::fromStdString(key));
        }
        emit finished();
    });
}

}  // namespace groundswell
