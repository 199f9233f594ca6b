#pragma once

#include <memory>
#include <vector>

#include "core/model/plan.h"
#include "core/scenario/campaign.h"

namespace groundswell {

/// What a plan on a contact list means for each person. `Campaign::ambassadors` says who the
/// ambassadors are, and `Audience::groupOfPerson` who is in which group.
struct PeopleOutlook {
    std::vector<double> influence;  ///< By person, from `influenceOfEveryone`.
    /// By person: that of having heard by the deadline under the optimal plan.
    std::vector<double> chance;
};

/// Its chances are the equations'. The campaign must come from `fittedCampaign`. Throws Cancelled.
std::shared_ptr<const PeopleOutlook> outlookOf(const Campaign& campaign, const Plan& plan,
                                               const std::stop_token& stop = {});

}  // namespace groundswell
