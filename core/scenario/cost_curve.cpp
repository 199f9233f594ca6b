#include "core/scenario/cost_curve.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <utility>

#include "core/support/power.h"

namespace groundswell {

CostCurve::CostCurve(double price, double power, double basePrice, double basePower)
    : m_price(price), m_power(power), m_basePrice(basePrice), m_basePower(basePower) {
    assert(price >= 0 && basePrice >= 0 && basePower >= 1 && basePower <= power);
    if (basePrice == 0 || price == 0 || basePower == power) {
        if (basePrice > 0) m_power = basePower;
        m_price += std::exchange(m_basePrice, 0);
        m_basePower = 1;
    }
    const auto factorOf = [this](double exponent) {
        return m_power == exponent ? m_price : m_basePower == exponent ? m_basePrice : 0;
    };
    m_linear = factorOf(1);
    m_square = factorOf(2);
    m_cube = factorOf(3);
    m_isCubic =
        m_power <= 3 && m_power == std::floor(m_power) && m_basePower == std::floor(m_basePower);
    m_isStraight = m_power == 1 || isFree();
}

CostCurve::Point CostCurve::atAnyPowers(double x) const {
    const double steep = m_price * groundswell::power(x, m_power - 1);
    const double base = m_basePrice * groundswell::power(x, m_basePower - 1);
    return {steep * x + base * x, m_power * steep + m_basePower * base};
}

double CostCurve::bend(double x) const {
    const auto ofTerm = [x](double factor, double exponent) {
        if (factor == 0 || exponent == 1) return 0.0;
        return factor * exponent * (exponent - 1) * groundswell::power(x, exponent - 2);
    };
    return ofTerm(m_price, m_power) + ofTerm(m_basePrice, m_basePower);
}

double CostCurve::strengthAtSlopeOfAnyPowers(double slope) const {
    const double high = m_power * m_price;
    const double low = m_basePower * m_basePrice;
    const double highPower = m_power - 1;
    const double lowPower = m_basePower - 1;
    if (lowPower == 0) return groundswell::power((slope - low) / high, 1 / highPower);

    // The logarithm of the slope is convex in that of the strength, so Newton's steps close in from
    // above without overshooting. Either term alone gives a start on that side.
    assert(slope > 0 && high > 0 && low > 0);
    constexpr int mostSteps = 50;
    constexpr double closeEnough = 1e-8;  // the step that follows is good to its square
    double logStrength =
        std::min(std::log(slope / high) / highPower, std::log(slope / low) / lowPower);
    for (int step = 0; step < mostSteps && std::isfinite(logStrength); ++step) {
        const double first = high * std::exp(highPower * logStrength);
        const double second = low * std::exp(lowPower * logStrength);
        const double excess = std::log((first + second) / slope);
        if (!std::isfinite(excess)) break;
        logStrength -= excess * (first + second) / (highPower * first + lowPower * second);
        if (excess < closeEnough) break;
    }
    return std::exp(logStrength);
}

}  // namespace groundswell
