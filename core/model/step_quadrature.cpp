#include "core/model/step_quadrature.h"

#include <algorithm>

namespace groundswell {

PlanSample sampleAt(const Stretch& stretch, Ramp step, double time) {
    const double inStretch = (time - stretch.start) / stretch.length();
    const double x = (time - step.from) / (step.to - step.from);
    return {.stretch = &stretch,
            .along = std::clamp(stretch.along.at(inStretch), 0.0, 1.0),
            .spreadingRate = stretch.spreadingRate.at(inStretch),
            .shares = {(1 - x) * (1 - 2 * x), 4 * x * (1 - x), x * (2 * x - 1)}};
}

std::vector<PlanSample> samplesOf(std::span<const Stretch> stretches, Ramp step, Ramp part) {
    constexpr double offset = 0.3872983346207417;  // √(3/5) / 2
    constexpr std::array places{0.5 - offset, 0.5, 0.5 + offset};
    constexpr std::array shares{5.0 / 18, 8.0 / 18, 5.0 / 18};
    std::vector<PlanSample> samples;
    auto stretch = std::partition_point(stretches.begin(), stretches.end(),
                                        [&](const Stretch& each) { return each.end <= part.from; });
    for (; stretch != stretches.end() && stretch->start < part.to; ++stretch) {
        const Ramp piece{std::max(stretch->start, part.from), std::min(stretch->end, part.to)};
        for (std::size_t i = 0; i < places.size(); ++i) {
            samples.push_back(sampleAt(*stretch, step, piece.at(places[i])));
            samples.back().weight = shares[i] * (piece.to - piece.from);
        }
    }
    return samples;
}

}  // namespace groundswell
