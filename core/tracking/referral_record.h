#pragma once

#include <optional>
#include <vector>

#include "core/scenario/scenario.h"

namespace groundswell {

/// One of the customers of a past spread.
struct Customer {
    std::optional<double> day;            ///< On which they joined, as a whole number.
    std::optional<std::size_t> referrer;  ///< Their place among the customers.
};

/// What a past spread says about word of mouth.
struct WordOfMouth {
    double brings = 0;               ///< K: how many others one customer brings in all.
    std::optional<double> talkDays;  ///< τ: the mean delay of a referral. It needs dates.
    double stillTalking = 1;         ///< The share of their referrals that is yet to come.
    bool isTooEarly = false;         ///< The record is too short to show when people stop.
};

/// By the likelihood of each referral's delay as well as of their number, so that those who joined
/// lately do not count as silent.
WordOfMouth learnWordOfMouth(const std::vector<Customer>& customers);

/// Sets the catchiness and the talking time, and leaves the market as it is. Before the start, the
/// customers also become those who are there already. Throws InputError if that cannot be.
void applyWordOfMouth(Scenario& scenario, const WordOfMouth& learnt, std::size_t customers);

}  // namespace groundswell
