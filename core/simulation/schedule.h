#pragma once

#include <cstddef>
#include <vector>

#include "core/model/timeline.h"

namespace groundswell {

/// A stretch of time over which every rate is a ramp.
struct Phase {
    double start = 0;
    double end = 0;
    Ramp spreadingRate;          ///< β
    std::vector<Ramp> direct;    ///< The rate at which ads and events reach one person, by group.
    std::vector<Ramp> channels;  ///< The ads' parts, by group and then channel.
    std::vector<Ramp> wordOfMouth;  ///< v, by group.
    double peakWordOfMouth = 0;     ///< Over all groups.
    double rewardCostFactor = 1;    ///< As `Conditions` has it.

    double along(double time) const { return (time - start) / (end - start); }
};

/// A plan, laid out for simulation.
struct Schedule {
    std::vector<Phase> phases;
    std::vector<double> times;  ///< When people are counted: 0, and then ends of phases.
    double directSpend = 0;     ///< Per person. Advertising is bought whoever responds.
    double peakWordOfMouth = 0;
    std::vector<Person> ambassadors;
    double fees = 0;  ///< Theirs, per person.
};

/// Counts people at `samples` evenly spaced times, at least 2.
Schedule makeSchedule(const Campaign& campaign, const Plan& plan, std::size_t samples);

}  // namespace groundswell
