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

/// Whether more ambassadors would pay, under steady spending.
struct AmbassadorGains {
    std::size_t signedUp = 0;
    Recruits picked;         ///< The campaign's own, and then those who would be picked next.
    Recruits bestConnected;  ///< As many, by their contacts alone. None of them is ruled out.
};

/// Looks `further` people beyond the campaign's own. The result must be of the network model.
/// Throws Cancelled.
AmbassadorGains ambassadorGains(const Result& result, std::size_t further,
                                const std::stop_token& stop = {});

struct AmbassadorCount {
    int count = 0;
    double gain = 0;  ///< How many more people hear than with today's number.
};

/// The number of ambassadors that makes the most of the budget. The equations find it, in about ten
/// solves. Where the result is simulated, so is the gain, and a number that gains nothing is
/// today's. Empty unless the result is of the network model, has a fee, and is of a campaign that
/// has not begun.
std::optional<AmbassadorCount> bestAmbassadorCount(const Result& result,
                                                   const std::stop_token& stop = {});

}  // namespace groundswell
