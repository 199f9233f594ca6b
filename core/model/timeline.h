#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "core/model/conditions.h"
#include "core/model/objective.h"

namespace groundswell {

/// A quantity that moves evenly from one value to another.
struct Ramp {
    double from = 0;
    double to = 0;

    double at(double along) const { return from + along * (to - from); }
    double peak() const { return from > to ? from : to; }
};

/// A stretch of time over which every control and the spreading rate are linear.
struct Stretch {
    double start = 0;
    double end = 0;
    std::size_t point = 0;      ///< The plan's last time point at or before `start`.
    std::size_t nextPoint = 0;  ///< The one that it ramps to: the same, in a stepped plan.
    Ramp along;                 ///< How far it is from one to the other, from 0 to 1.
    Ramp spreadingRate;         ///< β, under the conditions.
    std::shared_ptr<const Conditions> conditions;

    double length() const { return end - start; }
    Ramp control(const Plan& plan, Lever lever, std::size_t group) const {
        const double before = plan.at(lever, group, point);
        const double after = plan.at(lever, group, nextPoint);
        // In this form a ramp down to zero cannot round to less.
        return {(1 - along.from) * before + along.from * after,
                (1 - along.to) * before + along.to * after};
    }

    /// The rate at which one channel reaches a member of the group.
    Ramp adRate(const Plan& plan, Lever channel, std::size_t group) const {
        const Ramp strength = control(plan, channel, group);
        const double effect = conditions->levers[channel].effect;
        return {effect * strength.from, effect * strength.to};
    }
};

/// Cuts the duration at the plan's time points, where the conditions change, at the corners of the
/// spreading rate, and at `alsoAt`. A corner inside a step would cost the integrator its order.
std::vector<Stretch> timeline(const Campaign& campaign, const Calibration& calibration,
                              const Plan& plan, const std::vector<double>& alsoAt);

/// What one channel costs in one group over a stretch.
double adSpendOver(const Stretch& stretch, const Campaign& campaign, const Plan& plan,
                   Lever channel, std::size_t group);

/// What all ads cost.
double adSpendOver(const std::vector<Stretch>& stretches, const Campaign& campaign,
                   const Plan& plan);

/// Adds what ads cost to the sensitivities of a plan: their spend, prices and volumes.
void addDirectPrices(const Campaign& campaign, const Plan& plan,
                     const std::vector<Stretch>& stretches,
                     std::vector<Sensitivity>& sensitivities);

}  // namespace groundswell
