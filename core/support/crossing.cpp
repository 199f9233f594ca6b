#include "core/support/crossing.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace groundswell {

double findCrossing(const std::function<double(double)>& f, const CrossingSearch& search) {
    constexpr double infinity = std::numeric_limits<double>::infinity();
    const double aim = -search.tolerance / 2;
    double below = -infinity;
    double above = infinity;
    double slope = search.slope;
    double longestStep = 4;
    double x = std::clamp(search.guess, search.lowest, search.highest);
    double value = f(x);
    bool slow = false;

    while (true) {
        if (value <= 0) {
            if (value >= -search.tolerance || x == search.highest) return x;
            below = x;
        } else {
            if (x == search.lowest) return x;
            above = x;
        }
        if (above - below <= search.narrowest * (1 + std::abs(x))) return below;

        double next = x + (aim - value) / slope;
        const bool usable = next > below && next < above;
        if (std::isfinite(above - below)) {
            if (slow || !usable) next = (below + above) / 2;
        } else {
            if (!usable || std::abs(next - x) > longestStep) {
                next = x + (value <= 0 ? longestStep : -longestStep);
                longestStep *= 2;
            }
            next = std::clamp(next, search.lowest, search.highest);
        }
        const double nextValue = f(next);
        slow = !(std::abs(nextValue - aim) < std::abs(value - aim) / 2);
        slope = (nextValue - value) / (next - x);
        x = next;
        value = nextValue;
    }
}

}  // namespace groundswell
