#pragma once

#include <QElapsedTimer>
#include <QObject>
#include <optional>
#include <vector>

namespace groundswell {

class JobRunner;

/// Knows all the background work of a window, for its status bar and for whoever must wait.
class Activity : public QObject {
    Q_OBJECT

public:
    struct Task {
        JobRunner* runner = nullptr;
        QString label;
        QElapsedTimer age;
        std::optional<double> progress;
    };

    bool isIdle() const { return m_tasks.empty(); }
    /// The oldest task, if it has lasted long enough for someone to wonder.
    const Task* slowTask() const;
    void cancelAll();
    /// Handles events until no work is left. For exports without a window, and for tests.
    void waitUntilIdle();

signals:
    void began();

private:
    friend class Job;
    friend class JobRunner;
    void begin(JobRunner& runner, QString label);
    void setProgress(const JobRunner& runner, double share);
    void end(const JobRunner& runner);

    std::vector<Task> m_tasks;
};

}  // namespace groundswell
