#pragma once

#include "core/scenario/scenario.h"

// Two of the paper's assumptions make a plan look cheaper than it would be in life.

namespace groundswell {

/// Whether some group's ads have no price from the first person on, so that $1 buys hundreds.
bool hasFreeFirstAds(const Scenario& scenario);

/// Whether rewards are in use, and are paid only for the referrals that they cause.
bool paysOnlyExtraReferrals(const Scenario& scenario);

/// Mends both, and keeps every sum of money. Ads cost at full strength what they did, and a third
/// of that when light. Every referral is paid, the largest reward has the effect that it had, and
/// a smaller one has its share of that effect.
void useRealPrices(Scenario& scenario);

}  // namespace groundswell
