#pragma once

#include <span>
#include <vector>

#include "core/model/people/cascade_step.h"
#include "core/model/timeline.h"

namespace groundswell {

/// A point at which the plan is read within a step of the network model. One step can span many of
/// the plan's intervals: it takes what the people do to be a parabola through its three nodes, and
/// integrates the plan against that.
struct PlanSample {
    const Stretch* stretch = nullptr;
    double weight = 0;         ///< The time that it stands for in an integral.
    double along = 0;          ///< Where it is between the plan's time points, from 0 to 1.
    double spreadingRate = 0;  ///< β
    ByNode shares{};           ///< Of each node, in the parabola's value here.

    double control(const Plan& plan, Lever lever, std::size_t group) const {
        return (1 - along) * plan.at(lever, group, stretch->point) +
               along * plan.at(lever, group, stretch->nextPoint);
    }
    /// The rate at which one channel reaches a member of the group.
    double adRate(const Plan& plan, Lever channel, std::size_t group) const {
        return stretch->conditions->levers[channel].effect * control(plan, channel, group);
    }

    double interpolate(const ByNode& values) const {
        return shares[0] * values[0] + shares[1] * values[1] + shares[2] * values[2];
    }
};

/// The sample at a time within both `stretch` and `step`, which is a span of time. It has no
/// weight.
PlanSample sampleAt(const Stretch& stretch, Ramp step, double time);

/// Gauss's three points on each part of a stretch that lies within `part`, which is all or some of
/// `step`.
std::vector<PlanSample> samplesOf(std::span<const Stretch> stretches, Ramp step, Ramp part);

}  // namespace groundswell
