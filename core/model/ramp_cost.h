#pragma once

namespace groundswell {

/// The mean of x^exponent while x moves evenly between two values, with its derivatives.
struct RampCost {
    double mean = 0;
    double byFrom = 0;
    double byTo = 0;
};

/// Exact, where quadrature would stumble on a fractional power near zero. Needs from, to >= 0.
RampCost rampCost(double from, double to, double exponent);

}  // namespace groundswell
