#pragma once

#include <optional>

#include "core/planning/optimise.h"

namespace groundswell {

/// The best plan that a search finds whose offers are all on their `OfferLadder`, with the ads
/// optimised again around them. Empty if it finds none that keeps the problem's limits.
std::optional<Optimum> withRoundOffers(Objective& model, const Problem& problem,
                                       const Optimum& optimum, const OptimiseOptions& options);

}  // namespace groundswell
