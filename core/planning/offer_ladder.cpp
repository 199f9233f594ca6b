#include "core/planning/offer_ladder.h"

#include <algorithm>
#include <cmath>

namespace groundswell {

OfferLadder::OfferLadder(const Campaign& campaign, std::size_t group, double lower, double upper)
    : m_campaign(&campaign), m_group(group), m_lower(lower), m_upper(upper) {
    constexpr double rounding = 1e-9;  // of a multiple: a limit of $5 must admit 10 × $0.50
    m_fewest = std::ceil(multiples(lower) - rounding);
    m_most = std::floor(multiples(upper) + rounding);
}

double OfferLadder::multiples(double incentive) const {
    return m_campaign->offer(m_group, incentive) / m_campaign->scenario.reward().roundTo;
}

Rung OfferLadder::top() const {
    constexpr double mostRungs = 1e15;
    return hasMultiple() ? std::llround(std::min(m_most - m_fewest, mostRungs)) : 1;
}

double OfferLadder::incentive(Rung rung) const {
    if (!hasMultiple()) return rung == 0 ? m_lower : m_upper;
    const double offer =
        m_campaign->scenario.reward().roundTo * (m_fewest + static_cast<double>(rung));
    return std::clamp(m_campaign->incentiveOfOffer(m_group, offer), m_lower, m_upper);
}

Rung OfferLadder::nearest(double incentive) const {
    const double wanted = multiples(incentive);
    if (!hasMultiple()) return 2 * wanted >= multiples(m_lower) + multiples(m_upper) ? 1 : 0;
    return std::llround(std::clamp(wanted - m_fewest, 0.0, static_cast<double>(top())));
}

std::vector<OfferChoice> offerChoicesOf(const Problem& problem, const FreeStrengths& strengths) {
    const Plan& grid = problem.bounds.lower;
    std::vector<OfferChoice> choices;
    for (const FreeStrength& strength : strengths) {
        const std::size_t cell = strength.lead();
        if (!grid.leverOf(cell).isReward() || problem.costOf(cell).isFree()) continue;
        choices.push_back(
            {strength,
             {*problem.campaign, grid.groupOf(cell), strength.lower(), strength.upper()}});
    }
    return choices;
}

}  // namespace groundswell
