#include "core/studies/profit.h"

#include <algorithm>
#include <cmath>

#include "core/studies/budget_trials.h"
#include "core/support/crossing.h"
#include "core/support/input_error.h"

namespace groundswell {
namespace {

/// Profit rises with the budget while value × λ > 1. A message that catches on only with some push
/// can give it several peaks, so a scan finds the highest before the condition is solved.
class ProfitSearch {
public:
    ProfitSearch(const Scenario& scenario, const SolveOptions& options)
        : m_value(scenario.value.largest()), m_trials(scenario, options) {}

    double bestBudget() {
        const Result most = m_trials.at(BudgetTrials::richest());
        m_best = {most.spend() * (1 + roundingMargin), *most.profit()};
        const double fullCost = m_best.budget;
        if (fullCost == 0) return 0;
        // Halving 30 times goes from any real budget to a few coins.
        constexpr int halvings = 30;
        for (int count = 1; count <= halvings; ++count) {
            const std::optional<double> worth = tryBudget(std::ldexp(fullCost, -count));
            // A smaller budget brings in less, and cannot make a larger profit than it brings in.
            if (!worth || m_lastGain <= m_best.profit) break;
        }
        tryBudget(0);
        if (m_best.budget == 0) return 0;

        const auto excess = [this](double logBudget) {
            const std::optional<double> worth = tryBudget(std::exp(logBudget));
            return worth ? -std::log(*worth) : -std::numeric_limits<double>::infinity();
        };
        const double peak = std::log(m_best.budget);
        findCrossing(excess, {.guess = peak,
                              .slope = 0.5,
                              .lowest = peak - std::log(2),
                              .highest = std::min(peak + std::log(2), std::log(fullCost)),
                              .tolerance = 1e-6,
                              .narrowest = 1e-6});
        return m_best.budget;
    }

private:
    struct Candidate {
        double budget = 0;
        double profit = 0;
    };
    /// Keeps rounding from taking a plan a hair below what it was found to cost.
    static constexpr double roundingMargin = 1e-12;

    /// Returns what the last unit of the budget brings in, or nothing if there is no plan.
    std::optional<double> tryBudget(double budget) {
        const std::optional<Result> result = m_trials.ifAffordable(budget);
        if (!result) return {};
        const double profit = *result->profit();
        m_lastGain = profit + result->spend();
        // A past that has already cost more than the budget stays paid for.
        if (profit >= m_best.profit) m_best = {std::max(budget, result->spend()), profit};
        return m_value * result->marginalReach.value_or(std::numeric_limits<double>::infinity());
    }

    double m_value;
    BudgetTrials m_trials;
    Candidate m_best;
    double m_lastGain = 0;
};

}  // namespace

Result seekProfit(const Scenario& scenario, const SolveOptions& options) {
    makeCampaign(scenario);
    if (scenario.value.largest() == 0) {
        throw InputError(
            "The most profitable budget needs \"value\", what one more person reached is worth. "
            "--set planner.value=4 gives it in money.",
            "value", "Say what each one is worth, and the most profitable budget follows.");
    }
    // Round offers would make the profit jagged, so they come in only at the end.
    Scenario trial = scenario;
    trial.reward().roundTo = 0;
    const double budget = ProfitSearch(trial, options).bestBudget();
    trial = scenario;
    trial.budget = budget;
    return solve(trial, options);
}

}  // namespace groundswell
