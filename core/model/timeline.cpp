#include "core/model/timeline.h"

#include <algorithm>

namespace groundswell {

std::vector<Stretch> timeline(const Scenario& scenario, const Plan& plan,
                              const std::vector<double>& alsoAt) {
    const double duration = scenario.duration;
    std::vector<double> cuts = alsoAt;
    for (const auto& corner : scenario.spreadingRate.corners) {
        cuts.push_back(corner.when * duration);
    }
    cuts.push_back(std::min(plan.stopTime, duration));
    std::sort(cuts.begin(), cuts.end());

    const auto talkAt = [&](double time) {
        return scenario.spreaderShare * scenario.spreadingRate.at(time / duration);
    };
    std::vector<Stretch> stretches;
    stretches.reserve(plan.timePoints + cuts.size());
    auto cut = cuts.begin();
    Stretch last{.talkEnd = talkAt(0)};
    for (std::size_t point = 0; point + 1 < plan.timePoints; ++point) {
        const double from = last.end;
        const double to = plan.time(point + 1);
        last.alongEnd = 0;
        while (last.end < to) {
            while (*cut <= last.end) ++cut;  // the last cut is the duration
            const double end = std::min(*cut, to);
            last = {.start = last.end,
                    .end = end,
                    .point = point,
                    .alongStart = last.alongEnd,
                    .alongEnd = (end - from) / (to - from),
                    .talkStart = last.talkEnd,
                    .talkEnd = talkAt(end),
                    .active = last.end < plan.stopTime};
            stretches.push_back(last);
        }
    }
    return stretches;
}

}  // namespace groundswell
