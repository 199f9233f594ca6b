#include "core/scenario/rules_of_thumb.h"

#include <cmath>
#include <limits>

#include <fmt/format.h>

#include "core/support/crossing.h"
#include "core/support/text.h"

namespace groundswell {

namespace {

/// The chance that a link passes the message on, unpaid, before its teller stops or the time is up.
double chanceOfTelling(const Scenario& scenario, double time) {
    const double telling = scenario.spreaderShare * scenario.spreadingRate.mean();
    if (telling == 0) return 0;
    const double ending = telling + scenario.stopRate;
    return telling / ending * -std::expm1(-ending * time);
}

}  // namespace

double othersBroughtByEach(const Campaign& campaign) {
    const Scenario& scenario = campaign.scenario;
    const double time =
        scenario.stopRate > 0 ? std::numeric_limits<double>::infinity() : scenario.duration;
    return campaign.audience.distribution.meanDegree * chanceOfTelling(scenario, time);
}

bool growsByItself(const Campaign& campaign) {
    const DegreeDistribution& distribution = campaign.audience.distribution;
    // A friend is likelier to be someone with many contacts, one of whom has heard already.
    double otherContacts = 0;
    for (const DegreeClass& each : distribution.classes) {
        otherContacts += each.share * each.degree * (each.degree - 1.0);
    }
    return otherContacts * chanceOfTelling(campaign.scenario, campaign.scenario.duration) >
           distribution.meanDegree;
}

std::optional<double> rateToBring(Campaign campaign, double others) {
    const auto excess = [&](double logRate) {
        campaign.scenario.spreadingRate =
            RateCurve::steady(std::exp(logRate) / campaign.scenario.duration);
        return std::log(othersBroughtByEach(campaign) / others);
    };
    constexpr double highest = 5;
    if (!(excess(highest) > 0)) return {};
    return std::exp(findCrossing(excess, {.lowest = -30, .highest = highest, .tolerance = 1e-9})) /
           campaign.scenario.duration;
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
