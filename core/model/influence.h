#pragma once

#include <stop_token>
#include <vector>

#include "core/scenario/campaign.h"

namespace groundswell {

/// How much each person of a contact list matters to a campaign, under steady spending.
struct Influence {
    /// By person: how many more people hear if they know at the start, to first order. That of an
    /// ambassador is what it was when they were picked, and the others' counts all ambassadors in.
    std::vector<double> ofPerson;
    /// Parallel to `Campaign::ambassadors`: how many more people hear with each, given those
    /// before.
    std::vector<double> gains;
};

/// Measures everyone's influence, and uses it to complete a campaign on a contact list: picks the
/// remaining ambassadors greedily, and replaces provisional groups. Throws Cancelled or NoResult.
Influence choosePeople(Campaign& campaign, const std::stop_token& stop = {});

/// Whether there is anything for `choosePeople` to complete, or any ambassador to measure.
bool hasPeopleToChoose(const Campaign& campaign);

}  // namespace groundswell
