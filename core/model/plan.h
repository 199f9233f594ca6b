#pragma once

#include <cstddef>
#include <limits>
#include <vector>

#include "core/scenario/campaign.h"

namespace groundswell {

/// Every control at evenly spaced times from 0 to `duration`, linear in between.
struct Plan {
    std::size_t groups = 0;
    std::size_t timePoints = 0;
    double duration = 0;
    std::vector<double> values;  ///< By time point, then lever, then group.
    /// Every control is zero from this time on, which need not be a time point.
    double stopTime = std::numeric_limits<double>::infinity();

    std::size_t index(Lever lever, std::size_t group, std::size_t point) const {
        return (2 * point + (lever == Lever::Direct ? 0 : 1)) * groups + group;
    }
    double& at(Lever lever, std::size_t group, std::size_t point) {
        return values[index(lever, group, point)];
    }
    double at(Lever lever, std::size_t group, std::size_t point) const {
        return values[index(lever, group, point)];
    }
    double time(std::size_t point) const {
        return duration * (static_cast<double>(point) / static_cast<double>(timePoints - 1));
    }
    double valueAt(Lever lever, std::size_t group, double when) const;
    std::vector<double> curve(Lever lever, std::size_t group) const;

    bool operator==(const Plan&) const = default;
};

/// Every control at this fraction of its maximum throughout, at the scenario's time points
/// unless another number is given.
Plan steadyPlan(const Campaign& campaign, double fraction, std::size_t timePoints = 0);

/// `count` evenly spaced times from 0 to `duration`.
std::vector<double> evenTimes(double duration, std::size_t count);

}  // namespace groundswell
