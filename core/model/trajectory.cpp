#include "core/model/trajectory.h"

#include <algorithm>
#include <cmath>

namespace groundswell {

Moment momentAt(const Trajectory& trajectory, double time) {
    const auto after =
        std::partition_point(trajectory.begin(), trajectory.end() - 1,
                             [time](const Moment& each) { return each.time < time; });
    if (after == trajectory.begin() || after->time <= time) return {time, after->groups};
    const Moment& before = *(after - 1);
    const double along = (time - before.time) / (after->time - before.time);
    Moment moment{time, before.groups};
    for (std::size_t m = 0; m < moment.groups.size(); ++m) {
        GroupState change = after->groups[m];
        change.add(before.groups[m], -1);
        moment.groups[m].add(change, along);
    }
    return moment;
}

Trajectory momentsAt(const Trajectory& trajectory, const std::vector<double>& times) {
    Trajectory moments;
    for (const double time : times) moments.push_back(momentAt(trajectory, time));
    return moments;
}

}  // namespace groundswell
