#include "core/model/plan.h"

#include <algorithm>

namespace groundswell {

double Plan::valueAt(Lever lever, std::size_t group, double when) const {
    if (when >= stopTime) return 0;
    const double position =
        std::clamp(when / duration, 0.0, 1.0) * static_cast<double>(timePoints - 1);
    const std::size_t before = std::min(static_cast<std::size_t>(position), timePoints - 2);
    const double along = position - static_cast<double>(before);
    return (1 - along) * at(lever, group, before) + along * at(lever, group, before + 1);
}

std::vector<double> Plan::curve(Lever lever, std::size_t group) const {
    std::vector<double> result(timePoints);
    for (std::size_t point = 0; point < timePoints; ++point) {
        result[point] = at(lever, group, point);
    }
    return result;
}

Plan steadyPlan(const Campaign& campaign, double fraction, std::size_t timePoints) {
    Plan plan{.groups = campaign.groupCount(),
              .timePoints = timePoints > 0 ? timePoints
                                           : static_cast<std::size_t>(campaign.scenario.timePoints),
              .duration = campaign.scenario.duration};
    plan.values.reserve(2 * plan.groups * plan.timePoints);
    for (std::size_t point = 0; point < plan.timePoints; ++point) {
        for (const Lever lever : levers) {
            for (const double max : campaign.lever(lever).max) {
                plan.values.push_back(fraction * max);
            }
        }
    }
    return plan;
}

std::vector<double> evenTimes(double duration, std::size_t count) {
    const Plan grid{.timePoints = count, .duration = duration};
    std::vector<double> times(count);
    for (std::size_t i = 0; i < count; ++i) times[i] = grid.time(i);
    return times;
}

}  // namespace groundswell
