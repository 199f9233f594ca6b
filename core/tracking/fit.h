#pragma once

#include <stop_token>

#include "core/scenario/campaign.h"

namespace groundswell {

/// `makeCampaign`, calibrated to what has been counted and spent if the campaign is under way. The
/// factors are the most probable ones, given the counts and the scenario's uncertainty. Throws
/// InputError and Cancelled.
Campaign fittedCampaign(const Scenario& scenario, const std::stop_token& stop = {});

}  // namespace groundswell
