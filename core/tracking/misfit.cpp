#include "core/tracking/misfit.h"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "core/model/model.h"

namespace groundswell {
namespace {

/// No factor goes beyond e^5, about 150, either way. Further out nothing is believable, and the
/// equations turn stiff.
constexpr double widestLogFactor = 5;

}  // namespace

Misfit::Misfit(const Campaign& campaign, std::stop_token stop)
    : m_campaign(campaign),
      m_stop(std::move(stop)),
      m_uncertainty(campaign.scenario.uncertainty.value_or(Uncertainty{})) {
    if (!campaign.scenario.progress) return;
    for (const Count& count : campaign.scenario.progress->observed) {
        m_times.push_back(std::min(count.time, campaign.scenario.duration));
    }
    assert(std::is_sorted(m_times.begin(), m_times.end()));
}

Calibration Misfit::calibrationOf(const World& world) const {
    const auto factor = [](double logFactor) {
        return std::exp(std::clamp(logFactor, -widestLogFactor, widestLogFactor));
    };
    return {.spreadingRate = factor(m_uncertainty.spreadingRate * world[0]),
            .direct = factor(m_uncertainty.direct * world[1]),
            .referralFactors = m_campaign.calibration.referralFactors};
}

World Misfit::worldOf(const Calibration& calibration) const {
    const auto deviations = [](double factor, double deviation) {
        return deviation > 0 ? std::log(factor) / deviation : 0;
    };
    return {deviations(calibration.spreadingRate, m_uncertainty.spreadingRate),
            deviations(calibration.direct, m_uncertainty.direct)};
}

Eigen::VectorXd Misfit::residuals(const World& world, const Trajectory& moments) const {
    Eigen::VectorXd result(2 + m_times.size());
    result.head<2>() = world;
    const double rounding = sameTime * m_campaign.scenario.duration;
    auto moment = moments.begin();
    for (std::size_t i = 0; i < m_times.size(); ++i) {
        while (moment + 1 != moments.end() && moment->time < m_times[i] - rounding) ++moment;
        const double counted = m_campaign.scenario.progress->observed[i].share;
        result[static_cast<Eigen::Index>(2 + i)] =
            (logShare(moment->reach()) - logShare(counted)) / m_uncertainty.counts;
    }
    return result;
}

Eigen::VectorXd Misfit::residuals(const World& world) const {
    if (m_times.empty()) return world;
    const auto model = makeModel(m_campaign, calibrationOf(world), m_stop);
    return residuals(world, model->trace(idlePlan(m_campaign), m_times));
}

Eigen::MatrixX2d Misfit::slopes(const World& world, const Eigen::VectorXd& here) const {
    // Far above the integrator's error, and far below the width of any posterior.
    constexpr double nudge = 1e-4;
    Eigen::MatrixX2d result(here.size(), 2);
    for (const Eigen::Index axis : {0, 1}) {
        result.col(axis) = (residuals(world + nudge * World::Unit(axis)) - here) / nudge;
    }
    return result;
}

double logShare(double share) {
    constexpr double nobody = 1e-15;  // less than one person of the largest audience
    return std::log(std::max(share, nobody));
}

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

}  // namespace groundswell
