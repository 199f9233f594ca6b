#include <algorithm>
#include <array>
#include <cmath>

#include "core/planning/price_search.h"
#include "core/planning/search.h"

namespace groundswell {
namespace {

// Each pass jumps to the local model's best plan. That alone converges in a few passes while the
// costs' own curvature outweighs that of the spread. Near full reach, or with nearly linear costs,
// it would overshoot, so each pass measures the curvature that it missed and damps the next by it
// (a Barzilai–Borwein step). Such steps work best when they may lose ground for a while.
class CriteriaIteration {
public:
    explicit CriteriaIteration(Search& search)
        : m_search(search), m_current(search.best()), m_local(search.problem()) {
        m_trial.plan = m_current.plan;
        m_recent.fill(m_current);
        m_local.centreOn(m_current);
        if (m_local.hasNearlyStraightCost()) {
            m_leastDamping = LocalModel::leastDamping;
            m_damping = firstDampingOfStraightCosts;
        }
    }

    /// Works out the next step. Returns the plan that it starts from, with its prices and gap.
    const Iterate& aim() {
        m_trial.prices = m_local.balance(m_current.prices, m_damping);
        // A budget that a damped step cannot spend has no price, which is no guess for the next.
        const bool priced = m_trial.prices.budget > negligiblePrice;
        if (priced || !m_trial.prices.limits.empty()) m_current.prices = m_trial.prices;
        m_current.gap = m_local.gap();
        return m_current;
    }

    const Prices& prices() const { return m_trial.prices; }

    const Plan& aimedAt() {
        m_local.move(m_trial.plan);
        return m_trial.plan;
    }

    void step() {
        aimedAt();
        m_search.differentiate(m_trial);
        const double seen = m_local.dampingSeenIn(m_trial);
        const Problem& problem = m_search.problem();
        const double merit = m_trial.lagrangian(problem, prices());
        const bool acceptable =
            std::any_of(m_recent.begin(), m_recent.end(), [&](const Outcome& earlier) {
                return merit >= earlier.lagrangian(problem, prices()) - meritRounding;
            });
        if (acceptable) {
            m_trial.prices = m_current.prices;
            std::swap(m_current, m_trial);
            m_recent[m_search.passes() % m_recent.size()] = m_current;
            m_local.centreOn(m_current);
            m_damping = std::max(seen, m_leastDamping);
        } else {
            m_damping = std::max({seen, retreat * m_damping, leastDampingAfterRetreat});
        }
    }

private:
    /// A step must improve on the worst of this many (Grippo, Lampariello and Lucidi 1986).
    static constexpr std::size_t memory = 10;
    static constexpr double meritRounding = 1e-12;
    /// Crosses a range in a few steps; the measured curvature takes over after the first.
    static constexpr double firstDampingOfStraightCosts = 0.3;
    /// A refused step is followed by one a quarter as long, or shorter if it was undamped.
    static constexpr double retreat = 4;
    static constexpr double leastDampingAfterRetreat = 1e-3;

    Search& m_search;
    Iterate m_current;
    Iterate m_trial;
    LocalModel m_local;
    std::array<Outcome, memory> m_recent;
    double m_leastDamping = 0;
    double m_damping = 0;
};

}  // namespace

void iterateOptimalityCriteria(Search& search) {
    constexpr int mostPasses = 2000;
    constexpr int patience = 300;  // passes without halving the gap
    // Passes in a row at prices so high that some limit must be out of reach.
    constexpr int patienceWithLimits = 30;
    // One more step is a cheaper way onto the budget than mending the plan, so a plan that misses
    // it narrowly is submitted only at the second time.
    const double onBudget = 20 * search.accuracy().spend;
    constexpr double narrowMiss = 1e-4;
    const Problem& problem = search.problem();
    if (search.settled()) return;

    CriteriaIteration iteration(search);
    double gapToHalve = std::numeric_limits<double>::infinity();
    int lastHalving = 0;
    int lastHope = 0;
    int nearMisses = 0;
    for (int pass = 0;
         pass < mostPasses && pass - lastHalving < patience && pass - lastHope < patienceWithLimits;
         ++pass) {
        const Iterate& current = iteration.aim();
        const bool landed =
            current.isFeasible(problem) &&
            (!problem.limits.empty() || current.score.spend >= problem.budget * (1 - onBudget));
        if (current.gap <= search.wantedGap(iteration.prices()) &&
            (landed || (current.breach(problem) <= narrowMiss && ++nearMisses > 1))) {
            search.submit(current);
            if (search.converged()) return;
        }
        const double remaining = current.gap + current.penalty(problem, iteration.prices());
        if (remaining < gapToHalve / 2) {
            gapToHalve = remaining;
            lastHalving = pass;
        }
        if (problem.limits.empty() || iteration.prices().worth(problem) < mostWorth) {
            lastHope = pass;
        }
        iteration.step();
    }
    search.submit(iteration.aim());
}

Plan draftByOptimalityCriteria(Search& search) {
    constexpr int mostPasses = 12;
    constexpr double shareOfWorth = 1e-3;  // about what its few time points lose anyway
    CriteriaIteration iteration(search);
    while (true) {
        const Iterate& current = iteration.aim();
        if (current.gap <= shareOfWorth * iteration.prices().worth(search.problem())) {
            return iteration.aimedAt();
        }
        if (search.passes() >= mostPasses) return current.plan;
        iteration.step();
    }
}

}  // namespace groundswell
