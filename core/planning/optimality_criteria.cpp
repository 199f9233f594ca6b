#include <algorithm>
#include <array>
#include <cmath>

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
        : m_search(search),
          m_current(search.best()),
          m_trial{.plan = m_current.plan},
          m_local(search.campaign(), m_current.plan.timePoints),
          // A nearly linear cost has little curvature of its own, so its steps always need some
          // damping.
          m_leastDamping(search.campaign().direct.power < 1.2 ? 1e-5 : 0),
          m_damping(m_leastDamping > 0 ? 0.3 : 0) {
        m_recent.fill(m_current.score);
        m_local.centreOn(m_current.plan, m_current.score, m_current.sensitivities);
    }

    /// Works out the next step. Returns the plan that it starts from, with its price and gap.
    const Iterate& aim() {
        m_price = m_local.balance(m_current.price, m_damping);
        if (m_price > 1e-100) m_current.price = m_price;
        m_current.gap = m_local.gap();
        return m_current;
    }

    double price() const { return m_price; }

    const Plan& aimedAt() {
        m_local.move(m_trial.plan);
        return m_trial.plan;
    }

    void step() {
        aimedAt();
        m_search.differentiate(m_trial);
        const double seen = m_local.dampingSeenIn(m_trial.sensitivities);
        const auto merit = [this](const Score& score) {
            return score.reach - m_price * score.spend;
        };
        const bool acceptable = std::any_of(
            m_recent.begin(), m_recent.end(),
            [&](const Score& earlier) { return merit(m_trial.score) >= merit(earlier) - 1e-12; });
        if (acceptable) {
            m_trial.price = m_current.price;
            std::swap(m_current, m_trial);
            m_recent[m_search.passes() % m_recent.size()] = m_current.score;
            m_local.centreOn(m_current.plan, m_current.score, m_current.sensitivities);
            m_damping = std::max(seen, m_leastDamping);
        } else {
            m_damping = std::max({seen, 4 * m_damping, 1e-3});
        }
    }

private:
    Search& m_search;
    Iterate m_current;
    Iterate m_trial;
    LocalModel m_local;
    std::array<Score, 10> m_recent;
    double m_leastDamping;
    double m_damping;
    double m_price = 0;
};

}  // namespace

void iterateOptimalityCriteria(Search& search) {
    constexpr int mostPasses = 2000;
    constexpr int patience = 300;  // passes without halving the gap
    const double budget = search.campaign().scenario.budget;
    if (search.settled()) return;

    CriteriaIteration iteration(search);
    double gapToHalve = search.best().gap;
    int lastHalving = 0;
    int nearMisses = 0;
    for (int pass = 0; pass < mostPasses && pass - lastHalving < patience; ++pass) {
        const Iterate& current = iteration.aim();
        const double spend = current.score.spend;
        // One more step is a cheaper way onto the budget than scaling the plan.
        const bool onBudget = spend <= budget && spend >= budget * (1 - 2e-7);
        if (current.gap <= search.wantedGap(iteration.price()) &&
            (onBudget || (spend <= budget * (1 + 1e-4) && ++nearMisses > 1))) {
            search.submit(current);
            if (search.converged()) return;
        }
        if (current.gap < gapToHalve / 2) {
            gapToHalve = current.gap;
            lastHalving = pass;
        }
        iteration.step();
    }
    search.submit(iteration.aim());
}

Plan draftByOptimalityCriteria(Search& search) {
    constexpr int mostPasses = 12;
    const double budget = search.campaign().scenario.budget;
    CriteriaIteration iteration(search);
    while (true) {
        const Iterate& current = iteration.aim();
        if (current.gap <= 1e-3 * iteration.price() * budget) return iteration.aimedAt();
        if (search.passes() >= mostPasses) return current.plan;
        iteration.step();
    }
}

}  // namespace groundswell
