#include "core/studies/ambassador_gains.h"

#include <algorithm>
#include <numeric>

#include "core/model/influence.h"
#include "core/network/people.h"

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

/// Begins with `first`, and picks the rest of `count`. The fees stay as they are, and so does the
/// money for the rest of the plan, so that the campaign's own keep their gains.
Recruits recruit(Campaign campaign, std::vector<Person> first, std::size_t count,
                 const std::stop_token& stop) {
    campaign.ambassadors = std::move(first);
    campaign.ambassadorCount = count;
    Influence influence = choosePeople(campaign, stop);
    return {std::move(campaign.ambassadors), std::move(influence.gains)};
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
    gains.picked = recruit(campaign, campaign.ambassadors, count, stop);
    gains.bestConnected = recruit(campaign, withMostContacts(campaign, count), count, stop);
    if (campaign.influence) {
        const std::vector<double>& own = campaign.influence->gains;
        std::copy(own.begin(), own.end(), gains.picked.gains.begin());
    }
    const double factor = result.simulation ? result.simulation->gainFactor : 1;
    for (Recruits* recruits : {&gains.picked, &gains.bestConnected}) {
        for (double& gain : recruits->gains) gain *= factor;
    }
    // A fee takes price / N from the budget, and reach is a share of the same N.
    if (const double price = campaign.scenario.ambassadors.price;
        price > 0 && result.marginalReach) {
        gains.feeBuys = *result.marginalReach * price;
    }
    return gains;
}

}  // namespace groundswell
