#pragma once

#include <memory>
#include <vector>

#include "core/model/influence.h"
#include "core/model/plan.h"

namespace groundswell {

/// What a plan on a contact list means for each person. `Campaign::ambassadors` says who the
/// ambassadors are, and `Audience::groupOfPerson` who is in which group.
struct PeopleOutlook {
    Influence influence;  ///< `asDelivered`.
    /// By person: that of having heard by the deadline under the optimal plan.
    std::vector<double> chance;
};

/// By the equations. The campaign must come from `fittedCampaign`. Throws Cancelled.
std::shared_ptr<const PeopleOutlook> outlookOf(const Campaign& campaign, const Plan& plan,
                                               const std::stop_token& stop = {});

}  // namespace groundswell
