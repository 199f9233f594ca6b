#pragma once

#include <string>
#include <vector>

#include "core/planning/best_plan.h"
#include "core/planning/result.h"

namespace groundswell {

/// The sentences that a user should see beside a finished result.
std::vector<std::string> noticesOf(const Result& result, const CampaignProblems& problems,
                                   const BestPlan& best);

}  // namespace groundswell
