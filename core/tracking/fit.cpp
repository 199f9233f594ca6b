#include "core/tracking/fit.h"

#include <algorithm>
#include <cmath>

#include "core/model/influence.h"
#include "core/model/model.h"
#include "core/tracking/fixed_fit.h"
#include "core/tracking/wandering_fit.h"

namespace groundswell {
namespace {

/// What to multiply each past step's rewards by, so that every known payout stands in its own step
/// and the other steps share the rest of `total`. Empty if the payouts do not fit into it.
std::vector<double> rewardCostsOfSteps(const Progress& progress,
                                       const std::vector<double>& modelled, double total) {
    const std::vector<double>& starts = progress.plan.times;
    std::vector<std::optional<double>> known(starts.size());
    double rest = total;
    for (const Payout& payout : progress.rewardsPaid) {
        const std::size_t step =
            std::lower_bound(starts.begin(), starts.end(), payout.time) - starts.begin();
        if (!(modelled[step] > 0)) continue;
        known[step] = payout.spend / modelled[step];
        rest -= payout.spend;
    }
    double modelledRest = 0;
    for (std::size_t step = 0; step < starts.size(); ++step) {
        if (!known[step]) modelledRest += modelled[step];
    }
    const double rounding = 1e-6 * *progress.spent;  // the integrator's
    if (rest < -rounding || (modelledRest == 0 && rest > rounding)) return {};
    std::vector<double> factors;
    factors.reserve(known.size());
    for (const std::optional<double>& factor : known) {
        factors.push_back(
            factor.value_or(modelledRest > 0 ? std::max(rest, 0.0) / modelledRest : 1));
    }
    return factors;
}

void matchAccounts(Calibration& calibration, const Campaign& campaign,
                   const std::stop_token& stop) {
    const Progress& progress = *campaign.scenario.progress;
    const Trajectory past = tracePast(campaign, calibration, stop);
    const double rewards = past.back().total(&GroupState::rewardSpend);
    matchSpent(calibration, campaign, past.back().total(&GroupState::adSpend), rewards);
    if (progress.rewardsPaid.empty()) return;
    calibration.rewardCostOfStep = rewardCostsOfSteps(progress, rewardsOfPastSteps(past),
                                                      calibration.pastRewardCost * rewards);
}

}  // namespace

void matchSpent(Calibration& calibration, const Campaign& campaign, double ads, double rewards) {
    const auto& progress = campaign.scenario.progress;
    if (!progress || !progress->spent) return;
    const double spent = std::max(*progress->spent - campaign.ambassadorFees(), 0.0);
    if (rewards > 0 && spent >= ads) {
        calibration.pastRewardCost = (spent - ads) / rewards;
    } else if (ads > 0) {
        calibration.pastAdCost = spent / ads;
        calibration.pastRewardCost = 0;
    } else {
        calibration.unexplainedSpend = spent;
    }
}

Trajectory tracePast(const Campaign& campaign, const Calibration& calibration,
                     const std::stop_token& stop) {
    std::vector<double> edges = campaign.scenario.progress->plan.times;
    edges.push_back(campaign.today());
    return makeModel(campaign, calibration, stop)->trace(idlePlan(campaign), edges);
}

std::vector<double> rewardsOfPastSteps(const Trajectory& past) {
    std::vector<double> rewards;
    for (std::size_t edge = 1; edge < past.size(); ++edge) {
        rewards.push_back(past[edge].total(&GroupState::rewardSpend) -
                          past[edge - 1].total(&GroupState::rewardSpend));
    }
    return rewards;
}

Campaign fittedCampaign(const Scenario& scenario, const std::stop_token& stop) {
    Campaign campaign = makeCampaign(scenario, stop);
    if (hasPeopleToChoose(campaign)) {
        campaign.influence = std::make_shared<const Influence>(choosePeople(campaign, stop));
    }
    if (!scenario.progress) return campaign;
    Calibration calibration;
    if (isFittedAsWandering(scenario)) {
        calibration = fitWandering(campaign, stop);
    } else {
        const FixedFit fit(campaign, stop);
        calibration = fit.calibrationOf(fit.best().unknowns);
        calibration.findings = fit.findings();
    }
    if (scenario.progress->spent) matchAccounts(calibration, campaign, stop);
    campaign.calibration = calibration;
    return campaign;
}

}  // namespace groundswell
