#include "core/scenario/campaign.h"

#include <algorithm>
#include <cmath>

#include "core/scenario/edges.h"
#include "core/scenario/lever_prices.h"
#include "core/scenario/validation.h"

namespace groundswell {
namespace {

/// g_m (p_m u + b̂_m u^a)
CostCurve adCost(const LeverSettings& ads, std::size_t group, double share) {
    return makeCostCurve(share * ads.weights.at(group), ads.exponent,
                         share * ads.basePrice.at(group), 1);
}

/// v c_m(v) for the extra referrals, and c_m(v) more if those that were coming anyway are paid.
CostCurve rewardCost(const Scenario& scenario, std::size_t group) {
    const double price = scenario.relativeCost * scenario.wordOfMouth.weights.at(group);
    const double exponent = scenario.wordOfMouth.exponent;
    return makeCostCurve(price, exponent + 1, scenario.paidFor == PaidFor::Every ? price : 0,
                         exponent);
}

LeverTerms leverTerms(const Scenario& scenario, const Audience& audience, Lever lever) {
    const LeverSettings& settings = scenario.lever(lever);
    const bool direct = lever == Lever::Direct;
    LeverTerms terms{.power = direct ? settings.exponent : settings.exponent + 1};
    for (std::size_t m = 0; m < audience.groups.size(); ++m) {
        terms.max.push_back(strongestUse(scenario, lever, m));
        terms.min.push_back(std::min(settings.min.at(m), terms.max.back()));
        terms.cost.push_back(direct ? adCost(settings, m, audience.groups[m].share)
                                    : rewardCost(scenario, m));
    }
    return terms;
}

}  // namespace

bool covers(const Rule& rule, Lever lever, std::size_t group) {
    return rule.lever.value_or(lever) == lever &&
           (rule.groups.empty() ||
            std::find(rule.groups.begin(), rule.groups.end(), group) != rule.groups.end());
}

double Campaign::offer(std::size_t group, double incentive) const {
    return wordOfMouth.cost[group].price * power(incentive, scenario.wordOfMouth.exponent);
}

double Campaign::incentiveOfOffer(std::size_t group, double offer) const {
    return power(offer / wordOfMouth.cost[group].price, 1 / scenario.wordOfMouth.exponent);
}

Audience makeAudience(const Scenario& scenario) {
    checkAudienceInputs(scenario);
    return splitAudience(degreeDistribution(scenario.network), scenario.groups);
}

Campaign makeCampaign(const Scenario& scenario) {
    Campaign campaign{.scenario = scenario, .audience = makeAudience(scenario)};
    checkScenario(scenario, campaign.audience);
    campaign.direct = leverTerms(scenario, campaign.audience, Lever::Direct);
    campaign.wordOfMouth = leverTerms(scenario, campaign.audience, Lever::WordOfMouth);
    campaign.windows = ruleWindows(scenario);
    campaign.stepStarts = stepStarts(scenario, campaign.windows);
    snapToEdges(campaign.windows, campaign.stepStarts, scenario.duration);
    return campaign;
}

}  // namespace groundswell
