#pragma once

#include <stop_token>

#include "core/model/trajectory.h"
#include "core/scenario/campaign.h"

namespace groundswell {

/// `makeCampaign`, calibrated to what has been counted and spent if the campaign is under way. The
/// factors are the most probable ones, given the counts and the scenario's uncertainty. Throws
/// InputError and Cancelled.
Campaign fittedCampaign(const Scenario& scenario, const std::stop_token& stop = {});

/// A campaign under way, at the start of each step of its past and today. Throws Cancelled.
Trajectory tracePast(const Campaign& campaign, const Calibration& calibration,
                     const std::stop_token& stop);

/// Sets the past's costs and `unexplainedSpend` so that a past, in which the model spends `ads` and
/// `rewards`, costs what the campaign says was spent. Rewards are paid by result, so they take up
/// the difference as far as they can.
void matchSpent(Calibration& calibration, const Campaign& campaign, double ads, double rewards);

/// What rewards cost in each step of such a trace.
std::vector<double> rewardsOfPastSteps(const Trajectory& past);

}  // namespace groundswell
