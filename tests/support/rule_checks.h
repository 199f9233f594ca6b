#pragma once

#include <string>

#include "core/planning/result.h"

namespace groundswell {

/// Works out each window's spend afresh from the plan's trace, and describes every bound that it
/// misses by more than 1e-5, every blackout that is not exact, and every spend that the result
/// reports otherwise. Empty if all is well.
std::string brokenRules(const Result& result);

/// The key of the first lever that is untargeted or steady and yet varies, or nothing. The campaign
/// must have no blackout and no past.
std::string brokenTies(const Campaign& campaign, const Plan& plan);

}  // namespace groundswell
