#pragma once

#include <stop_token>
#include <vector>

#include "core/model/plan.h"
#include "core/scenario/campaign.h"

namespace groundswell {

/// How much the ambassadors matter to a campaign, under steady spending.
struct Influence {
    /// Parallel to `Campaign::ambassadors`: how many more people hear with each, given those
    /// before.
    std::vector<double> gains;
    Plan steady;  ///< The plan under which they were measured.
};

// These throw Cancelled or NoResult.

/// Completes a campaign on a contact list: picks the remaining ambassadors, and replaces
/// provisional groups.
Influence choosePeople(Campaign& campaign, const std::stop_token& stop = {});

/// The plan under which the influence of a complete campaign's people is measured.
Plan steadyPlanOf(const Campaign& campaign, const std::stop_token& stop = {});

/// By person, from the equations: how many more people hear if they know at the start, to first
/// order. That is too high for those who matter most, and 0 for an ambassador.
std::vector<double> firstOrderInfluence(const Campaign& campaign, const Plan& plan,
                                        const std::stop_token& stop = {});

/// By person: what they would really add to a complete campaign's ambassadors, or have added as
/// one.
std::vector<double> influenceOfEveryone(const Campaign& campaign, const std::stop_token& stop = {});

/// Whether there is anything for `choosePeople` to complete, or any ambassador to measure.
bool hasPeopleToChoose(const Campaign& campaign);

}  // namespace groundswell
