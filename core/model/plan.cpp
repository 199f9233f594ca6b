#include "core/model/plan.h"

#include <algorithm>
#include <cmath>

namespace groundswell {

std::vector<double> Plan::times() const {
    return isStepped() ? starts : evenTimes(duration, timePoints);
}

double Plan::valueAt(Lever lever, std::size_t group, double when) const {
    if (isStepped()) {
        const auto next = std::upper_bound(starts.begin() + 1, starts.end(), when);
        return at(lever, group, next - starts.begin() - 1);
    }
    const double position =
        std::clamp(when / duration, 0.0, 1.0) * static_cast<double>(timePoints - 1);
    const std::size_t before = std::min(static_cast<std::size_t>(position), timePoints - 2);
    const double along = position - static_cast<double>(before);
    return std::lerp(at(lever, group, before), at(lever, group, before + 1), along);
}

std::vector<double> Plan::curve(Lever lever, std::size_t group) const {
    std::vector<double> result(timePoints);
    for (std::size_t point = 0; point < timePoints; ++point) {
        result[point] = at(lever, group, point);
    }
    return result;
}

ByLever<GroupCurves> Plan::curves() const {
    ByLever<GroupCurves> result(channels);
    for (const Lever lever : levers()) {
        for (std::size_t m = 0; m < groups; ++m) result[lever].push_back(curve(lever, m));
    }
    return result;
}

Plan blankPlan(const Campaign& campaign, std::size_t timePoints) {
    assert(timePoints == 0 || campaign.stepStarts.empty());
    Plan plan{.groups = campaign.groupCount(),
              .timePoints = timePoints > 0 ? timePoints
                                           : static_cast<std::size_t>(campaign.scenario.timePoints),
              .duration = campaign.scenario.duration,
              .starts = campaign.stepStarts,
              .channels = campaign.channelCount()};
    if (plan.isStepped()) plan.timePoints = plan.starts.size();
    plan.values.resize(plan.width() * plan.timePoints);
    return plan;
}

Plan inSteps(const Plan& plan, std::vector<double> starts) {
    assert(!starts.empty() && starts.front() == 0 && std::is_sorted(starts.begin(), starts.end()));
    const std::size_t steps = starts.size();
    Plan stepped{.groups = plan.groups,
                 .timePoints = steps,
                 .duration = plan.duration,
                 .starts = std::move(starts),
                 .channels = plan.channels};
    stepped.values.reserve(plan.width() * stepped.timePoints);
    for (std::size_t step = 0; step < stepped.timePoints; ++step) {
        const double middle = (stepped.time(step) + stepped.time(step + 1)) / 2;
        for (const Lever lever : plan.levers()) {
            for (std::size_t m = 0; m < plan.groups; ++m) {
                stepped.values.push_back(plan.valueAt(lever, m, middle));
            }
        }
    }
    return stepped;
}

Plan switchedAt(double time, const Plan& first, const Plan& second) {
    assert(first.values.size() == second.values.size() && first.starts == second.starts);
    const std::size_t width = first.width();
    Plan plan = shapeOf(first);
    plan.starts.reserve(first.timePoints + 1);
    plan.values.reserve(first.values.size() + width);
    const auto addStep = [&](double start, const Plan& source, std::size_t point) {
        const double* values = &source.values[source.index(Lever::channel(0), 0, point)];
        plan.starts.push_back(start);
        plan.values.insert(plan.values.end(), values, values + width);
    };
    for (std::size_t point = 0; point < first.intervals(); ++point) {
        const double start = first.time(point);
        if (start < time) addStep(start, first, point);
        if (time < first.time(point + 1)) addStep(std::max(start, time), second, point);
    }
    plan.timePoints = plan.starts.size();
    return plan;
}

std::vector<double> evenTimes(double duration, std::size_t count) {
    const Plan grid{.timePoints = count, .duration = duration};
    std::vector<double> times(count);
    for (std::size_t i = 0; i < count; ++i) times[i] = grid.time(i);
    return times;
}

std::vector<double> curveTimes(const Plan& plan, const Scenario& scenario) {
    const std::size_t intervals = scenario.step ? 1 : scenario.timePoints - 1;
    std::vector<double> times =
        evenTimes(plan.duration, intervals * ((99 + intervals) / intervals) + 1);
    const double rounding = sameTime * plan.duration;
    const std::size_t width = plan.width();
    for (std::size_t step = 1; step < plan.starts.size(); ++step) {
        const double* values = &plan.values[step * width];
        if (!scenario.step && std::equal(values - width, values, values)) continue;
        const double edge = plan.starts[step];
        std::erase_if(times,
                      [&](double time) { return time > 0 && std::abs(time - edge) < rounding; });
        times.insert(times.end(), {std::max(edge - rounding, 0.0), edge});
    }
    std::sort(times.begin(), times.end());
    if (times.back() < plan.duration) times.push_back(plan.duration);
    return times;
}

}  // namespace groundswell
