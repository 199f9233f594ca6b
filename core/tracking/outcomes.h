#pragma once

#include <functional>
#include <stop_token>
#include <vector>

#include "core/tracking/spending_stops.h"

namespace groundswell {

/// What becomes of a plan in one of many possible worlds.
struct WorldOutcome {
    double chance = 0;
    std::vector<double> reach;  ///< At the times that were asked for.
    double unstoppedSpend = 0;
    double budgetEnds = 0;
};

struct Outcomes {
    std::vector<WorldOutcome> all;  ///< Their chances sum to 1.
    std::function<Calibration(std::size_t)> worldOf;
};

// Both use all cores, and throw Cancelled. `times` ascend, and the campaign must outlive the
// result.

/// Over the two factors of a `FixedFit`.
Outcomes outcomesOfFixedFactors(const Campaign& campaign, const Plan& plan,
                                const std::vector<double>& times, const std::stop_token& stop);

/// Over the campaign's `Calibration::posterior`, and the chance in small numbers. One of the
/// `times` must be that of the last count.
Outcomes outcomesOfWandering(const Campaign& campaign, const Plan& plan,
                             const std::vector<double>& times, const std::stop_token& stop);

}  // namespace groundswell
