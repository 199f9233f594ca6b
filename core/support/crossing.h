#pragma once

#include <functional>

namespace groundswell {

struct CrossingSearch {
    double guess = 0;
    double slope = 1;  ///< A rough derivative at the guess, for the first step.
    double lowest = 0;
    double highest = 0;
    double tolerance = 0;      ///< Any x with -tolerance <= f(x) <= 0 will do.
    double narrowest = 1e-13;  ///< How closely to close in on a jump, relative to 1 + |x|.
};

/// Finds where a rising function passes zero, by safeguarded secant steps, and returns an x with
/// f(x) <= 0: next to the jump if f jumps over zero, and `highest` if f never gets there. The one
/// exception is `lowest`, returned if f is positive even there. f may return infinities.
double findCrossing(const std::function<double(double)>& f, const CrossingSearch& search);

}  // namespace groundswell
