#include "ui/answer/outlay.h"

namespace groundswell {

double shownOutlay(const Campaign& campaign, const Wording& words, Lever lever, std::size_t group,
                   double strength, double time) {
    if (words.isPaper()) return strength;
    if (lever.isReward()) {
        return campaign.scenario.display.moneyPerUnit * campaign.offer(group, strength);
    }
    const double factor = time < campaign.today() ? campaign.calibration.pastAdCost : 1;
    return words.spendRate(factor * campaign.levers.channel(0).cost[group].at(strength).cost);
}

double leverSpend(const Moment& moment, Lever lever) {
    return moment.spend(lever);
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
