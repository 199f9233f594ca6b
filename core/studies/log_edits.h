#pragma once

#include <chrono>
#include <optional>
#include <stop_token>
#include <vector>

#include "core/planning/result.h"
#include "core/studies/log_entry.h"

// The edits that keep the record of a campaign. Each takes the solved scenario with its curves,
// whose plan is the one in force, and returns the edited scenario. All is in the model's units.
// They throw Cancelled, and an InputError in a planner's words.

namespace groundswell {

/// The step that a campaign is tracked in. For a smooth plan it is a week, or a day if it is short.
double trackingStep(const Scenario& scenario);

/// Fixes the plan's forecast as the first one, and its ambassadors and groups if it plans on
/// people. A smooth plan is given steps, and made again.
Scenario startedCampaign(const Result& inForce, const std::stop_token& stop = {});

/// Adds or corrects entries, and starts the campaign if need be. If `checkedCounts` refuses any,
/// none is taken.
Scenario withEntries(const Result& inForce, const std::vector<LogEntry>& given,
                     std::optional<std::chrono::year_month_day> today = {},
                     const std::stop_token& stop = {});

/// Forgets the count at this time. Its sources join those of the next.
Scenario withoutCount(const Result& inForce, double time, const std::stop_token& stop = {});

/// Leaves what rewards cost from `from` to `to` to the model's estimate again.
Scenario withoutRewardSpend(const Result& inForce, double from, double to,
                            const std::stop_token& stop = {});

/// Moves today back to the latest count before it, or else to the start, and forgets all after
/// that.
Scenario withoutLastCount(const Result& inForce, const std::stop_token& stop = {});

}  // namespace groundswell
