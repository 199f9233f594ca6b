#pragma once

#include <optional>

#include "core/scenario/campaign.h"

// Rough figures by which a planner can judge the inputs. No result depends on them.

namespace groundswell {

/// K: how many others an average person brings in all, with no reward and while few have heard.
/// Where people never stop talking, it counts the length of the campaign.
double othersBroughtByEach(const Campaign& campaign);

/// Whether someone who heard from a friend tells more than one other within that length.
bool growsByItself(const Campaign& campaign);

/// The mean spreading rate at which each brings so many others, if any does.
std::optional<double> rateToBring(Campaign campaign, double others);

/// For a scenario that is about to get this many people and keep its budget: if that budget would
/// be far too large or too small, a round sum in money that gives each person what they had before.
std::optional<double> budgetToSuit(const Scenario& scenario, double people);

}  // namespace groundswell
