#include "core/scenario/campaign.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

#include "core/scenario/edges.h"
#include "core/scenario/lever_prices.h"
#include "core/scenario/people_inputs.h"
#include "core/scenario/validation.h"
#include "core/support/input_error.h"
#include "core/support/power.h"

namespace groundswell {
namespace {

/// For a channel g_m (p_m u + b̂_m u^a). For rewards (q + v) c_m(v): the extra referrals, and those
/// that were coming anyway and claim it.
CostCurve costOf(const PriceCurve& outlay, Lever lever, double groupShare, double claimed) {
    if (lever.isChannel()) {
        return {groupShare * outlay.weight, outlay.exponent, groupShare * outlay.linear, 1};
    }
    return {outlay.weight, outlay.exponent + 1, claimed * outlay.weight, outlay.exponent};
}

LeverTerms leverTerms(const Scenario& scenario, const Audience& audience, Lever lever) {
    const LeverSettings& settings = scenario.levers[lever];
    LeverTerms terms{.power = settings.exponent + (lever.isReward() ? 1 : 0)};
    for (std::size_t m = 0; m < audience.groups.size(); ++m) {
        terms.max.push_back(strongestUse(scenario, lever, m));
        terms.min.push_back(std::min(settings.min.at(m), terms.max.back()));
        terms.outlay.push_back(priceCurve(settings, m));
        terms.cost.push_back(
            costOf(terms.outlay.back(), lever, audience.groups[m].share, settings.claimed));
    }
    return terms;
}

/// One offer for everyone must lie within the limits of every group that gets one.
void narrowToOneOffer(LeverTerms& rewards) {
    const auto isPaid = [&](std::size_t m) {
        return rewards.max[m] > 0 && !rewards.outlay[m].isFree();
    };
    double least = 0;
    double most = std::numeric_limits<double>::infinity();
    for (std::size_t m = 0; m < rewards.max.size(); ++m) {
        if (!isPaid(m)) continue;
        least = std::max(least, rewards.outlay[m].at(rewards.min[m]));
        most = std::min(most, rewards.outlay[m].at(rewards.max[m]));
    }
    const bool isFixed = isSameNumber(least, most);
    if (least > most && !isFixed) {
        refuse("word_of_mouth.targeted", "false", "no one offer lies within every group's limits",
               "One offer for everyone cannot lie within the limits of every group. Change the "
               "limits, or let the offer differ by group.");
    }
    for (std::size_t m = 0; m < rewards.max.size(); ++m) {
        if (!isPaid(m)) continue;
        rewards.max[m] = std::min(rewards.max[m], rewards.outlay[m].strengthAt(most));
        rewards.min[m] = isFixed ? rewards.max[m] : rewards.outlay[m].strengthAt(least);
    }
}

}  // namespace

bool covers(const Rule& rule, Lever lever, std::size_t group) {
    return rule.lever.value_or(lever.kind) == lever.kind &&
           rule.channel.value_or(lever.index) == lever.index && rule.namesGroup(group);
}

double Campaign::goalOf(std::span<const double> reachByGroup) const {
    return std::clamp(std::inner_product(worth.begin(), worth.end(), reachByGroup.begin(), 0.0),
                      0.0, 1.0);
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
    campaign.levers = ByLever<LeverTerms>(scenario.levers.channelCount());
    for (const Lever lever : scenario.levers.all()) {
        campaign.levers[lever] = leverTerms(scenario, campaign.audience, lever);
    }
    if (!scenario.reward().targeted) narrowToOneOffer(campaign.levers.reward());
    const double topValue = scenario.value.largest();
    for (std::size_t m = 0; m < campaign.groupCount(); ++m) {
        campaign.worth.push_back(topValue > 0 ? scenario.value.at(m) / topValue : 1);
    }
    campaign.windows = ruleWindows(scenario);
    campaign.stepStarts = stepStarts(scenario, campaign.windows);
    snapToEdges(campaign);
    return campaign;
}

}  // namespace groundswell
