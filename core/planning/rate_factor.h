#pragma once

// Equations and simulation are compared by the rates at which people hear, not by shares, so that
// no correction carries a share past everyone.

#include <cmath>

namespace groundswell {

/// Someone who hears with this chance, at `factor` times the rate.
inline double atRateTimes(double factor, double chance) {
    return chance < 1 ? -std::expm1(factor * std::log1p(-chance)) : 1;
}

/// The factor on the rate that turns one share into the other, or 1 where there is none.
inline double rateFactor(double from, double to) {
    const double factor = std::log1p(-to) / std::log1p(-from);
    return std::isfinite(factor) && factor > 0 ? factor : 1;
}

/// What a little more of the one share adds to the other, while the factor between them stays.
inline double gainFactor(double from, double to) {
    return from < 1 && to < 1 ? rateFactor(from, to) * (1 - to) / (1 - from) : 1;
}

}  // namespace groundswell
