#include "core/planning/search.h"

#include <algorithm>

namespace groundswell {

Search::Search(Objective& model, const Campaign& campaign, const Plan& start, Observer observer)
    : m_model(model),
      m_campaign(campaign),
      m_local(campaign, start.timePoints),
      m_best{.plan = start} {
    differentiate(m_best);
    double gain = 0;
    double cost = 0;
    for (std::size_t i = 0; i < start.values.size(); ++i) {
        const Sensitivity& found = m_best.sensitivities[i];
        gain += found.slope.reach * start.values[i];
        cost += found.ownPrice * start.values[i];
        // No step would ever move a control that has neither price nor effect.
        if (found.slope == Score{} && found.unitCost == 0) m_best.plan.values[i] = 0;
    }
    judge(m_best, gain > 0 && cost > 0 ? gain / cost : 1);
    m_observer = std::move(observer);
    if (m_observer) m_observer(*this, m_best);
}

double Search::wantedGap(double price) const {
    return std::clamp(1e-6 * price * m_campaign.scenario.budget, 1e-12, convergedGap / 2);
}

void Search::differentiate(Iterate& iterate) {
    iterate.score = m_model.differentiate(iterate.plan, iterate.sensitivities);
    ++m_passes;
    if (m_observer) m_observer(*this, iterate);
}

void Search::judge(Iterate& iterate, double priceGuess) {
    m_local.centreOn(iterate.plan, iterate.score, iterate.sensitivities);
    iterate.price = m_local.balance(priceGuess, 0);
    iterate.gap = m_local.gap();
}

void Search::submit(Iterate iterate) {
    if (iterate.score.spend > m_campaign.scenario.budget) {
        iterate.plan = scaledToBudget(m_model, m_campaign, iterate.plan).plan;
        differentiate(iterate);
    }
    judge(iterate, iterate.price > 0 ? iterate.price : m_best.price);
    // Reaches this close differ by integration error, so the gap is the better witness.
    constexpr double noise = 1e-8;
    const double gain = iterate.score.reach - m_best.score.reach;
    if (!affordable() || gain > noise || (gain > -noise && iterate.gap < m_best.gap)) {
        m_best = std::move(iterate);
    }
}

}  // namespace groundswell
