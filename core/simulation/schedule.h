#pragma once

#include <cstddef>
#include <vector>

#include "core/model/plan.h"

namespace groundswell {

/// A quantity that moves evenly over a phase.
struct Ramp {
    double from = 0;
    double to = 0;

    double at(double along) const { return from + along * (to - from); }
    double peak() const { return from > to ? from : to; }
};

/// A stretch of time over which every rate is a ramp.
struct Phase {
    double start = 0;
    double end = 0;
    Ramp spreadingRate;             ///< β
    std::vector<Ramp> direct;       ///< u, by group.
    std::vector<Ramp> wordOfMouth;  ///< v, by group.
    double peakWordOfMouth = 0;     ///< Over all groups.

    double along(double time) const { return (time - start) / (end - start); }
};

/// A plan, laid out for simulation.
struct Schedule {
    std::vector<Phase> phases;
    std::vector<double> times;  ///< When people are counted: 0, and then ends of phases.
    double directSpend = 0;     ///< Per person. Advertising is bought whoever responds.
    double peakWordOfMouth = 0;
};

/// Counts people at `samples` evenly spaced times, at least 2.
Schedule makeSchedule(const Campaign& campaign, const Plan& plan, std::size_t samples);

}  // namespace groundswell
