#pragma once

#include <stop_token>

#include "core/model/trajectory.h"
#include "core/scenario/campaign.h"
#include "core/tracking/least_squares.h"

namespace groundswell {

/// Two factors that hold throughout, fitted to running totals. It is all that is unknown before the
/// first count, or where `Uncertainty::drift` is 0. A world is ln f_β and ln f_u, each in units of
/// its prior deviation. The campaign must outlive it.
class FixedFit {
public:
    FixedFit(const Campaign& campaign, std::stop_token stop);

    const NormalFit& best() const { return m_best; }
    Calibration calibrationOf(const Eigen::VectorXd& world) const;
    Findings findings() const;

    /// The times of the counts, ascending.
    const std::vector<double>& times() const { return m_times; }
    /// Each count's error in units of its deviation. `moments` must include one at each of `times`.
    Eigen::VectorXd errors(const Trajectory& moments) const;

private:
    Eigen::VectorXd errorsIn(const Eigen::VectorXd& world) const;

    const Campaign& m_campaign;
    std::stop_token m_stop;
    Uncertainty m_uncertainty;
    std::vector<double> m_times;
    NormalFit m_best;
};

/// No factor goes beyond e^5, about 150, either way. Further out nothing is believable, and the
/// equations turn stiff.
double believableFactor(double logFactor);

/// The logarithm of a share of the audience, kept finite where nobody has heard.
double logShare(double share);

}  // namespace groundswell
