#pragma once

#include "ui/words/wording.h"

// A rule about days needs a plan that changes in steps.

namespace groundswell {

/// Whether the plan is smooth, although a rule or an event has a period.
bool lacksSteps(const Scenario& scenario);

/// Gives a plan that `lacksSteps` the usual ones: weeks, days in a short campaign, or tenths of the
/// duration in paper units.
void addMissingSteps(Scenario& scenario, Units units);

}  // namespace groundswell
