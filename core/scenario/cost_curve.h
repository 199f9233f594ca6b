#pragma once

#include "core/support/power.h"

namespace groundswell {

/// What a lever costs in one group at strength x: `price x^power + basePrice x^basePower`. It rises
/// from zero and is convex, since 1 <= basePower < power. A curve of one term has no `basePrice`.
struct CostCurve {
    double price = 0;
    double power = 2;
    double basePrice = 0;
    double basePower = 1;

    struct Point {
        double cost = 0;
        double slope = 0;
    };

    Point at(double x) const {
        const double perStrength = price * groundswell::power(x, power - 1);
        Point point{perStrength * x, power * perStrength};
        if (basePrice > 0) {
            const double base = basePrice * groundswell::power(x, basePower - 1);
            point.cost += base * x;
            point.slope += basePower * base;
        }
        return point;
    }

    /// The second derivative, for x above zero.
    double bend(double x) const;

    /// The strength at which the curve has this slope, which must be above the slope at zero. The
    /// curve must not be straight.
    double strengthAtSlope(double slope) const {
        if (basePower != 1) return strengthAtSlopeOfTwoPowers(slope);
        return groundswell::power((slope - basePrice) / (power * price), 1 / (power - 1));
    }

    double slopeAtZero() const { return power == 1 ? price : basePower == 1 ? basePrice : 0; }
    bool isFree() const { return price == 0; }
    bool isStraight() const { return power == 1 || isFree(); }

private:
    double strengthAtSlopeOfTwoPowers(double slope) const;
};

/// The curve of these two terms, which become one if either is zero or their powers are equal.
CostCurve makeCostCurve(double price, double power, double basePrice, double basePower);

}  // namespace groundswell
