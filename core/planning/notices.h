#pragma once

#include <string>
#include <vector>

#include "core/planning/best_plan.h"
#include "core/planning/result.h"

namespace groundswell {

/// The sentences that a user should see beside a finished result.
std::vector<std::string> noticesOf(const Result& result, const CampaignProblems& problems,
                                   const BestPlan& best);

/// What chance does to a simulated result. `miss` is the largest share by which its spend is off
/// the budget or a rule's bound.
std::vector<std::string> simulationNotices(const Result& result, double miss);

}  // namespace groundswell
