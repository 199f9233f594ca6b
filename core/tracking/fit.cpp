#include "core/tracking/fit.h"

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

}  // namespace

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
    if (scenario.progress->spent) {
        const Moment today = makeModel(campaign, calibration, stop)
                                 ->trace(idlePlan(campaign), {campaign.today()})[0];
        matchSpent(calibration, campaign, today.total(&GroupState::directSpend),
                   today.total(&GroupState::wordOfMouthSpend));
    }
    campaign.calibration = calibration;
    return campaign;
}

}  // namespace groundswell
