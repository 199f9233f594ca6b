#pragma once

#include <vector>

namespace groundswell {

/// β(t): the rate at which someone who talks tells one contact, linear between corners.
struct RateCurve {
    struct Corner {
        double when = 0;  ///< A share of the duration.
        double rate = 0;
        bool operator==(const Corner&) const = default;
    };

    std::vector<Corner> corners;  ///< In order, the first at 0 and the last at 1.

    static RateCurve steady(double rate) { return {{{0, rate}, {1, rate}}}; }
    static RateCurve fading(double mean) { return {{{0, 2 * mean}, {1, 0}}}; }
    static RateCurve rising(double mean) { return {{{0, 0}, {1, 2 * mean}}}; }

    bool isSteady() const { return corners.size() == 2 && corners[0].rate == corners[1].rate; }
    double at(double when) const;
    double mean() const;
    double peak() const;

    /// The same shape with another mean. A curve that is zero throughout becomes steady.
    RateCurve withMean(double newMean) const;

    bool operator==(const RateCurve&) const = default;
};

}  // namespace groundswell
