#include "core/tracking/referral_record.h"

#include <algorithm>
#include <cmath>
#include <map>

#include <fmt/format.h>

#include "core/scenario/campaign.h"
#include "core/scenario/money_text.h"
#include "core/scenario/parameters.h"
#include "core/scenario/rules_of_thumb.h"
#include "core/support/input_error.h"

namespace groundswell {

// A customer of age a has brought K (1 − exp(−a / τ)) so far. For any τ the likeliest K follows
// from the number of referrals, which leaves a search along τ.
WordOfMouth learnWordOfMouth(const std::vector<Customer>& customers) {
    std::map<double, double> joined;  // by day
    double referrals = 0;
    double dated = 0;
    double delays = 0;
    for (const Customer& each : customers) {
        if (each.day) ++joined[*each.day];
        if (!each.referrer) continue;
        ++referrals;
        const std::optional<double>& from = customers[*each.referrer].day;
        if (!each.day || !from) continue;
        ++dated;
        delays += std::max(*each.day - *from, 0.0);
    }
    if (dated == 0 || joined.size() < 2) {
        return {referrals / static_cast<double>(std::max<std::size_t>(customers.size(), 1))};
    }

    const double end = joined.rbegin()->first + 0.5;
    double people = 0;
    for (const auto& [day, count] : joined) people += count;
    const auto spent = [&](double talkDays) {
        double sum = 0;
        for (const auto& [day, count] : joined) sum -= count * std::expm1(-(end - day) / talkDays);
        return sum;
    };
    // Beyond the length of the record, longer talk and more of it cannot be told apart.
    const double longest = end - joined.begin()->first;
    constexpr double shortest = 0.25;
    constexpr int tries = 2000;
    double best = shortest;
    double mostLikely = -std::numeric_limits<double>::infinity();
    for (int i = 0; i <= tries; ++i) {
        const double talkDays =
            shortest * std::pow(longest / shortest, static_cast<double>(i) / tries);
        const double likelihood = -dated * std::log(talkDays * spent(talkDays)) - delays / talkDays;
        if (likelihood > mostLikely) best = talkDays;
        mostLikely = std::max(mostLikely, likelihood);
    }
    // Referrals whose own date is missing are still the work of those who have one.
    const auto byDated = std::count_if(
        customers.begin(), customers.end(),
        [&](const Customer& each) { return each.referrer && customers[*each.referrer].day; });
    return {static_cast<double>(byDated) / spent(best), best, 1 - spent(best) / people,
            best > 0.99 * longest};
}

void applyWordOfMouth(Scenario& scenario, const WordOfMouth& learnt, std::size_t customers) {
    if (!scenario.progress && !plansOnPeople(scenario)) {
        if (static_cast<double>(customers) >= scenario.display.population) {
            throw InputError(fmt::format(
                "The list has {} customers, and the market only {} people. Raise People first.",
                countText(static_cast<double>(customers)), countText(scenario.display.population)));
        }
        scenario.initialReach = static_cast<double>(customers) / scenario.display.population;
        if (learnt.talkDays) scenario.initialTalking = learnt.stillTalking;
    }
    if (learnt.talkDays) {
        // To a tenth of a day, which is finer than any list can tell.
        const double days =
            *learnt.talkDays < 1 ? *learnt.talkDays : std::round(10 * *learnt.talkDays) / 10;
        parameter("planner.talk_days").planner.set(scenario, days);
    }
    const std::optional<double> rate =
        learnt.brings > 0 ? rateToBring(makeCampaign(scenario), learnt.brings) : 0.0;
    if (!rate) {
        throw InputError(
            "People have too few contacts, or too few of them talk, to bring so many.");
    }
    const double mean = scenario.spreadingRate.mean();
    if (mean == 0) scenario.spreadingRate = RateCurve::steady(*rate);
    for (RateCurve::Corner& corner : scenario.spreadingRate.corners) {
        corner.rate *= mean > 0 ? *rate / mean : 1;
    }
}

}  // namespace groundswell
