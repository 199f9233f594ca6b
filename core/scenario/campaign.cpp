#include "core/scenario/campaign.h"

#include "core/scenario/lever_prices.h"
#include "core/scenario/validation.h"

namespace groundswell {
namespace {

LeverTerms leverTerms(const Scenario& scenario, const Audience& audience, Lever lever) {
    const LeverSettings& settings = scenario.lever(lever);
    const bool direct = lever == Lever::Direct;
    LeverTerms terms{.power = direct ? settings.exponent : settings.exponent + 1};
    for (std::size_t m = 0; m < audience.groups.size(); ++m) {
        terms.max.push_back(strongestUse(scenario, lever, m));
        terms.price.push_back(settings.weights.at(m) *
                              (direct ? audience.groups[m].share : scenario.relativeCost));
    }
    return terms;
}

}  // namespace

Audience makeAudience(const Scenario& scenario) {
    checkAudienceInputs(scenario);
    return splitAudience(degreeDistribution(scenario.network), scenario.groups);
}

Campaign makeCampaign(const Scenario& scenario) {
    Campaign campaign{.scenario = scenario, .audience = makeAudience(scenario)};
    checkScenario(scenario, campaign.audience);
    campaign.direct = leverTerms(scenario, campaign.audience, Lever::Direct);
    campaign.wordOfMouth = leverTerms(scenario, campaign.audience, Lever::WordOfMouth);
    return campaign;
}

}  // namespace groundswell
