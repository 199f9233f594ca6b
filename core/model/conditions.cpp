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
    conditions.outside.resize(campaign.groupCount());
    double eventFactor = 1;
    if (const std::vector<Spell>& spells = calibration.spells; !spells.empty()) {
        const Spell& spell = *std::prev(
            std::partition_point(spells.begin() + 1, spells.end(),
                                 [time](const Spell& each) { return each.from <= time; }));
        conditions.talk *= spell.talk;
        for (const Lever channel : campaign.levers.channels()) {
            conditions.levers[channel].effect *= spell.channels[channel.index];
        }
        std::fill(conditions.outside.begin(), conditions.outside.end(), spell.outside);
        eventFactor = spell.events;
    }
    for (const Event& event : campaign.scenario.events) {
        if (!event.holdsAt(time)) continue;
        conditions.talk *= event.spreadingRate;
        for (std::size_t m = 0; m < campaign.groupCount(); ++m) {
            conditions.outside[m] += eventFactor * event.outside.at(m);
        }
        for (const Lever channel : campaign.levers.channels()) {
            if (event.changesPriceOf(channel)) conditions.levers[channel].price *= event.price;
        }
    }
    return conditions;
}

std::vector<double> conditionEdges(const Campaign& campaign, const Calibration& calibration) {
    std::vector<double> edges;
    if (!calibration.rewardCostOfStep.empty()) edges = campaign.scenario.progress->plan.times;
    edges.push_back(campaign.today());
    for (const Spell& spell : calibration.spells) edges.push_back(spell.from);
    for (const Event& event : campaign.scenario.events) {
        for (const std::optional<double> end : {event.from, event.to}) {
            if (end && *end < campaign.scenario.duration) edges.push_back(*end);
        }
    }
    std::sort(edges.begin(), edges.end());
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
