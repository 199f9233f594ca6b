#pragma once

#include <optional>
#include <stop_token>
#include <vector>

#include "core/planning/result.h"

namespace groundswell {

/// People in the order of signing up, and how many more hear with each, given those before.
struct Recruits {
    std::vector<Person> people;
    std::vector<double> gains;

    /// What the first `count` add together.
    double gainOfFirst(std::size_t count) const;
};

/// Whether more ambassadors would pay, under steady spending. The figures are the equations',
/// times the `gainFactor` of a simulated result.
struct AmbassadorGains {
    std::size_t signedUp = 0;
    Recruits picked;         ///< The campaign's own, and then those who would be picked next.
    Recruits bestConnected;  ///< As many, by their contacts alone. None of them is ruled out.
    /// How many more would hear if one fee went into the plan. Empty if there is no fee, or if the
    /// first money would be worth more than any sum can tell.
    std::optional<double> feeBuys;
};

/// Looks `further` people beyond the campaign's own. The result must be of the network model.
/// Throws Cancelled.
AmbassadorGains ambassadorGains(const Result& result, std::size_t further,
                                const std::stop_token& stop = {});

}  // namespace groundswell
