#include "core/tracking/fit.h"

#include <algorithm>
#include <cmath>

#include <Eigen/LU>

#include "core/model/influence.h"
#include "core/model/model.h"
#include "core/tracking/misfit.h"

namespace groundswell {
namespace {

struct FittedWorld {
    World world;
    Eigen::VectorXd residuals;

    double cost() const { return residuals.squaredNorm(); }
};

/// Gauss–Newton steps, halved until they help. The priors' rows keep every step well posed.
FittedWorld mostProbableWorld(const Misfit& misfit, const World& start) {
    constexpr int mostSteps = 100;
    constexpr double longestStep = 2;      // in prior deviations
    constexpr double shortestStep = 1e-5;  // the factors then stand to a few parts in a million
    FittedWorld best{start, misfit.residuals(start)};
    for (int count = 0; count < mostSteps; ++count) {
        const Eigen::MatrixX2d slopes = misfit.slopes(best.world, best.residuals);
        const Eigen::Matrix2d curvature = slopes.transpose().lazyProduct(slopes);
        World step = -curvature.inverse() * slopes.transpose().lazyProduct(best.residuals);
        step *= std::min(1.0, longestStep / step.norm());
        for (;; step /= 2) {
            if (!(step.norm() > shortestStep)) return best;
            FittedWorld trial{best.world + step, misfit.residuals(best.world + step)};
            if (!(trial.cost() < best.cost())) continue;
            best = std::move(trial);
            break;
        }
    }
    return best;
}

/// If the model and the deviations are right, the cost at the fit is about χ² with a degree of
/// freedom for each count. This is what it passes once in a thousand times (Wilson and Hilferty).
double mostBelievableCost(std::size_t counts) {
    constexpr double oneInAThousand = 3.09;  // standard deviations
    const double variance = 2 / (9 * static_cast<double>(counts));
    return static_cast<double>(counts) *
           std::pow(1 - variance + oneInAThousand * std::sqrt(variance), 3);
}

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
    if (const std::size_t counts = scenario.progress->observed.size(); counts > 0) {
        const Misfit misfit(campaign, stop);
        const FittedWorld fit = mostProbableWorld(misfit, World::Zero());
        calibration = misfit.calibrationOf(fit.world);
        calibration.explainsCounts = fit.cost() <= mostBelievableCost(counts);
    }
    if (scenario.progress->spent) matchAccounts(calibration, campaign, stop);
    campaign.calibration = calibration;
    return campaign;
}

}  // namespace groundswell
