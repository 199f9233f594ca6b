#include "core/studies/budget_trials.h"

#include "core/planning/simulated_plan.h"
#include "core/scenario/parameters.h"
#include "core/support/input_error.h"
#include "core/tracking/fit.h"

namespace groundswell {

BudgetTrials::BudgetTrials(const Scenario& scenario, SolveOptions options)
    : m_options(std::move(options)),
      m_campaign(fittedCampaign(scenario, m_options.stop)),
      m_model(makeModel(m_campaign, m_options.stop)) {}

double BudgetTrials::richest() {
    return parameter("budget").paper.bounds.highest;
}

Result BudgetTrials::solveAt(double budget, const SolveOptions& options) {
    auto campaign = std::make_shared<Campaign>(m_campaign);
    campaign->scenario.budget = budget;
    return solve(std::move(campaign), *m_model, options);
}

BudgetTrials::Judge BudgetTrials::finalJudge() const {
    return m_options.simulate && plansOnPeople(m_campaign.scenario) ? Judge::Simulation
                                                                    : Judge::Equations;
}

Score BudgetTrials::score(const Plan& plan, Judge judge) {
    if (judge == Judge::Equations) return m_model->score(plan);
    const Campaign campaign = refitToRuns(m_campaign, m_options.stop).campaign;
    return simulatePlan(campaign, *makeModel(campaign, m_options.stop), plan,
                        {.stop = m_options.stop})
        .score;
}

Result BudgetTrials::at(double budget, Judge judge) {
    return solveAt(budget, {.method = m_options.method,
                            .stop = m_options.stop,
                            .onProgress = m_options.onProgress,
                            .baselines = false,
                            .range = false,
                            .simulate = judge == Judge::Simulation,
                            .explainsFloors = budget == richest()});
}

std::optional<Result> BudgetTrials::ifAffordable(double budget, Judge judge) {
    try {
        return at(budget, judge);
    } catch (const InputError&) {
        return {};
    } catch (const NoResult&) {
        return {};
    }
}

}  // namespace groundswell
