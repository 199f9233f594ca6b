#pragma once

#include <QPushButton>
#include <QTimer>
#include <optional>

#include "core/studies/sweep.h"
#include "ui/document/workspace.h"
#include "ui/pictures/picture.h"
#include "ui/widgets/controls.h"

namespace groundswell {

/// One page of the Explore view: controls over charts, and background work that starts again
/// whenever the scenario, the units or the controls change.
class StudyPage : public QWidget {
public:
    explicit StudyPage(Workspace& workspace);

    /// Studies this plan, unless it does already.
    void follow(const SharedResult& result);
    /// Stops unfinished work until the next `follow`.
    void suspend();

    virtual PaintFunction paint() const = 0;
    virtual Table table() const = 0;
    /// What must be said beside the charts, or empty.
    virtual QString caveat() const;

protected:
    /// Reads the controls and calls `run`. An InputError is shown in place of a result.
    virtual void begin() = 0;
    /// Shows what has been delivered: now and then while work is slow, and once it has ended.
    virtual void draw() = 0;

    void restart();
    /// Makes the next `follow` start again, whatever it is given.
    void invalidate() { m_interrupted = true; }
    void run(const QString& label, JobRunner::Work work);
    /// Options for a study of `count` points that fills in `points`, a member of the page.
    static StudyOptions reportingTo(const Job& job, std::size_t count,
                                    std::vector<std::optional<StudyPoint>>* points);

    /// Sets variables in the document, as one undo step, or says why that would be invalid.
    void adopt(const QString& name, const std::function<Scenario(const Scenario&)>& change);

    /// Lays the page out. `controls` may be null.
    void layOut(QLayout* controls, QWidget* body);
    void showProblem(const QString& text);

    Workspace& workspace() const { return m_workspace; }
    // What is being studied, from the first `begin` on. The document can be ahead of it.
    const Result& today() const { return *m_result; }
    Units units() const { return m_units; }
    Wording words() const { return {m_units, m_result->scenario()}; }

private:
    void drawAndCatchUp();

    Workspace& m_workspace;
    SharedResult m_result;
    Units m_units = Units::Planner;
    SharedResult m_next;  ///< Waits until the running study has shown something.
    bool m_interrupted = false;
    QString m_failure;

    QWidget* m_problemBar = new QWidget;
    QLabel* m_problem = plainLabel({}, LabelStyle::Problem);
    QLabel* m_estimates = plainLabel({}, LabelStyle::Muted);
    QPushButton* m_resume = new QPushButton("Start again");
    QTimer m_drawing;
    JobRunner m_runner;
};

}  // namespace groundswell
