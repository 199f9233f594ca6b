#pragma once

#include <stop_token>

#include "core/scenario/campaign.h"

namespace groundswell {

/// Whether the scenario has counts that `fitWandering` is for.
bool isFittedAsWandering(const Scenario& scenario);

/// Fits each period's new people, in a world where interest wanders and some people come from
/// outside. Under the result, the model passes through every count. Throws Cancelled.
Calibration fitWandering(const Campaign& campaign, const std::stop_token& stop);

/// The campaign's fitted past, followed by `Posterior::spellsFrom` its last count for another
/// world.
Calibration withFutureOf(const Campaign& campaign, const std::vector<Spell>& future);

}  // namespace groundswell
