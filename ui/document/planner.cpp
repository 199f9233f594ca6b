#include "ui/document/planner.h"

#include <chrono>
#include <cmath>

namespace groundswell {
namespace {

using namespace std::chrono_literals;

/// A round sum of about a tenth of the budget, in money.
double nextSumOf(const Scenario& scenario) {
    const double budget = scenario.display.money(scenario.budget);
    return budget > 0 ? std::pow(10.0, std::floor(std::log10(budget / 10) + 1e-9)) : 1000;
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
         .extraBudget = method == Method::Auto ? scenario.display.spend(nextSumOf(scenario)) : 0}));
}

std::optional<NextSum> nextSumIn(const Result& result) {
    if (!result.extraReach) return {};
    return NextSum{nextSumOf(result.scenario()), *result.extraReach};
}

}  // namespace

Planner::Planner(Document& document, Activity& activity)
    : m_document(document), m_solver(activity), m_pinSolver(activity), m_paperSolver(activity) {
    connect(&document, &Document::changed, this, &Planner::followDocument);
    connect(&document, &Document::replaced, this, &Planner::resume);
    connect(&m_solver, &JobRunner::failed, this,
            [this](const QString& message, const QString& key) {
                fail({message, key});
            });
    connect(&m_solver, &JobRunner::cancelled, this, [this] {
        fail({"Optimising was cancelled. Press F5, or change anything, to start again."});
    });
    connect(&m_solver, &JobRunner::finished, &document, &Document::acceptNextMove);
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
    m_pinSolver.start(
        "Optimising the pinned scenarios", [this, scenarios = m_askedPinned](const Job& job) {
            std::vector<SharedResult> results;
            results.reserve(scenarios.size());
            for (const Scenario& scenario : scenarios) {
                results.push_back(std::make_shared<Result>(
                    solve(scenario, {.curves = true, .stop = job.stop(), .range = false})));
            }
            job.deliver([this, results] {
                m_pinned = results;
                emit changed();
            });
        });
}

void Planner::resume() {
    m_askedScenario = m_document.scenario();
    m_paperSolver.stop();
    m_paperCheck.reset();
    m_paperCheckFailure.clear();
    m_solver.start("Optimising", [this, scenario = *m_askedScenario](const Job& job) {
        const SharedResult result =
            solveWatched(scenario, Method::Auto, job, 200ms,
                         [this](const SharedResult& soFar) { adopt(soFar, {}); });
        job.deliver([this, result] { adopt(result, nextSumIn(*result)); });
    });
}

void Planner::adopt(SharedResult result, std::optional<NextSum> nextSum) {
    m_result = std::move(result);
    m_nextSum = nextSum;
    m_problem.reset();
    emit changed();
}

void Planner::fail(Refusal problem) {
    m_problem = std::move(problem);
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
