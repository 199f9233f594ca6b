#include "ui/jobs/activity.h"

#include <QCoreApplication>

#include "ui/jobs/job_runner.h"

namespace groundswell {

const Activity::Task* Activity::slowTask() const {
    return !m_tasks.empty() && m_tasks.front().age.hasExpired(200) ? &m_tasks.front() : nullptr;
}

void Activity::cancelAll() {
    for (const Task& task : std::vector(m_tasks)) task.runner->cancel();
}

void Activity::waitUntilIdle() {
    QCoreApplication::processEvents();
    while (!isIdle()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        if (isIdle()) QCoreApplication::processEvents();
    }
}

void Activity::begin(JobRunner& runner, QString label) {
    // A job that replaces another inherits its age: the user has been waiting for both.
    auto task = std::find_if(m_tasks.begin(), m_tasks.end(),
                             [&](const Task& each) { return each.runner == &runner; });
    if (task == m_tasks.end()) {
        task = m_tasks.insert(task, {.runner = &runner});
        task->age.start();
    }
    task->label = std::move(label);
    task->progress.reset();
    emit began();
}

void Activity::setProgress(const JobRunner& runner, double share) {
    for (Task& task : m_tasks) {
        if (task.runner == &runner) task.progress = share;
    }
}

void Activity::end(const JobRunner& runner) {
    std::erase_if(m_tasks, [&](const Task& task) { return task.runner == &runner; });
}

}  // namespace groundswell
