#include "core/scenario/real_prices.h"

#include "core/scenario/facts.h"
#include "core/scenario/lever_prices.h"

namespace groundswell {
namespace {

/// At the paper's budget, steady ads run at about a third of full strength and pay a third of the
/// full price. So this is the markup at which light ads start from the price that was being paid.
constexpr double usualMarkup = 3;

/// In money, for ads that had no price at all.
constexpr double nominalAdPrice = 1;

/// A value for each group that the scenario tells apart.
template <typename ValueOf>
PerGroup forListedGroups(const Scenario& scenario, ValueOf valueOf) {
    PerGroup values;
    for (std::size_t m = 0; m < listedGroups(scenario); ++m) values.each.push_back(valueOf(m));
    return values.each.empty() ? PerGroup{valueOf(0)} : values;
}

void priceFirstAds(Scenario& scenario) {
    const PerGroup light = readFact(scenario, GroupFact::AdPrice);
    const PerGroup full = readFact(scenario, GroupFact::FullAdPrice);
    const PerGroup prices = forListedGroups(scenario, [&](std::size_t m) {
        if (light.at(m) > 0) return light.at(m);
        return full.at(m) > 0 ? full.at(m) / usualMarkup : nominalAdPrice;
    });
    const PerGroup markups = readFact(scenario, GroupFact::AdMarkup);
    const PerGroup wanted = forListedGroups(
        scenario, [&](std::size_t m) { return light.at(m) > 0 ? markups.at(m) : usualMarkup; });
    setFact(scenario, GroupFact::AdPrice, prices);
    setFact(scenario, GroupFact::AdMarkup, wanted);
}

void payEveryReferral(Scenario& scenario) {
    const PerGroup largest = readFact(scenario, GroupFact::LargestReward);
    const PerGroup responses = forListedGroups(scenario, [&](std::size_t m) {
        return largest.at(m) * statedBoost / scenario.reward().max.at(m);
    });
    changeKeepingFacts(scenario, [](Scenario& changed) {
        changed.reward().claimed = 1;
        changed.reward().exponent = 1;
    });
    setFact(scenario, GroupFact::Response, responses);
}

}  // namespace

bool hasFreeFirstAds(const Scenario& scenario) {
    if (scenario.hasNamedChannels()) return false;  // whoever names channels has priced them
    const PerGroup prices = readFact(scenario, GroupFact::AdPrice);
    return forListedGroups(scenario, [&](std::size_t m) {
               return prices.at(m) == 0 ? scenario.channel(0).max.at(m) : 0;
           }).largest() > 0;
}

bool paysOnlyExtraReferrals(const Scenario& scenario) {
    return scenario.reward().claimed == 0 && scenario.reward().max.largest() > 0;
}

void useRealPrices(Scenario& scenario) {
    if (hasFreeFirstAds(scenario)) priceFirstAds(scenario);
    if (paysOnlyExtraReferrals(scenario)) payEveryReferral(scenario);
}

}  // namespace groundswell
