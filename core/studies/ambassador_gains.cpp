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

/// A fee takes price / N from the budget, and reach is a share of the same N. `factor` takes the
/// equations' people to simulated ones.
std::optional<double> peopleForAFee(const Result& result, double factor) {
    const double price = result.scenario().ambassadors.price;
    if (price == 0 || !result.marginalReach) return {};
    return factor * *result.marginalReach * price;
}

double factorOf(const Result& result) {
    return result.simulation ? result.simulation->gainFactor : 1;
}

/// Plans with one number of ambassadors after another.
class CountTrials {
public:
    CountTrials(const Result& today, std::stop_token stop)
        : m_today(today), m_stop(std::move(stop)) {}

    struct Trial {
        std::vector<double> gains;      ///< Empty if there is no plan with so many.
        std::optional<double> feeBuys;  ///< With the money that they leave.
    };

    const Trial& with(int count) {
        const auto [entry, isNew] = m_trials.try_emplace(count);
        if (!isNew) return entry->second;
        Scenario scenario = m_today.scenario();
        scenario.ambassadors.count = count;
        try {
            const Result result = solve(scenario, {.stop = m_stop,
                                                   .baselines = false,
                                                   .range = false,
                                                   .simulate = false,
                                                   .explainsFloors = false});
            entry->second.feeBuys = peopleForAFee(result, factorOf(m_today));
            if (count > 0) entry->second.gains = result.campaign->influence->gains;
        } catch (const InputError&) {
            // The budget or the list has no room for so many.
        } catch (const NoResult&) {
            // The rules need the money.
        }
        return entry->second;
    }

    bool lastPays(int count) {
        const Trial& trial = with(count);
        return !trial.gains.empty() && trial.feeBuys && trial.gains.back() > *trial.feeBuys;
    }

private:
    const Result& m_today;
    std::stop_token m_stop;
    std::map<int, Trial> m_trials;
};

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
    gains.feeBuys = peopleForAFee(result, factorOf(result));
    return gains;
}

// Each further ambassador adds less, and leaves less money, which then buys more. So there is one
// crossing, which is bracketed in doubling steps and then halved.
std::optional<AmbassadorCount> bestAmbassadorCount(const Result& result,
                                                   const std::stop_token& stop) {
    const Scenario& scenario = result.scenario();
    if (!plansOnPeople(scenario) || scenario.progress || scenario.ambassadors.price == 0) return {};
    CountTrials trials(result, stop);
    const int today = scenario.ambassadors.count;
    int paying = static_cast<int>(scenario.ambassadors.names.size());
    int losing = std::max(today, paying + 1);
    while (losing <= mostAmbassadors && trials.lastPays(losing)) {
        paying = losing;
        losing = std::min(2 * losing + 2, mostAmbassadors + 1);
    }
    while (losing - paying > 1) {
        const int middle = std::midpoint(paying, losing);
        (trials.lastPays(middle) ? paying : losing) = middle;
    }

    const CountTrials::Trial& fewer = trials.with(std::min(today, paying));
    const CountTrials::Trial& more = trials.with(std::max(today, paying));
    const double feeBuys = std::midpoint(fewer.feeBuys.value_or(0),
                                         more.feeBuys.value_or(2 * fewer.feeBuys.value_or(0)));
    double gain = 0;
    for (std::size_t i = fewer.gains.size(); i < more.gains.size(); ++i) {
        gain += more.gains[i] - feeBuys;
    }
    return AmbassadorCount{paying, std::max(paying > today ? gain : -gain, 0.0)};
}

}  // namespace groundswell
