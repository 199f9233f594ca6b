#pragma once

#include <cmath>
#include <string>

namespace groundswell {

/// The values that a number may take.
struct Bounds {
    double lowest = 0;
    double highest = 0;
    bool whole = false;

    bool contains(double value) const {
        return value >= lowest && value <= highest && (!whole || value == std::floor(value));
    }

    /// Throws an InputError that names the key, the value and this rule, unless it holds.
    void check(const std::string& key, double value) const;
};

}  // namespace groundswell
