#include "core/scenario/cost_curve.h"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace groundswell {

double CostCurve::bend(double x) const {
    const auto ofTerm = [x](double factor, double exponent) {
        if (factor == 0 || exponent == 1) return 0.0;
        return factor * exponent * (exponent - 1) * groundswell::power(x, exponent - 2);
    };
    return ofTerm(price, power) + ofTerm(basePrice, basePower);
}

double CostCurve::strengthAtSlopeOfTwoPowers(double slope) const {
    assert(slope > 0 && price > 0 && basePrice > 0);
    const double high = power * price;
    const double low = basePower * basePrice;
    if (power == 3 && basePower == 2) {
        return 2 * slope / (low + std::sqrt(low * low + 4 * high * slope));
    }
    // The logarithm of the slope is convex in that of the strength, so Newton's steps close in from
    // above without overshooting. Either term alone gives a start on that side.
    constexpr int mostSteps = 50;
    constexpr double closeEnough = 1e-8;  // the step that follows is good to its square
    double logStrength =
        std::min(std::log(slope / high) / (power - 1), std::log(slope / low) / (basePower - 1));
    for (int step = 0; step < mostSteps && std::isfinite(logStrength); ++step) {
        const double first = high * std::exp((power - 1) * logStrength);
        const double second = low * std::exp((basePower - 1) * logStrength);
        const double excess = std::log((first + second) / slope);
        if (!std::isfinite(excess)) break;
        logStrength -= excess * (first + second) / ((power - 1) * first + (basePower - 1) * second);
        if (excess < closeEnough) break;
    }
    return std::exp(logStrength);
}

CostCurve makeCostCurve(double price, double power, double basePrice, double basePower) {
    assert(price >= 0 && basePrice >= 0 && basePower >= 1 && basePower <= power);
    if (basePrice == 0 || basePower == power) return {price + basePrice, power};
    if (price == 0) return {basePrice, basePower};
    return {price, power, basePrice, basePower};
}

}  // namespace groundswell
