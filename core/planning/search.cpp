#include "core/planning/search.h"

#include <algorithm>
#include <cassert>

#include "core/planning/budget_fit.h"

namespace groundswell {

Search::Search(Objective& model, const Problem& problem, const Plan& start, Observer observer)
    : m_model(model), m_problem(problem), m_local(problem) {
    assert(problem.bounds.contains(start));
    m_best.plan = start;
    differentiate(m_best);
    double gain = 0;
    double cost = 0;
    for (std::size_t i = 0; i < start.values.size(); ++i) {
        const Sensitivity& found = m_best.sensitivities[i];
        gain += found.slope.goal * start.values[i];
        cost += found.ownPrice * start.values[i];
    }
    // No step would ever move a control that has neither price nor effect.
    for (const FreeStrength& strength : m_local.strengths()) {
        const auto isIdle = [&](const TiedCell& cell) {
            const Sensitivity& found = m_best.sensitivities[cell.index];
            return found.slope == Slope{} &&
                   (found.volume == 0 || problem.costOf(cell.index).isFree());
        };
        if (std::all_of(strength.cells.begin(), strength.cells.end(), isIdle)) {
            strength.set(m_best.plan, strength.lower());
        }
    }
    // A budget far beyond the spend would be worth more than any bound can be.
    const double used =
        problem.limits.empty() ? 1 : std::min(1.0, m_best.score.spend / problem.budget);
    judge(m_best, {used * (gain > 0 && cost > 0 ? gain / cost : 1),
                   std::vector<double>(problem.limits.size())});
    m_observer = std::move(observer);
    if (m_observer) m_observer(*this, m_best);
}

double Search::wantedGap(const Prices& prices) const {
    const double shareOfWorth = 10 * m_model.accuracy().gap;
    constexpr double integrationNoise = 1e-12;  // in the gap, which is smooth in the plan
    return std::clamp(shareOfWorth * prices.worth(m_problem), integrationNoise,
                      m_model.accuracy().gap / 2);
}

void Search::differentiate(Iterate& iterate) {
    iterate.differentiate(m_model, m_problem);
    ++m_passes;
    if (m_observer) m_observer(*this, iterate);
}

void Search::judge(Iterate& iterate, const Prices& guess) {
    m_local.centreOn(iterate);
    iterate.prices = m_local.balance(guess, 0);
    iterate.gap = m_local.gap();
}

/// Under the budget alone, scaling does it. That could break a minimum, so under limits it takes
/// steps that are damped until they do little else than mend the breaches, as Newton's would.
void Search::restore(Iterate& iterate) {
    if (m_problem.limits.empty()) {
        iterate.plan = scaledToBudget(m_model, m_problem, iterate.plan).plan;
        differentiate(iterate);
        return;
    }
    constexpr int mostSteps = 10;
    constexpr double growth = 4;
    double damping = 1;
    for (int step = 0; step < mostSteps && !iterate.isFeasible(m_problem); ++step) {
        m_local.centreOn(iterate);
        m_local.balance(iterate.prices, damping);
        m_local.move(iterate.plan);
        differentiate(iterate);
        damping *= growth;
    }
}

void Search::submit(Iterate iterate) {
    if (!(iterate.prices.worth(m_problem) > 0)) iterate.prices = m_best.prices;
    if (!iterate.isFeasible(m_problem)) {
        restore(iterate);
        judge(iterate, iterate.prices);
    } else if (m_problem.limits.empty()) {
        // Undamped prices give the tightest gap. Under limits they are hard to find exactly.
        judge(iterate, iterate.prices);
    }
    // Reaches this close differ by integration error, or by how nearly each meets its limits, so
    // the gap is the better witness.
    constexpr double integrationError = 1e-8;
    const double noise = integrationError + (m_problem.limits.empty() ? 0 : 2 * limitTolerance) *
                                                std::min(iterate.prices.worth(m_problem), 1.0);
    const double gain = iterate.score.goal - m_best.score.goal;
    const bool better =
        iterate.isFeasible(m_problem)
            ? !feasible() || gain > noise || (gain > -noise && iterate.gap < m_best.gap)
            : !feasible() && iterate.breach(m_problem) < m_best.breach(m_problem);
    if (better) m_best = std::move(iterate);
}

}  // namespace groundswell
