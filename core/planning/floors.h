#pragma once

#include <stop_token>

#include "core/planning/simulated_plan.h"

namespace groundswell {

/// For a campaign that has no plan. If its floors are why, throws a NoResult that says the most
/// that can hold, and what the wanted ones would cost. It takes some tens of searches. Throws
/// Cancelled.
void refuseFloors(Campaign campaign, const std::stop_token& stop);

/// `Calibration::reachFactors`, going by one plan.
std::vector<double> reachFactorsOf(const SimulatedPlan& simulated, const Audience& audience);

/// The largest share of a floor by which a group falls short of it at the deadline, or 0.
double floorShortfall(const Campaign& campaign, const Moment& deadline);

bool hasFloors(const Scenario& scenario);

}  // namespace groundswell
