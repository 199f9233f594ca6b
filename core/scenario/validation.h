#pragma once

#include "core/network/audience.h"
#include "core/scenario/scenario.h"

// The rules for a scenario's values. Each check throws an InputError for the first that is broken.

namespace groundswell {

/// The numbers of the network and the groups, which must hold before the audience is split.
void checkAudienceInputs(const Scenario& scenario);

/// All the rest.
void checkScenario(const Scenario& scenario, const Audience& audience);

}  // namespace groundswell
