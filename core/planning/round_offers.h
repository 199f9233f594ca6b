#pragma once

#include <optional>

#include "core/planning/optimise.h"

namespace groundswell {

/// Moves each offer of an optimum to the nearest multiple of the scenario's `roundTo` that its
/// limits allow, and optimises the ads again around those offers. An offer goes the other way
/// where the money would not reach, or a minimum would be missed. Limits with no multiple between
/// them are themselves the offers. Empty if no such plan keeps the problem's limits.
std::optional<Optimum> withRoundOffers(Objective& model, const Problem& problem,
                                       const Optimum& optimum, const OptimiseOptions& options);

}  // namespace groundswell
