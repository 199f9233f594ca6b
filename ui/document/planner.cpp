#include "ui/document/planner.h"

#include <chrono>
#include <cmath>

#include "core/scenario/parameters.h"

namespace groundswell {
namespace {

using namespace std::chrono_literals;

/// Solves, and passes on the plan so far whenever `pause` has gone by.
SharedResult solveWatched(const Scenario& scenario, Method method, const Job& job,
                          std::chrono::milliseconds pause,
                          const std::function<void(const SharedResult&)>& onSnapshot) {
    auto last = std::chrono::steady_clock::now();
    const auto onProgress = [&](const SolveProgress& progress) {
        if (std::chrono::steady_clock::now() - last < pause) return;
        const SharedResult snapshot = std::make_shared<Result>(progress.snapshot());
        job.deliver([onSnapshot, snapshot] { onSnapshot(snapshot); });
        last = std::chrono::steady_clock::now();
    };
    return std::make_shared<Result>(
        solve(scenario,
              {.method = method, .curves = true, .stop = job.stop(), .onProgress = onProgress}));
}

std::optional<NextSum> solveNextSum(const Result& result, const std::stop_token& stop) {
    Scenario richer = result.scenario();
    const double budget = richer.display.money(richer.budget);
    const double money =
        budget > 0 ? std::pow(10.0, std::floor(std::log10(budget / 10) + 1e-9)) : 1000;
    richer.budget += richer.display.spend(money);
    if (!parameter("budget").paper.bounds.contains(richer.budget)) return {};
    return NextSum{money, std::max(solve(richer, {.stop = stop}).reach() - result.reach(), 0.0)};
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
    m_pinSolver.start("Optimising the pinned scenarios",
                      [this, scenarios = m_askedPinned](const Job& job) {
                          std::vector<SharedResult> results;
                          results.reserve(scenarios.size());
                          for (const Scenario& scenario : scenarios) {
                              results.push_back(std::make_shared<Result>(
                                  solve(scenario, {.curves = true, .stop = job.stop()})));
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
        // A quick plan waits for its second solve, so that the window is drawn only once.
        if (result->solver.seconds > 0.02) job.deliver([this, result] { adopt(result, {}); });
        job.deliver(
            [this, result, next = solveNextSum(*result, job.stop())] { adopt(result, next); });
    });
}

void Planner::adopt(SharedResult result, std::optional<NextSum> nextSum) {
    m_result = std::move(result);
    m_nextSum = nextSum;
    m_problem.reset();
    emit changed();
}

void Planner::fail(Problem problem) {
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
