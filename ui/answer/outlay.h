#pragma once

#include <optional>

#include "ui/words/wording.h"

namespace groundswell {

/// What a lever's strength in a group at some time means to the user. To a planner it is ad money
/// per day, or the reward on offer for one referral. Paper units keep the strength itself.
double shownOutlay(const Campaign& campaign, const Wording& words, Lever lever, std::size_t group,
                   double strength, double time);

/// What all groups have spent on ads, or on rewards, in the model's units.
double kindSpend(const Moment& moment, LeverKind kind);

/// In money, for each person who would not have heard without the campaign. Empty if it adds
/// nobody.
std::optional<double> costPerExtraPerson(const Result& result);

}  // namespace groundswell
