#pragma once

#include <functional>

#include <Eigen/Core>

namespace groundswell {

/// Unknowns whose prior is standard normal, and how badly they explain some data.
struct LeastSquares {
    /// Each datum's error, in units of its deviation.
    std::function<Eigen::VectorXd(const Eigen::VectorXd& unknowns)> errors;
    /// The derivatives of those, which are `errors` at `unknowns`.
    std::function<Eigen::MatrixXd(const Eigen::VectorXd& unknowns, const Eigen::VectorXd& errors)>
        slopes;
};

/// The most probable unknowns, and the normal distribution that Laplace's approximation puts there.
struct NormalFit {
    Eigen::VectorXd unknowns;
    double cost = 0;       ///< −2 ln(posterior), up to a constant.
    Eigen::MatrixXd axes;  ///< The Cholesky factor of the covariance.

    /// The logarithm of the chance of the data, up to a constant.
    double logEvidence() const { return -cost / 2 + axes.diagonal().array().log().sum(); }
};

/// Gauss–Newton steps from `start`, halved until they help. The prior keeps every step well posed.
NormalFit mostProbable(const LeastSquares& problem, const Eigen::VectorXd& start);

/// If the model and the deviations are right, the cost at the fit is about χ² with a degree of
/// freedom for each datum. This is what it passes once in a thousand times.
double mostBelievableCost(std::size_t data);

}  // namespace groundswell
