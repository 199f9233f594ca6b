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

/// Each measurement takes a pass. On a short list that is no time, and elsewhere one serves for
/// several picks: the more, the more have been chosen.
std::size_t mostPicksAtOnce(std::size_t people, std::size_t chosen) {
    constexpr std::size_t shortList = 500;
    constexpr std::size_t usualPicks = 3;
    constexpr std::size_t chosenForEachPick = 20;
    return std::max(chosen / chosenForEachPick, people <= shortList ? 1 : usualPicks);
}

/// Steady spending, within a few percent of the budget. Nobody's rank depends on more.
Plan roughlySteadyPlan(NetworkModel& model, const Campaign& campaign) {
    const PlanBounds bounds = boundsOf(campaign, blankPlan(campaign));
    const double fees = campaign.ambassadorFees();
    const double money = campaign.scenario.budget - fees;
    if (!(money > 0)) return bounds.lower;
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

/// It passes over those who are ambassadors already, or are ruled out.
AmbassadorPicker pickerOf(const Campaign& campaign) {
    std::vector<bool> barred(campaign.audience.groupOfPerson.size());
    for (const Person person : campaign.excluded) barred[person] = true;
    for (const Person person : campaign.ambassadors) barred[person] = true;
    return {*std::get<FileNetwork>(campaign.scenario.network).graph, std::move(barred)};
}

/// Returns diminish, so a gain beyond the first order is an error of integration.
double shareDelivered(double gain, double foreseen) {
    return foreseen > 0 ? std::clamp(gain / foreseen, 0.0, 1.0) : 0;
}

}  // namespace

void Influence::scale(double factor) {
    for (double& each : ofPerson) each *= factor;
    for (double& each : gains) each *= factor;
    gainOfNext *= factor;
}

Influence asDelivered(Influence influence, const Campaign& campaign, const std::stop_token& stop) {
    const std::size_t people = influence.ofPerson.size();
    std::vector<Person> chosen = campaign.ambassadors;
    const std::size_t count = std::min(mostPicksAtOnce(people, chosen.size()),
                                       people - chosen.size() - campaign.excluded.size());
    double foreseen = 0;
    for (const AmbassadorPicker::Pick& pick : pickerOf(campaign).pick(influence.ofPerson, count)) {
        chosen.push_back(pick.person);
        influence.next.push_back(pick.person);
        foreseen += pick.influence;
    }
    if (foreseen > 0) {
        NetworkModel model(campaign, campaign.calibration, stop);
        const double before = model.score(influence.steady).goal;
        model.setAmbassadors(chosen);
        const double gain = model.score(influence.steady).goal - before;
        const double delivered = shareDelivered(gain * static_cast<double>(people), foreseen);
        for (double& each : influence.ofPerson) each *= delivered;
        influence.gainOfNext = delivered * foreseen;
    }
    for (std::size_t i = 0; i < influence.gains.size(); ++i) {
        influence.ofPerson[campaign.ambassadors[i]] = influence.gains[i];
    }
    return influence;
}

bool hasPeopleToChoose(const Campaign& campaign) {
    return campaign.audience.provisional || campaign.ambassadorCount > 0;
}

Influence choosePeople(Campaign& campaign, const std::stop_token& stop) {
    NetworkModel model(campaign, campaign.calibration, stop);
    // Measured without any of them, the plan is the same whoever is named, and once all are frozen.
    model.setAmbassadors({});
    const Plan plan = roughlySteadyPlan(model, campaign);
    const std::size_t people = campaign.audience.groupOfPerson.size();
    const std::vector<Person>& named = campaign.ambassadors;
    const Graph& graph = *std::get<FileNetwork>(campaign.scenario.network).graph;
    AmbassadorPicker picker = pickerOf(campaign);

    std::vector<Sensitivity> unused;
    double reach = model.differentiate(plan, unused).goal;
    Influence result{.ofPerson = model.influence(), .steady = plan};
    std::vector<Person> chosen;
    std::vector<double> whenPicked;
    while (chosen.size() < campaign.ambassadorCount) {
        const std::size_t before = chosen.size();
        const std::size_t end = before < named.size() ? named.size() : campaign.ambassadorCount;
        const std::size_t count = std::min(mostPicksAtOnce(people, before), end - before);
        std::vector<AmbassadorPicker::Pick> picks;
        if (before >= named.size()) picks = picker.pick(result.ofPerson, count);
        for (std::size_t i = before; i < std::min(before + count, named.size()); ++i) {
            picks.push_back({named[i], result.ofPerson[named[i]]});
        }
        double foreseen = 0;
        for (const AmbassadorPicker::Pick& pick : picks) {
            chosen.push_back(pick.person);
            whenPicked.push_back(pick.influence);
            foreseen += pick.influence;
        }
        model.setAmbassadors(chosen);
        const double gain = model.differentiate(plan, unused).goal - reach;
        reach += gain;
        result.ofPerson = model.influence();
        const double delivered = shareDelivered(gain * static_cast<double>(people), foreseen);
        for (std::size_t i = before; i < chosen.size(); ++i) {
            result.gains.push_back(delivered * whenPicked[i]);
        }
    }
    for (std::size_t i = 0; i < chosen.size(); ++i) result.ofPerson[chosen[i]] = whenPicked[i];
    campaign.ambassadors = std::move(chosen);
    if (campaign.audience.provisional) {
        setGroups(campaign.audience, graph,
                  groupsByInfluence(result.ofPerson, static_cast<int>(campaign.groupCount())));
    }
    return result;
}

}  // namespace groundswell
