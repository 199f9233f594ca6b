#pragma once

#include <stop_token>
#include <vector>

#include <Eigen/Core>

#include "core/model/trajectory.h"
#include "core/scenario/campaign.h"

namespace groundswell {

/// One way that the world could be: ln f_β and ln f_u, each in units of its prior deviation. Before
/// any count, both are standard normal.
using World = Eigen::Vector2d;

/// How badly a world explains a campaign's counts. The campaign must outlive it.
class Misfit {
public:
    Misfit(const Campaign& campaign, std::stop_token stop);

    Calibration calibrationOf(const World& world) const;
    World worldOf(const Calibration& calibration) const;

    /// The times of the counts, ascending.
    const std::vector<double>& times() const { return m_times; }

    /// The world itself, and then each count's error in units of its deviation. Their squares sum
    /// to −2 ln(posterior), up to a constant. `moments` must include one at each of `times`.
    Eigen::VectorXd residuals(const World& world, const Trajectory& moments) const;
    Eigen::VectorXd residuals(const World& world) const;

    /// The derivatives of the residuals, which are `here` at `world`.
    Eigen::MatrixX2d slopes(const World& world, const Eigen::VectorXd& here) const;

private:
    const Campaign& m_campaign;
    std::stop_token m_stop;
    Uncertainty m_uncertainty;
    std::vector<double> m_times;
};

/// The logarithm of a share of the audience, kept finite where nobody has heard.
double logShare(double share);

/// Sets the past's costs and `unexplainedSpend` so that a past, in which the model spends `ads` and
/// `rewards`, costs what the campaign says was spent. Rewards are paid by result, so they take up
/// the difference as far as they can.
void matchSpent(Calibration& calibration, const Campaign& campaign, double ads, double rewards);

}  // namespace groundswell
