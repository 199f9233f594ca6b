#include "ui/document/reality_checker.h"

#include "ui/document/workspace.h"
#include "ui/jobs/pause.h"
#include "ui/words/verdict.h"

namespace groundswell {
namespace {

/// Whether the scenario stands for a real network, on which its forecast may be far off.
/// The numbers of a plan on people come from simulation already.
bool needsChecking(const Scenario& scenario) {
    const auto* file = std::get_if<FileNetwork>(&scenario.network);
    return file && (file->graph || file->missing) && !plansOnPeople(scenario);
}

}  // namespace

RealityChecker::RealityChecker(Workspace& workspace)
    : m_workspace(workspace), m_runner(workspace.activity) {
    connect(&workspace.planner, &Planner::changed, this, &RealityChecker::follow);
    connect(&workspace.appearance, &Appearance::changed, this, &RealityChecker::publish);
    const auto fail = [this](const QString& message) {
        m_failure = message;
        publish();
    };
    connect(&m_runner, &JobRunner::failed, this, fail);
    connect(&m_runner, &JobRunner::cancelled, this,
            [fail] { fail("The simulation was cancelled. Press F5 to start it again."); });
}

void RealityChecker::setSettings(const CheckSettings& settings) {
    if (std::exchange(m_settings, settings) == settings) return;
    forget();
    follow();
}

void RealityChecker::setWanted(bool wanted) {
    if (std::exchange(m_wanted, wanted) != wanted) follow();
}

void RealityChecker::follow() {
    const SharedResult& result = m_workspace.planner.result();
    const bool due = result && result->status != Status::Running && !result->isEstimate() &&
                     (m_wanted || needsChecking(result->scenario()));
    // A result that has only gained its range is still the plan that is being checked.
    const bool samePlan = m_asked && result && result->campaign == m_asked->campaign &&
                          result->plan().values == m_asked->plan().values &&
                          result->simulation == m_asked->simulation;
    if (!samePlan || (!due && m_runner.isBusy())) forget();
    if (due && !m_asked) start();
    publish();
}

void RealityChecker::forget() {
    m_runner.stop();
    m_asked.reset();
    m_check.reset();
    m_failure.clear();
}

void RealityChecker::start() {
    m_asked = m_workspace.planner.result();
    m_runner.start("Simulating", [this, result = m_asked, settings = m_settings](const Job& job) {
        const auto show = [&](RealityCheck soFar) {
            job.setProgress(static_cast<double>(soFar.runs()) / soFar.settings.runs);
            job.deliver([this, check = std::make_shared<RealityCheck>(std::move(soFar))] {
                m_check = check;
                publish();
            });
        };
        waitForEditingToPause(job.stop());
        show(checkReality(result, settings, job.stop(), show));
    });
}

void RealityChecker::publish() {
    const SharedResult& result = m_workspace.planner.result();
    Note caveat;
    if (result && needsChecking(result->scenario())) {
        caveat = {realityCaveat(m_check.get(), m_failure, m_workspace.wording()),
                  m_check && forecastHolds(*m_check) ? Note::Tone::Quiet : Note::Tone::Warning};
    }
    m_workspace.setCaveat(std::move(caveat));
    emit changed();
}

}  // namespace groundswell
