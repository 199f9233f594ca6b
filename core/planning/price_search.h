#pragma once

#include <span>

#include "core/planning/iterate.h"
#include "core/planning/local_control.h"

namespace groundswell {

/// No price times its bound goes beyond this. Reach is at most 1, so a bound that seems to be worth
/// more is one that cannot be kept.
constexpr double mostWorth = 100;

/// Finds the prices of the budget and of every limit at which the controls' best moves from
/// `centre` keep them all, and leaves those moves in `controls`. A limit with room to spare has the
/// price 0. `damping` must be above zero.
Prices findPrices(const Problem& problem, const Iterate& centre, std::span<LocalControl> controls,
                  const Prices& guess, double damping);

}  // namespace groundswell
