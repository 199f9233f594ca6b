#include "core/model/ramp_cost.h"

#include <cmath>

namespace groundswell {

RampCost rampCost(double from, double to, double exponent) {
    assert(from >= 0 && to >= 0);
    const double a = exponent;
    const double middle = (from + to) / 2;
    if (a == 1) return {middle, 0.5, 0.5};
    if (a == 2) {
        constexpr double third = 1.0 / 3;
        return {third * (from * from + from * to + to * to), third * (2 * from + to),
                third * (from + 2 * to)};
    }
    if (a == 3) {
        const double mixed = 2 * from * to;
        return {middle * (from * from + to * to) / 2, (3 * from * from + mixed + to * to) / 4,
                (from * from + mixed + 3 * to * to) / 4};
    }
    if (middle == 0) return {};

    const double tilt = (to - from) / (to + from);
    const double lower = std::pow(middle, a - 1);
    constexpr double nearlyLevel = 0.01;  // the series below then drops only tilt^6
    if (std::abs(tilt) > nearlyLevel) {
        // In units of the middle, so that a tiny ramp does not underflow.
        const double first = std::pow(1 - tilt, a);
        const double last = std::pow(1 + tilt, a);
        const double mean = ((1 + tilt) * last - (1 - tilt) * first) / ((a + 1) * 2 * tilt);
        return {lower * middle * mean, lower * (mean - first) / (2 * tilt),
                lower * (last - mean) / (2 * tilt)};
    }
    // On a nearly level ramp the closed form cancels, and its series is exact to rounding.
    const double second = a * (a - 1) / 6;
    const double fourth = second * (a - 2) * (a - 3) / 20;
    const double factor = 1 + tilt * tilt * (second + fourth * tilt * tilt);
    const double factorSlope = tilt * (2 * second + 4 * fourth * tilt * tilt);
    return {lower * middle * factor, lower * (a * factor - (1 + tilt) * factorSlope) / 2,
            lower * (a * factor + (1 - tilt) * factorSlope) / 2};
}

}  // namespace groundswell
