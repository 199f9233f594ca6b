#include "core/model/influence.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/model/ambassador_picker.h"
#include "core/model/network_model.h"
#include "core/network/grouping.h"
#include "core/support/crossing.h"

namespace groundswell {
namespace {

/// Steady spending, within a few percent of the budget. Nobody's rank depends on more.
Plan roughlySteadyPlan(const Campaign& campaign, const std::stop_token& stop) {
    const PlanBounds bounds = boundsOf(campaign, blankPlan(campaign));
    const double fees = campaign.ambassadorFees();
    const double money = campaign.scenario.budget - fees;
    if (!(money > 0)) return bounds.lower;
    NetworkModel model(campaign, campaign.calibration, stop);
    // Without any of them, the plan is the same whoever is named, and once all are frozen.
    model.setAmbassadors({});
    constexpr double smallestLogLevel = -30;
    CrossingSearch search{.slope = 2, .lowest = smallestLogLevel, .tolerance = 0.04};
    for (Objective* judge : {model.rough(), static_cast<Objective*>(&model)}) {
        search.guess = findCrossing(
            [&](double logLevel) {
                const double spend = judge->score(bounds.steady(std::exp(logLevel))).spend - fees;
                return std::log(std::max(spend, 0.0) / money);
            },
            search);
    }
    return bounds.steady(std::exp(search.guess));
}

}  // namespace

bool hasPeopleToChoose(const Campaign& campaign) {
    return campaign.audience.provisional || campaign.ambassadorCount > 0;
}

Influence choosePeople(Campaign& campaign, const std::stop_token& stop) {
    Influence result{.steady = roughlySteadyPlan(campaign, stop)};
    if (campaign.ambassadorCount > 0) {
        AmbassadorPicker picker(campaign, result.steady, stop);
        picker.signUp(campaign.ambassadors, campaign.ambassadorCount);
        campaign.ambassadors = picker.chosen();
        result.gains = picker.gains();
    }
    if (campaign.audience.provisional) {
        std::vector<double> influence = firstOrderInfluence(campaign, result.steady, stop);
        for (std::size_t i = 0; i < result.gains.size(); ++i) {
            influence[campaign.ambassadors[i]] = result.gains[i];
        }
        setGroups(campaign.audience, *std::get<FileNetwork>(campaign.scenario.network).graph,
                  groupsByInfluence(influence, static_cast<int>(campaign.groupCount())));
    }
    return result;
}

Plan steadyPlanOf(const Campaign& campaign, const std::stop_token& stop) {
    return campaign.influence ? campaign.influence->steady : roughlySteadyPlan(campaign, stop);
}

std::vector<double> firstOrderInfluence(const Campaign& campaign, const Plan& plan,
                                        const std::stop_token& stop) {
    NetworkModel model(campaign, campaign.calibration, stop);
    std::vector<Sensitivity> unused;
    model.differentiate(plan, unused);
    return model.influence();
}

// The picker's counts are true, but coarse for those who are in few sets. The equations are smooth,
// but run high. So those are scaled to the counts, and each person gets a mean of the two.
std::vector<double> influenceOfEveryone(const Campaign& campaign, const std::stop_token& stop) {
    constexpr double setsLikeTheEquations = 200;
    const Plan steady = steadyPlanOf(campaign, stop);
    std::vector<double> influence = firstOrderInfluence(campaign, steady, stop);
    AmbassadorPicker picker(campaign, steady, stop);
    picker.signUp(campaign.ambassadors, campaign.ambassadors.size());

    double counted = 0;
    for (Person person = 0; person < influence.size(); ++person) {
        counted += picker.gainOf(person).people;
    }
    const double foreseen = std::accumulate(influence.begin(), influence.end(), 0.0);
    const double scale = foreseen > 0 ? counted / foreseen : 0;
    for (Person person = 0; person < influence.size(); ++person) {
        const AmbassadorPicker::Gain gain = picker.gainOf(person);
        influence[person] = std::lerp(scale * influence[person], gain.people,
                                      gain.sets / (gain.sets + setsLikeTheEquations));
    }
    const std::vector<double>& gains =
        campaign.influence ? campaign.influence->gains : picker.gains();
    for (std::size_t i = 0; i < campaign.ambassadors.size(); ++i) {
        influence[campaign.ambassadors[i]] = gains[i];
    }
    return influence;
}

}  // namespace groundswell
