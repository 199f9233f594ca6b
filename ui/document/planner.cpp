#include "ui/document/planner.h"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <utility>

#include "core/planning/rule_conflict.h"
#include "core/support/input_error.h"
#include "ui/document/settling.h"
#include "ui/jobs/pause.h"
#include "ui/numbers/numbers.h"

namespace groundswell {
namespace {

using namespace std::chrono_literals;

/// A quick result waits this long to settle, which is too short to notice. Most take less, so
/// that the screen changes once for an edit, and not twice.
constexpr auto longestHoldBack = 100ms;

/// Twice the time between snapshots, so that a slow solve usually has one to show by then.
constexpr auto longestWaitUnderOldRules = 400ms;

/// A round sum of about a tenth of the budget, in money.
double nextSumOf(const Scenario& scenario) {
    const double budget = scenario.display.money(scenario.budget);
    if (budget == 0) return 1000;
    return std::max(std::pow(10.0, std::floor(std::log10(budget / 10) + 1e-9)), 1.0);
}

/// Solves, and passes on the plan so far whenever `pause` has gone by.
SharedResult solveWatched(const Scenario& scenario, Method method, const Job& job,
                          std::chrono::milliseconds pause,
                          const std::function<void(const SharedResult&)>& onSnapshot) {
    auto last = std::chrono::steady_clock::now();
    const auto onProgress = [&](const SolveProgress& progress) {
        if (!progress.snapshot || std::chrono::steady_clock::now() - last < pause) return;
        const SharedResult snapshot = std::make_shared<Result>(progress.snapshot());
        job.deliver([onSnapshot, snapshot] { onSnapshot(snapshot); });
        last = std::chrono::steady_clock::now();
    };
    return std::make_shared<Result>(solve(
        scenario,
        {.method = method,
         .curves = true,
         .stop = job.stop(),
         .onProgress = onProgress,
         .range = false,
         .extraBudget = method == Method::Auto ? scenario.display.spend(nextSumOf(scenario)) : 0,
         .simulate = false}));
}

std::optional<NextSum> nextSumIn(const Result& result) {
    if (!result.extraReach) return {};
    return NextSum{nextSumOf(result.scenario()), *result.extraReach};
}

/// The rules that an error names, whether they conflict or one of them is not valid.
std::vector<std::size_t> rulesAtFault(std::vector<std::size_t> conflicting, const QString& key) {
    if (!conflicting.empty() || key.section('.', 0, 0) != "rules") return conflicting;
    const uint number = key.section('.', 1, 1).toUInt();
    if (number == 0) return {};
    return {number - 1};
}

}  // namespace

Planner::Planner(Document& document, Activity& activity)
    : m_document(document),
      m_solver(activity),
      m_settler(activity),
      m_pinSolver(activity),
      m_paperSolver(activity) {
    connect(&document, &Document::changed, this, &Planner::followDocument);
    connect(&document, &Document::replaced, this, [this] {
        m_resultIsForeign = true;
        resume();
    });
    connect(&m_solver, &JobRunner::failed, this,
            [this](const QString& message, const QString& key) {
                fail({message, key, rulesAtFault(std::exchange(m_conflictingRules, {}), key)});
            });
    connect(&m_solver, &JobRunner::cancelled, this, [this] {
        fail({"Optimising was cancelled. Press F5, or change anything, to start again."});
    });
    connect(&m_solver, &JobRunner::finished, &document, &Document::acceptNextMove);
    m_patience.setSingleShot(true);
    connect(&m_patience, &QTimer::timeout, this, &Planner::withdrawIfUnruly);
    connect(&document, &Document::dragEnded, this, [this] {
        if (m_problem && !m_solver.isBusy()) withdrawIfUnruly();
    });
    m_holdBack.setSingleShot(true);
    connect(&m_holdBack, &QTimer::timeout, this, &Planner::showQuickResult);
    const auto giveUp = [this](const QString& message) {
        m_settlingFailure = message;
        showQuickResult();
        emit changed();
    };
    connect(&m_settler, &JobRunner::failed, this, giveUp);
    connect(&m_settler, &JobRunner::cancelled, this,
            [giveUp] { giveUp("The rest of the answer was cancelled. Press F5 to start again."); });
    connect(&document, &Document::replaced, this, [this] { m_rangeTopRatio.reset(); });
    connect(&m_paperSolver, &JobRunner::cancelled, this, &Planner::dismissPaperCheck);
    connect(&m_paperSolver, &JobRunner::failed, this, [this](const QString& message) {
        m_paperCheck.reset();
        m_paperCheckFailure = message;
        emit changed();
    });
}

void Planner::followDocument() {
    if (m_askedScenario != m_document.scenario()) resume();
    if (m_askedPinned == m_document.project().pinned) return;
    m_askedPinned = m_document.project().pinned;
    solvePinned();
}

void Planner::solvePinned() {
    m_pinSolver.start("Optimising the pinned scenarios", [this, scenarios =
                                                                    m_askedPinned](const Job& job) {
        std::vector<SharedResult> results;
        QStringList failures;
        for (const Scenario& scenario : scenarios) {
            const auto note = [&](const std::string& why) {
                failures << QString("“%1” has no plan. %2").arg(qText(scenario.name), qText(why));
            };
            try {
                results.push_back(std::make_shared<Result>(
                    solve(scenario, {.curves = true, .stop = job.stop()})));
            } catch (const InputError& error) {
                note(error.plain());
            } catch (const NoResult& error) {
                note(error.what());
            }
        }
        job.deliver([this, results, failures] {
            m_pinned = results;
            m_pinFailures = failures;
            emit changed();
        });
    });
}

void Planner::resume() {
    m_askedScenario = m_document.scenario();
    m_paperSolver.stop();
    m_paperCheck.reset();
    m_paperCheckFailure.clear();
    m_settler.stop();
    m_settlingFailure.clear();
    m_heldBack.reset();
    m_conflictingRules.clear();
    m_patience.start(longestWaitUnderOldRules);
    m_solver.start("Optimising", [this, scenario = *m_askedScenario](const Job& job) {
        try {
            const SharedResult result =
                solveWatched(scenario, Method::Auto, job, 200ms,
                             [this](const SharedResult& soFar) { adopt(soFar, false); });
            job.deliver([this, result] { settle(result); });
        } catch (const RuleConflict& conflict) {
            job.deliver([this, rules = conflict.rules] { m_conflictingRules = rules; });
            throw;
        }
    });
}

void Planner::settle(const SharedResult& quick) {
    const QString task = settlingTask(quick->scenario());
    if (task.isEmpty()) return adopt(quick, true);
    const bool dragging = m_document.isDragging();
    m_settler.start(task, [this, quick, dragging](const Job& job) {
        // It uses every core, which the next move of the drag will need.
        if (dragging) waitForEditingToPause(job.stop());
        const SharedResult whole = std::make_shared<Result>(settled(*quick, job));
        job.deliver([this, whole] { adopt(whole, true); });
    });
    if (dragging) return adopt(quick, false);
    m_heldBack = quick;
    m_holdBack.start(longestHoldBack);
}

void Planner::showQuickResult() {
    if (m_heldBack) adopt(m_heldBack, false);
}

std::optional<double> Planner::expectedRangeTop() const {
    if (!m_result || m_result->range || !hasRange(m_result->scenario()) || !m_rangeTopRatio) {
        return {};
    }
    return std::min(*m_rangeTopRatio * m_result->reach(), 1.0);
}

void Planner::adopt(SharedResult result, bool isWhole) {
    m_result = std::move(result);
    m_resultIsForeign = false;
    m_settled = isWhole;
    m_withdrawn = false;
    m_patience.stop();
    m_heldBack.reset();
    m_nextSum = nextSumIn(*m_result);
    if (m_result->range && m_result->reach() > 0) {
        m_rangeTopRatio = m_result->range->high() / m_result->reach();
    }
    m_problem.reset();
    emit changed();
}

void Planner::fail(Refusal problem) {
    m_problem = std::move(problem);
    m_patience.stop();
    if (m_resultIsForeign) m_result.reset();
    withdrawIfUnruly();
    emit changed();
}

void Planner::withdrawIfUnruly() {
    if (m_withdrawn || m_document.isDragging()) return;
    const Scenario& now = m_document.scenario();
    // Another audience rewrites the rules' numbers, and leaves them saying the same.
    const bool newRules = m_result && !now.rules.empty() &&
                          m_result->scenario().rules != now.rules &&
                          m_result->scenario().display.population == now.display.population;
    if (!newRules && !(m_problem && !m_problem->rules.empty())) return;
    m_withdrawn = true;
    m_result.reset();
    m_nextSum.reset();
    emit changed();
}

void Planner::checkWithPaper() {
    dismissPaperCheck();
    const auto show = [this](const SharedResult& check) {
        m_paperCheck = check;
        emit changed();
    };
    m_paperSolver.start(
        "Running the paper's method", [show, scenario = m_document.scenario()](const Job& job) {
            const SharedResult check = solveWatched(scenario, Method::Published, job, 10ms, show);
            job.deliver([show, check] { show(check); });
        });
}

void Planner::dismissPaperCheck() {
    m_paperSolver.stop();
    m_paperCheck.reset();
    m_paperCheckFailure.clear();
    emit changed();
}

}  // namespace groundswell
