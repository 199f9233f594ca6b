#pragma once

#include <cstdint>

#include "core/model/plan.h"

namespace groundswell {

/// A valid scenario that depends on the seed alone. Many are harsh: linear or quartic costs, reach
/// near 1, no seeds, jagged spreading rates, levers off for some groups.
Scenario randomScenario(std::uint64_t seed, int largestHub = 2000);

/// A jagged plan within the levers' limits, with every control at least `lowest` of its limit.
Plan randomPlan(const Campaign& campaign, std::uint64_t seed, double lowest = 0);

}  // namespace groundswell
