#include "core/scenario/campaign.h"

#include <algorithm>
#include <cmath>

#include "core/scenario/edges.h"
#include "core/scenario/lever_prices.h"
#include "core/scenario/people_inputs.h"
#include "core/scenario/validation.h"
#include "core/support/power.h"

namespace groundswell {
namespace {

/// g_m (p_m u + b̂_m u^a)
CostCurve adCost(const LeverSettings& ads, std::size_t group, double share) {
    return {share * ads.weights.at(group), ads.exponent, share * ads.basePrice.at(group), 1};
}

/// v c_m(v) for the extra referrals, and c_m(v) more if those that were coming anyway are paid.
CostCurve rewardCost(const Scenario& scenario, std::size_t group) {
    const double price = scenario.relativeCost * scenario.wordOfMouth.weights.at(group);
    const double exponent = scenario.wordOfMouth.exponent;
    return {price, exponent + 1, scenario.paidFor == PaidFor::Every ? price : 0, exponent};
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
    return wordOfMouth.cost[group].price() * power(incentive, scenario.wordOfMouth.exponent);
}

double Campaign::incentiveOfOffer(std::size_t group, double offer) const {
    return power(offer / wordOfMouth.cost[group].price(), 1 / scenario.wordOfMouth.exponent);
}

double Campaign::ambassadorFees() const {
    if (ambassadorsPaid == 0) return 0;
    return static_cast<double>(ambassadorsPaid) * scenario.ambassadors.price /
           static_cast<double>(audience.groupOfPerson.size());
}

bool plansOnPeople(const Scenario& scenario) {
    return scenario.model == ModelKind::Network;
}

Campaign withoutAmbassadors(Campaign campaign) {
    campaign.ambassadors.clear();
    campaign.ambassadorCount = campaign.ambassadorsPaid = 0;
    return campaign;
}

Audience makeAudience(const Scenario& scenario, const std::stop_token& stop) {
    checkAudienceInputs(scenario);
    checkPeopleInputs(scenario);
    if (plansOnPeople(scenario)) return audienceOfPeople(scenario, stop);
    return splitAudience(degreeDistribution(scenario.network), scenario.groups);
}

Campaign makeCampaign(const Scenario& stated, const std::stop_token& stop) {
    Campaign campaign{.scenario = stated, .audience = makeAudience(stated, stop)};
    const Scenario& scenario = campaign.scenario;
    const std::size_t people = campaign.audience.groupOfPerson.size();
    if (people > 0) campaign.scenario.display.population = static_cast<double>(people);
    checkScenario(scenario, campaign.audience);
    if (people > 0) nameAmbassadors(campaign);
    campaign.direct = leverTerms(scenario, campaign.audience, Lever::Direct);
    campaign.wordOfMouth = leverTerms(scenario, campaign.audience, Lever::WordOfMouth);
    campaign.windows = ruleWindows(scenario);
    campaign.stepStarts = stepStarts(scenario, campaign.windows);
    snapToEdges(campaign.windows, campaign.stepStarts, scenario.duration);
    return campaign;
}

}  // namespace groundswell
