#include "ui/answer/outlay.h"

namespace groundswell {

double shownOutlay(const Campaign& campaign, const Wording& words, Lever lever, std::size_t group,
                   double strength, double time) {
    if (words.isPaper()) return strength;
    if (lever.isReward()) {
        return campaign.scenario.display.moneyPerUnit * campaign.offer(group, strength);
    }
    const double factor = priceFactor(campaign.scenario, lever, time, time) *
                          (time < campaign.today() ? campaign.calibration.pastAdCost : 1);
    return words.spendRate(factor * campaign.levers[lever].cost[group].at(strength).cost);
}

double kindSpend(const Moment& moment, LeverKind kind) {
    return moment.total([kind](const GroupState& group) { return group.spendOn(kind); });
}

std::optional<double> costPerExtraPerson(const Result& result) {
    const Display& display = result.scenario().display;
    const double people = display.people(result.reach() - result.reachWithoutCampaign);
    // Fewer may be no more than the error of the forecast.
    constexpr double fewest = 0.05;
    if (people < fewest) return {};
    return display.money(result.spend()) / people;
}

}  // namespace groundswell
