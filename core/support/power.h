#pragma once

#include <cmath>

namespace groundswell {

/// x^exponent for x >= 0. The exponents that the usual costs lead to skip the slow `pow`.
inline double power(double x, double exponent) {
    if (exponent == 2) return x * x;
    if (exponent == 1) return x;
    if (exponent == 0) return 1;
    if (exponent == 0.5) return std::sqrt(x);
    if (exponent == 3) return x * x * x;
    if (exponent == 4) return (x * x) * (x * x);
    return std::pow(x, exponent);
}

}  // namespace groundswell
