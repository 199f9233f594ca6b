#include "core/scenario/rate_curve.h"

#include <algorithm>

namespace groundswell {

double RateCurve::at(double when) const {
    const auto after =
        std::partition_point(corners.begin() + 1, corners.end() - 1,
                             [when](const Corner& each) { return each.when < when; });
    const Corner& before = *(after - 1);
    const double along = std::clamp((when - before.when) / (after->when - before.when), 0.0, 1.0);
    return before.rate + along * (after->rate - before.rate);
}

double RateCurve::mean() const {
    double area = 0;
    for (std::size_t i = 1; i < corners.size(); ++i) {
        area +=
            (corners[i].when - corners[i - 1].when) * (corners[i].rate + corners[i - 1].rate) / 2;
    }
    return area;
}

double RateCurve::peak() const {
    double highest = 0;
    for (const Corner& corner : corners) highest = std::max(highest, corner.rate);
    return highest;
}

RateCurve RateCurve::withMean(double newMean) const {
    const double oldMean = mean();
    if (oldMean == 0 || isSteady()) return steady(newMean);
    RateCurve scaled = *this;
    for (Corner& corner : scaled.corners) corner.rate = corner.rate / oldMean * newMean;
    return scaled;
}

}  // namespace groundswell
