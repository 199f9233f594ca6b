#pragma once

#include <cstddef>
#include <vector>

#include "core/model/plan.h"

namespace groundswell {

/// A stretch of time over which every control and the spreading rate are linear.
struct Stretch {
    double start = 0;
    double end = 0;
    std::size_t point = 0;  ///< The plan's last time point at or before `start`.
    double alongStart = 0;  ///< How far `start` is from that point to the next, from 0 to 1.
    double alongEnd = 0;
    double talkStart = 0;  ///< α β at `start`.
    double talkEnd = 0;
    bool active = true;  ///< False after the plan's stop time.
};

/// Cuts the duration at the plan's time points and stop time, at the corners of the spreading
/// rate, and at `alsoAt`. A corner inside a step would cost the integrator its order.
std::vector<Stretch> timeline(const Scenario& scenario, const Plan& plan,
                              const std::vector<double>& alsoAt);

}  // namespace groundswell
