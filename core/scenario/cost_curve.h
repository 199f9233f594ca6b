#pragma once

#include <cmath>

namespace groundswell {

/// What a lever costs in one group at strength x: `price x^power + basePrice x^basePower`. It rises
/// from zero and is convex, since 1 <= basePower < power. A curve of one term has no `basePrice`.
class CostCurve {
public:
    struct Point {
        double cost = 0;
        double slope = 0;
    };

    /// The two terms become one if either is zero or their powers are equal.
    CostCurve(double price, double power, double basePrice, double basePower);

    double price() const { return m_price; }
    double power() const { return m_power; }
    double basePrice() const { return m_basePrice; }
    double basePower() const { return m_basePower; }

    CostCurve times(double factor) const {
        return {factor * m_price, m_power, factor * m_basePrice, m_basePower};
    }

    Point at(double x) const {
        if (!m_isCubic) return atAnyPowers(x);
        const double cube = m_cube * x;
        const double curved = (m_square + cube) * x;
        return {(m_linear + curved) * x, m_linear + 2 * curved + cube * x};
    }

    /// The second derivative, for x above zero.
    double bend(double x) const;

    /// The strength at which the curve has this slope, which must be above the slope at zero. The
    /// curve must not be straight.
    double strengthAtSlope(double slope) const {
        if (!m_isCubic) return strengthAtSlopeOfAnyPowers(slope);
        const double rise = slope - m_linear;
        if (m_cube == 0) return rise / (2 * m_square);
        if (m_square == 0) return std::sqrt(rise / (3 * m_cube));
        return rise / (m_square + std::sqrt(m_square * m_square + 3 * m_cube * rise));
    }

    double slopeAtZero() const { return m_linear; }
    bool isFree() const { return m_price == 0; }
    bool isStraight() const { return m_isStraight; }

private:
    Point atAnyPowers(double x) const;
    double strengthAtSlopeOfAnyPowers(double slope) const;

    double m_price;
    double m_power;
    double m_basePrice;
    double m_basePower;

    // The factors of x, x² and x³. The usual curves have no others, and the innermost loops of a
    // solve depend on their needing no `pow`.
    double m_linear = 0;
    double m_square = 0;
    double m_cube = 0;
    bool m_isCubic = false;
    bool m_isStraight = false;
};

}  // namespace groundswell
