#pragma once

#include <vector>

#include "core/scenario/campaign.h"

// Where a stepped plan may change course. The scenario must be valid.

namespace groundswell {

/// The windows of every rule, as far as they lie before the deadline.
std::vector<RuleWindow> ruleWindows(const Scenario& scenario);

/// The times of the past plan; then today, the multiples of the step and the ends of the windows
/// and events.
/// Empty if the scenario has no step.
std::vector<double> stepStarts(const Scenario& scenario, const std::vector<RuleWindow>& windows);

/// Moves each end of a window or an event that differs from an edge only by rounding onto that
/// edge.
void snapToEdges(Campaign& campaign);

/// Sorts `times`, and drops each that is within rounding of the one before it.
void sortAndMerge(std::vector<double>& times, double duration);

}  // namespace groundswell
