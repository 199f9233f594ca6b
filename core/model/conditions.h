#pragma once

#include <vector>

#include "core/scenario/campaign.h"

namespace groundswell {

/// How the world differs from the scenario's plain numbers for a while. The three models and the
/// simulator all read it from here.
struct Conditions {
    struct OfLever {
        double effect = 1;  ///< Multiplies a channel's strength, but not its cost.
        double price = 1;   ///< Multiplies its cost.
    };

    double talk = 1;  ///< Multiplies β(t).
    ByLever<OfLever> levers;
    std::vector<double> outside;  ///< By group: the rate at which people come by themselves.

    double rewardPrice() const { return levers.reward().price; }
};

/// Those that hold from `time` until the next of `conditionEdges`.
Conditions conditionsAt(const Campaign& campaign, const Calibration& calibration, double time);

/// The times at which the conditions may change, ascending.
std::vector<double> conditionEdges(const Campaign& campaign, const Calibration& calibration);

/// The largest `Conditions::talk` of the campaign.
double strongestTalk(const Campaign& campaign, const Calibration& calibration);

}  // namespace groundswell
