#include "core/studies/estimate_scale.h"

#include <algorithm>

#include "core/planning/rate_factor.h"
#include "core/planning/settle.h"

namespace groundswell {

EstimateScale::EstimateScale(const Scenario& today, const std::stop_token& stop) {
    if (!plansOnPeople(today)) return;
    try {
        const SolveOptions options{
            .stop = stop, .range = false, .simulate = false, .explainsFloors = false};
        const Result estimate = solve(today, options);
        const Result settled = settleBySimulation(estimate, options);
        ByStrategy<Anchor>& anchors = m_today.emplace();
        for (const Strategy each : allStrategies) {
            anchors[each] = {estimate.reach(each), settled.reach(each)};
        }
        m_withoutCampaign = {estimate.reachWithoutCampaign, settled.reachWithoutCampaign};
    } catch (const InputError&) {
        // Other points of the study may still have a plan.
    } catch (const NoResult&) {
        // Likewise.
    }
}

// A small campaign is off by as much as none, and one as large as today's by as much as that.
double EstimateScale::reach(const Result& point, Strategy strategy, double reach) const {
    if (!m_today) return reach;
    const Anchor& none = (*m_today)[Strategy::None];
    const Anchor& own = (*m_today)[strategy];
    const double least = point.reach(Strategy::None);
    const double leastScaled = atRateTimes(rateFactor(none.estimate, none.simulated), least);
    const double asToday = std::min(least + own.estimate - none.estimate, 1.0);
    const auto scaled = [&](double share) {
        return std::max(atRateTimes(rateFactor(own.estimate, own.simulated), share), leastScaled);
    };
    if (reach >= asToday || !(asToday > least)) return scaled(reach);
    return std::lerp(leastScaled, scaled(asToday),
                     std::max(reach - least, 0.0) / (asToday - least));
}

void EstimateScale::apply(Result& point) const {
    if (!m_today) return;
    const Result estimate = point;
    for (const Strategy each : allStrategies) {
        Score& score = point.plans[each].score;
        if (!(score.reach > 0)) continue;
        const double factor = reach(estimate, each, score.reach) / score.reach;
        score = {factor * score.reach, score.spend, factor * score.goal};
    }
    point.reachWithoutCampaign =
        atRateTimes(rateFactor(m_withoutCampaign.estimate, m_withoutCampaign.simulated),
                    point.reachWithoutCampaign);
    if (estimate.reachWithoutCampaign > 0) {
        point.goalWithoutCampaign *= point.reachWithoutCampaign / estimate.reachWithoutCampaign;
    }
    for (GroupState& group : point.outcome.groups) {
        if (group.informed > 0) group.informed *= point.reach() / estimate.reach();
    }
}

}  // namespace groundswell
