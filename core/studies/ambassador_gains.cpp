#include "core/studies/ambassador_gains.h"

#include <algorithm>
#include <map>
#include <numeric>

#include "core/model/ambassador_picker.h"
#include "core/model/influence.h"
#include "core/network/people.h"
#include "core/planning/solve.h"
#include "core/support/input_error.h"

namespace groundswell {
namespace {

std::vector<Person> withMostContacts(const Campaign& campaign, std::size_t count) {
    const Graph& graph = *contactListOf(campaign.scenario.network)->graph;
    std::vector<bool> barred(graph.personCount());
    for (const Person person : campaign.excluded) barred[person] = true;
    std::vector<Person> people(graph.personCount());
    std::iota(people.begin(), people.end(), 0);
    std::erase_if(people, [&](Person person) { return barred[person]; });
    std::partial_sort(people.begin(), people.begin() + static_cast<std::ptrdiff_t>(count),
                      people.end(), [&](Person left, Person right) {
                          return std::pair(graph.degree(left), right) >
                                 std::pair(graph.degree(right), left);
                      });
    people.resize(count);
    return people;
}

/// Begins with `first`, and picks the rest of `count`.
Recruits recruit(const Campaign& campaign, const Plan& steady, const std::vector<Person>& first,
                 std::size_t count, const std::stop_token& stop) {
    AmbassadorPicker picker(campaign, steady, stop);
    picker.signUp(first, count);
    return {picker.chosen(), picker.gains()};
}

/// All zeros if there is no plan with so many.
Score scoreWith(Scenario scenario, int count, bool simulate, const std::stop_token& stop) {
    scenario.ambassadors.count = count;
    try {
        return solve(scenario, {.stop = stop,
                                .baselines = false,
                                .range = false,
                                .simulate = simulate,
                                .explainsFloors = false})
            .plans[Strategy::Optimal]
            .score;
    } catch (const InputError&) {
        return {};  // The budget or the list has no room for them.
    } catch (const NoResult&) {
        return {};  // The rules need the money.
    }
}

}  // namespace

double Recruits::gainOfFirst(std::size_t count) const {
    return std::accumulate(gains.begin(), gains.begin() + static_cast<std::ptrdiff_t>(count), 0.0);
}

AmbassadorGains ambassadorGains(const Result& result, std::size_t further,
                                const std::stop_token& stop) {
    const Campaign& campaign = *result.campaign;
    AmbassadorGains gains{.signedUp = campaign.ambassadors.size()};
    const std::size_t count =
        std::min(gains.signedUp + further,
                 campaign.audience.groupOfPerson.size() - campaign.excluded.size());
    if (count == 0) return gains;
    const Plan steady = steadyPlanOf(campaign, stop);
    gains.picked = recruit(campaign, steady, campaign.ambassadors, count, stop);
    gains.bestConnected = recruit(campaign, steady, withMostContacts(campaign, count), count, stop);
    if (campaign.influence) {
        const std::vector<double>& own = campaign.influence->gains;
        std::copy(own.begin(), own.end(), gains.picked.gains.begin());
    }

    return gains;
}

// Each further ambassador adds less, and leaves less money, which then buys more. So there is one
// peak, which is climbed in steps that grow while they gain, and shrink once they do not.
std::optional<AmbassadorCount> bestAmbassadorCount(const Result& result,
                                                   const std::stop_token& stop) {
    const Scenario& scenario = result.scenario();
    if (!plansOnPeople(scenario) || scenario.progress || scenario.ambassadors.price == 0) return {};
    std::map<int, double> goals;
    const auto goalWith = [&](int count) {
        if (!goals.contains(count)) goals[count] = scoreWith(scenario, count, false, stop).goal;
        return goals[count];
    };
    const int today = scenario.ambassadors.count;
    const auto named = static_cast<int>(scenario.ambassadors.names.size());
    // The peak is flat, so a tenth of the number is near enough.
    constexpr int finestShare = 10;
    int best = today;
    for (int step = std::max(today / 2, 4), heading = 1; step > best / finestShare;) {
        const int from = best;
        for (const int way : {heading, -heading}) {
            const int next = std::clamp(from + way * step, named, mostAmbassadors);
            if (best != from || goalWith(next) <= goalWith(from)) continue;
            best = next;
            heading = way;
        }
        step = best == from ? step / 2 : step + step / 2;
    }
    if (best == today) return AmbassadorCount{today};
    const Score found = scoreWith(scenario, best, !result.isEstimate(), stop);
    if (found.goal <= result.goal()) return AmbassadorCount{today};
    return AmbassadorCount{best, scenario.display.people(found.reach - result.reach())};
}

}  // namespace groundswell
