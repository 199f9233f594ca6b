#pragma once

#include <stop_token>
#include <vector>

#include "core/model/plan.h"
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
    /// From `asDelivered`: the few who would be picked next, and what they would add together.
    std::vector<Person> next;
    double gainOfNext = 0;
    Plan steady;  ///< The plan under which they were measured.

    void scale(double factor);
};

/// Measures everyone's influence, and uses it to complete a campaign on a contact list: picks the
/// remaining ambassadors greedily, and replaces provisional groups. Throws Cancelled or NoResult.
Influence choosePeople(Campaign& campaign, const std::stop_token& stop = {});

/// In place of the first order, which is too high for those who matter, what a person really adds:
/// an ambassador's gain, and for the others the share of it that the next picks would deliver.
Influence asDelivered(Influence influence, const Campaign& campaign,
                      const std::stop_token& stop = {});

/// Whether there is anything for `choosePeople` to complete, or any ambassador to measure.
bool hasPeopleToChoose(const Campaign& campaign);

}  // namespace groundswell
