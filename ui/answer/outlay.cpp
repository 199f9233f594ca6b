#include "ui/answer/outlay.h"

namespace groundswell {

double shownOutlay(const Campaign& campaign, const Wording& words, Lever lever, std::size_t group,
                   double strength, double time) {
    if (words.isPaper()) return strength;
    if (lever == Lever::WordOfMouth) {
        return campaign.scenario.display.moneyPerUnit * campaign.offer(group, strength);
    }
    const double factor = time < campaign.today() ? campaign.calibration.pastCost[0] : 1;
    return words.spendRate(factor * campaign.direct.cost[group].at(strength).cost);
}

double leverSpend(const Moment& moment, Lever lever) {
    return moment.total(lever == Lever::Direct ? &GroupState::directSpend
                                               : &GroupState::wordOfMouthSpend);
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
