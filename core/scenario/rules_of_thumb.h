#pragma once

#include <optional>

#include "core/scenario/campaign.h"

// Rough figures by which a planner can judge the inputs. No result depends on them.

namespace groundswell {

/// How many others are told by someone who has heard from a friend, with no reward, while few have
/// heard and given the whole length of the campaign. Above 1, the message grows by itself.
double othersToldByEach(const Campaign& campaign);

/// For a scenario that is about to get this many people and keep its budget: if that budget would
/// be far too large or too small, a round sum in money that gives each person what they had before.
std::optional<double> budgetToSuit(const Scenario& scenario, double people);

}  // namespace groundswell
