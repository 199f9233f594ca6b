#include "core/model/influence.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/model/network_model.h"
#include "core/network/grouping.h"
#include "core/support/crossing.h"

namespace groundswell {
namespace {

/// Each pick takes a pass, so among many ambassadors it adds one for every so many already chosen.
constexpr std::size_t chosenForEachPick = 20;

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

/// The `count` most influential of those who are not `barred`. Of equals, the first in the list.
std::vector<Person> mostInfluential(const std::vector<double>& influence,
                                    const std::vector<bool>& barred, std::size_t count) {
    std::vector<Person> people;
    for (Person person = 0; person < influence.size(); ++person) {
        if (!barred[person]) people.push_back(person);
    }
    std::partial_sort(people.begin(), people.begin() + static_cast<std::ptrdiff_t>(count),
                      people.end(), [&](Person left, Person right) {
                          return std::pair(influence[left], right) >
                                 std::pair(influence[right], left);
                      });
    people.resize(count);
    return people;
}

}  // namespace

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
    std::vector<bool> barred(people);
    for (const Person person : campaign.excluded) barred[person] = true;

    std::vector<Sensitivity> unused;
    double reach = model.differentiate(plan, unused).reach;
    Influence result{model.influence()};
    std::vector<Person> chosen;
    std::vector<double> whenPicked;
    while (chosen.size() < campaign.ambassadorCount) {
        const std::size_t before = chosen.size();
        const std::size_t end = before < named.size() ? named.size() : campaign.ambassadorCount;
        const std::size_t count =
            std::clamp<std::size_t>(before / chosenForEachPick, 1, end - before);
        const std::vector<Person> picks = before < named.size()
                                              ? std::vector(&named[before], &named[before] + count)
                                              : mostInfluential(result.ofPerson, barred, count);
        double foreseen = 0;
        for (const Person person : picks) {
            barred[person] = true;
            chosen.push_back(person);
            whenPicked.push_back(result.ofPerson[person]);
            foreseen += whenPicked.back();
        }
        model.setAmbassadors(chosen);
        const double gain = model.differentiate(plan, unused).reach - reach;
        reach += gain;
        result.ofPerson = model.influence();
        // Returns diminish, so a gain beyond the first order is an error of integration.
        const double delivered =
            foreseen > 0 ? std::clamp(gain * static_cast<double>(people) / foreseen, 0.0, 1.0) : 0;
        for (std::size_t i = before; i < chosen.size(); ++i) {
            result.gains.push_back(delivered * whenPicked[i]);
        }
    }
    for (std::size_t i = 0; i < chosen.size(); ++i) result.ofPerson[chosen[i]] = whenPicked[i];
    campaign.ambassadors = std::move(chosen);
    if (campaign.audience.provisional) {
        setGroups(campaign.audience, *std::get<FileNetwork>(campaign.scenario.network).graph,
                  groupsByInfluence(result.ofPerson, static_cast<int>(campaign.groupCount())));
    }
    return result;
}

}  // namespace groundswell
