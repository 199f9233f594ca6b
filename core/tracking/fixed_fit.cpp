#include "core/tracking/fixed_fit.h"

#include <algorithm>
#include <cmath>

#include "core/model/model.h"
#include "core/model/plan_bounds.h"

namespace groundswell {

FixedFit::FixedFit(const Campaign& campaign, std::stop_token stop)
    : m_campaign(campaign),
      m_stop(std::move(stop)),
      m_uncertainty(campaign.scenario.uncertainty.value_or(Uncertainty{})) {
    if (const auto& progress = campaign.scenario.progress) {
        for (const Count& count : progress->observed) {
            m_times.push_back(std::min(count.time, campaign.scenario.duration));
        }
    }
    const auto slopes = [this](const Eigen::VectorXd& world, const Eigen::VectorXd& here) {
        // Far above the integrator's error, and far below the width of any posterior.
        constexpr double nudge = 1e-4;
        Eigen::MatrixXd result(here.size(), 2);
        for (const Eigen::Index axis : {0, 1}) {
            result.col(axis) =
                (errorsIn(world + nudge * Eigen::Vector2d::Unit(axis)) - here) / nudge;
        }
        return result;
    };
    m_best =
        mostProbable({[this](const Eigen::VectorXd& world) { return errorsIn(world); }, slopes},
                     Eigen::Vector2d::Zero());
}

Calibration FixedFit::calibrationOf(const Eigen::VectorXd& world) const {
    return {.spreadingRate = believableFactor(m_uncertainty.spreadingRate * world[0]),
            .direct = believableFactor(m_uncertainty.direct * world[1]),
            .referralFactors = m_campaign.calibration.referralFactors};
}

Findings FixedFit::findings() const {
    const Calibration best = calibrationOf(m_best.unknowns);
    const FittedFactor ads{best.direct, m_uncertainty.direct * m_best.axes.row(1).norm()};
    return {.talk = {best.spreadingRate, m_uncertainty.spreadingRate * m_best.axes(0, 0)},
            .ads = ads,
            .channels = std::vector(m_campaign.channelCount(), ads),
            .explainsCounts = m_times.empty() || m_best.cost <= mostBelievableCost(m_times.size())};
}

Eigen::VectorXd FixedFit::errors(const Trajectory& moments) const {
    Eigen::VectorXd result(m_times.size());
    const double rounding = sameTime * m_campaign.scenario.duration;
    auto moment = moments.begin();
    for (std::size_t i = 0; i < m_times.size(); ++i) {
        while (moment + 1 != moments.end() && moment->time < m_times[i] - rounding) ++moment;
        const double counted = m_campaign.scenario.progress->observed[i].share;
        result[static_cast<Eigen::Index>(i)] =
            (logShare(moment->reach()) - logShare(counted)) / m_uncertainty.counts;
    }
    return result;
}

Eigen::VectorXd FixedFit::errorsIn(const Eigen::VectorXd& world) const {
    if (m_times.empty()) return {};
    return errors(
        makeModel(m_campaign, calibrationOf(world), m_stop)->trace(idlePlan(m_campaign), m_times));
}

double believableFactor(double logFactor) {
    constexpr double widest = 5;
    return std::exp(std::clamp(logFactor, -widest, widest));
}

double logShare(double share) {
    constexpr double nobody = 1e-15;  // less than one person of the largest audience
    return std::log(std::max(share, nobody));
}

}  // namespace groundswell
