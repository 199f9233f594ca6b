#include "core/scenario/rules_of_thumb.h"

#include <cmath>

#include <fmt/format.h>

#include "core/support/text.h"

namespace groundswell {

double othersToldByEach(const Campaign& campaign) {
    const Scenario& scenario = campaign.scenario;
    const DegreeDistribution& distribution = campaign.audience.distribution;
    const double telling = scenario.spreaderShare * scenario.spreadingRate.mean();
    if (telling == 0 || distribution.meanDegree == 0) return 0;
    // A friend is likelier to be someone with many contacts, one of whom has heard already.
    double otherContacts = 0;
    for (const DegreeClass& each : distribution.classes) {
        otherContacts += each.share * each.degree * (each.degree - 1.0) / distribution.meanDegree;
    }
    const double ending = telling + scenario.stopRate;
    return otherContacts * telling / ending * -std::expm1(-ending * scenario.duration);
}

std::optional<double> budgetToSuit(const Scenario& scenario, double people) {
    constexpr double tolerableFactor = 3;  // within it, the plan keeps its character
    const double factor = people / scenario.display.population;
    if (scenario.budget == 0 || (factor <= tolerableFactor && factor >= 1 / tolerableFactor)) {
        return {};
    }
    return parseNumber(fmt::format("{:.2g}", factor * scenario.display.money(scenario.budget)));
}

}  // namespace groundswell
