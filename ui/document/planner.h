#pragma once

#include <QTimer>
#include <memory>
#include <optional>
#include <vector>

#include "core/planning/solve.h"
#include "ui/document/document.h"
#include "ui/jobs/job_runner.h"

namespace groundswell {

using SharedResult = std::shared_ptr<const Result>;

/// What a little more money would buy, by a second solve.
struct NextSum {
    double money = 0;  ///< A round sum in the scenario's currency.
    double reach = 0;  ///< The share of the audience that it adds.
};

/// Why the document's scenario has no plan.
struct Refusal {
    QString message;
    QString key;                     ///< The dotted path of the value at fault, or empty.
    std::vector<std::size_t> rules;  ///< Those that the message names, from 0.
};

/// Keeps an optimised plan for the document's scenario, and for each pinned one.
class Planner : public QObject {
    Q_OBJECT

public:
    Planner(Document& document, Activity& activity);

    /// The last good plan, with its curves. Null until a document has one, and while it
    /// `isWithdrawn`. Its status is Running while a slow solve shows its best so far.
    const SharedResult& result() const { return m_result; }
    /// A plan that is merely out of date stays up. One that may break the rules as they now stand
    /// does not, except under a drag.
    bool isWithdrawn() const { return m_withdrawn; }
    const std::optional<NextSum>& nextSum() const { return m_nextSum; }
    /// Those of the project's pinned scenarios that have a plan, once they are solved.
    const std::vector<SharedResult>& pinned() const { return m_pinned; }
    /// A sentence for each of the others.
    const QStringList& pinFailures() const { return m_pinFailures; }
    /// Set while `result` is out of date and no better one is coming.
    const std::optional<Refusal>& problem() const { return m_problem; }

    // During a drag, or where it is slow, `result` first comes without what settling.h adds, and
    // is replaced by the whole answer when editing pauses.
    /// Whether a newer or more complete `result` is on its way.
    bool isWorking() const { return m_solver.isBusy() || m_settler.isBusy(); }
    /// Whether `result` is quick, and nothing has stopped it from becoming whole.
    bool isSettling() const {
        return m_result && !m_settled && !m_problem && m_settlingFailure.isEmpty();
    }
    /// Why `result` will not settle, or empty.
    const QString& settlingFailure() const { return m_settlingFailure; }
    /// A guess at the top of a range that is missing, for axes to leave room. Never to be shown.
    std::optional<double> expectedRangeTop() const;

    /// Runs the paper's own method on the scenario, until it ends or the scenario changes.
    void checkWithPaper();
    /// Its plan so far, or null.
    const SharedResult& paperCheck() const { return m_paperCheck; }
    /// Why it has none, or empty.
    const QString& paperCheckFailure() const { return m_paperCheckFailure; }
    void dismissPaperCheck();

    /// Starts again after a cancelled solve.
    void resume();

signals:
    void changed();

private:
    void followDocument();
    void adopt(SharedResult result, bool isWhole);
    void settle(const SharedResult& quick);
    void showQuickResult();
    void fail(Refusal problem);
    void withdrawIfUnruly();
    void solvePinned();

    Document& m_document;
    std::optional<Scenario> m_askedScenario;
    std::vector<Scenario> m_askedPinned;
    SharedResult m_result;
    std::optional<NextSum> m_nextSum;
    std::vector<SharedResult> m_pinned;
    QStringList m_pinFailures;
    std::optional<Refusal> m_problem;
    bool m_withdrawn = false;
    QTimer m_patience;  ///< How long a plan stays up while one for other rules is sought.
    std::vector<std::size_t> m_conflictingRules;  ///< Known just before the solver fails.
    SharedResult m_heldBack;                      ///< The quick result, until `m_holdBack` ends.
    QTimer m_holdBack;
    bool m_settled = false;          ///< `m_result` is the whole answer for its scenario.
    bool m_resultIsForeign = false;  ///< It is of the document that was open before.
    QString m_settlingFailure;
    std::optional<double> m_rangeTopRatio;  ///< The last range's top, over its plan's reach.
    SharedResult m_paperCheck;
    QString m_paperCheckFailure;
    JobRunner m_solver;
    JobRunner m_settler;
    JobRunner m_pinSolver;
    JobRunner m_paperSolver;
};

}  // namespace groundswell
