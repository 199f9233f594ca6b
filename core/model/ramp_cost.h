#pragma once

#include <cassert>

#include "core/scenario/cost_curve.h"

namespace groundswell {

/// The mean of x^exponent while x moves evenly between two values, with its derivatives.
struct RampCost {
    double mean = 0;
    double byFrom = 0;
    double byTo = 0;
};

/// Exact, where quadrature would stumble on a fractional power near zero. Needs from, to >= 0.
RampCost rampCost(double from, double to, double exponent);

/// The same for a whole curve, whose base price must be on the first power, as that of ads is.
inline RampCost rampCost(double from, double to, const CostCurve& curve) {
    assert(curve.basePower() == 1);
    const RampCost steep = rampCost(from, to, curve.power());
    const double half = curve.basePrice() / 2;
    return {curve.price() * steep.mean + half * (from + to), curve.price() * steep.byFrom + half,
            curve.price() * steep.byTo + half};
}

}  // namespace groundswell
