#pragma once

#include <optional>
#include <stop_token>
#include <vector>

#include "core/model/plan.h"

namespace groundswell {

/// A plan "runs out" in a world where it would pass the budget by more than this share, if nobody
/// stopped it. Half of all worlds would pass it by a little.
constexpr double runsOutMargin = 0.1;

/// Where a plan's reach falls in 8 of 10 worlds, as shares of the audience. In each world spending
/// stops where the budget, or a rule's maximum, is used up.
struct ForecastRange {
    struct Point {
        double time = 0;
        double low = 0;   ///< The 10th percentile.
        double high = 0;  ///< The 90th.
    };
    std::vector<Point> band;  ///< From time 0 to the deadline.
    double runsOut = 0;       ///< The chance of that.
    /// The median time at which the budget is used up, in the worlds in which it runs out.
    std::optional<double> runsOutAt;

    double low() const { return band.back().low; }
    double high() const { return band.back().high; }
};

/// Only a scenario that states its uncertainty, or is under way, has a range.
bool hasRange(const Scenario& scenario);

/// Over the prior or, after counts, the posterior. The campaign must come from `fittedCampaign`.
/// The same arguments always give the same range. Uses all cores, and throws Cancelled.
ForecastRange forecastRange(const Campaign& campaign, const Plan& plan,
                            const std::stop_token& stop = {});

}  // namespace groundswell
