#include "core/model/conditions.h"

#include <algorithm>

namespace groundswell {
namespace {

double pastRewardPrice(const Campaign& campaign, const Calibration& calibration, double time) {
    if (calibration.rewardCostOfStep.empty()) return calibration.pastRewardCost;
    const std::vector<double>& starts = campaign.scenario.progress->plan.times;
    const auto next = std::upper_bound(starts.begin(), starts.end(), time);
    return calibration.rewardCostOfStep[next - starts.begin() - 1];
}

}  // namespace

Conditions conditionsAt(const Campaign& campaign, const Calibration& calibration, double time) {
    const bool isPast = time < campaign.today();
    Conditions conditions{
        .talk = calibration.spreadingRate,
        .levers = ByLever<Conditions::OfLever>(
            campaign.channelCount(), {calibration.direct, isPast ? calibration.pastAdCost : 1})};
    conditions.levers.reward() = {1, isPast ? pastRewardPrice(campaign, calibration, time) : 1};
    return conditions;
}

std::vector<double> conditionEdges(const Campaign& campaign, const Calibration& calibration) {
    std::vector<double> edges;
    if (!calibration.rewardCostOfStep.empty()) edges = campaign.scenario.progress->plan.times;
    edges.push_back(campaign.today());
    return edges;
}

double strongestTalk(const Campaign& campaign, const Calibration& calibration) {
    double talk = conditionsAt(campaign, calibration, 0).talk;
    for (const double edge : conditionEdges(campaign, calibration)) {
        talk = std::max(talk, conditionsAt(campaign, calibration, edge).talk);
    }
    return talk;
}

}  // namespace groundswell
