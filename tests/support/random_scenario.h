#pragma once

#include <cstdint>

#include "core/model/plan_bounds.h"

namespace groundswell {

/// A valid scenario that depends on the seed alone. Many are harsh: linear or quartic costs, reach
/// near 1, no seeds, jagged spreading rates, levers off for some groups. Unless a model is given,
/// it has one of those that need no contact list.
Scenario randomScenario(std::uint64_t seed, int largestHub = 2000,
                        std::optional<ModelKind> model = {});

/// The same with a random choice of real prices, fading talk, steps, a smallest reward, round
/// offers and a value. The budget can pay the smallest reward.
Scenario randomPricedScenario(std::uint64_t seed, int largestHub = 2000,
                              std::optional<ModelKind> model = {});

/// A stepped scenario with no smallest reward and no round offers, and from one to four rules that
/// some plan is known to keep.
Scenario randomRuledScenario(std::uint64_t seed, std::optional<ModelKind> kind = {});

/// A stepped scenario with named channels, ties, events, worth by group and perhaps a floor that
/// some plan is known to keep. It has no smallest reward and no round offers.
Scenario randomMixedScenario(std::uint64_t seed, std::optional<ModelKind> model = {});

/// A jagged plan within the levers' limits, with every control at least `lowest` of its limit.
Plan randomPlan(const Campaign& campaign, std::uint64_t seed, double lowest = 0);

}  // namespace groundswell
