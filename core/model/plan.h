#pragma once

#include <cassert>
#include <cstddef>
#include <vector>

#include "core/scenario/campaign.h"

namespace groundswell {

/// Every control over time. A smooth plan gives each at evenly spaced times from 0 to `duration`,
/// and is linear in between. A stepped plan holds each from one of its `starts` to the next.
struct Plan {
    std::size_t groups = 0;
    std::size_t timePoints = 0;  ///< Of a stepped plan, the number of steps.
    double duration = 0;
    std::vector<double> values;  ///< By time point, then lever, then group.
    std::vector<double> starts;  ///< Ascending from 0. Empty if the plan is smooth.

    std::size_t channels = 1;

    bool isStepped() const { return !starts.empty(); }

    std::span<const Lever> levers() const { return leversWith(channels); }
    /// The number of values at each time point.
    std::size_t width() const { return (channels + 1) * groups; }

    std::size_t index(Lever lever, std::size_t group, std::size_t point) const {
        assert(lever.index < channels && group < groups && point < timePoints);
        return point * width() + (lever.isReward() ? channels : lever.index) * groups + group;
    }
    // The inverse of `index`.
    Lever leverOf(std::size_t index) const {
        const std::size_t place = index % width() / groups;
        return place == channels ? Lever::reward() : Lever::channel(place);
    }
    std::size_t groupOf(std::size_t index) const { return index % groups; }
    std::size_t pointOf(std::size_t index) const { return index / width(); }

    double& at(Lever lever, std::size_t group, std::size_t point) {
        return values[index(lever, group, point)];
    }
    double at(Lever lever, std::size_t group, std::size_t point) const {
        return values[index(lever, group, point)];
    }

    /// The steps, or the ramps between time points. Interval i runs from `time(i)` to `time(i +
    /// 1)`.
    std::size_t intervals() const { return isStepped() ? timePoints : timePoints - 1; }
    double time(std::size_t point) const {
        if (isStepped()) return point < timePoints ? starts[point] : duration;
        return duration * (static_cast<double>(point) / static_cast<double>(timePoints - 1));
    }
    /// The time of each point.
    std::vector<double> times() const;

    /// At the edge between two steps, the value of the later one.
    double valueAt(Lever lever, std::size_t group, double when) const;
    std::vector<double> curve(Lever lever, std::size_t group) const;
    ByLever<GroupCurves> curves() const;

    bool operator==(const Plan&) const = default;
};

/// Zeros, on the campaign's steps or time points. A smooth plan can ask for other `timePoints`.
Plan blankPlan(const Campaign& campaign, std::size_t timePoints = 0);

/// A plan with the same levers, groups and duration, and no times yet.
inline Plan shapeOf(const Plan& plan) {
    return {.groups = plan.groups, .duration = plan.duration, .channels = plan.channels};
}

/// The plan in steps with these starts, each with the values that the plan has at its middle.
Plan inSteps(const Plan& plan, std::vector<double> starts);

/// `first` until `time` and `second` from then on, in steps. Both must have the same times. Of a
/// smooth plan, each ramp becomes a step.
Plan switchedAt(double time, const Plan& first, const Plan& second);

/// `count` evenly spaced times from 0 to `duration`.
std::vector<double> evenTimes(double duration, std::size_t count);

/// For a plan's curves: at least 100 intervals, every time at which it has a corner, and both sides
/// of each jump.
std::vector<double> curveTimes(const Plan& plan, const Scenario& scenario);

}  // namespace groundswell
