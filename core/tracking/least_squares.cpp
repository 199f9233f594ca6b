#include "core/tracking/least_squares.h"

#include <algorithm>
#include <cmath>

#include <Eigen/Cholesky>

namespace groundswell {

NormalFit mostProbable(const LeastSquares& problem, const Eigen::VectorXd& start) {
    constexpr int mostSteps = 100;
    constexpr double longestStep = 2;      // in prior deviations
    constexpr double shortestStep = 1e-6;  // likewise
    const Eigen::MatrixXd identity = Eigen::MatrixXd::Identity(start.size(), start.size());
    Eigen::VectorXd errors = problem.errors(start);
    NormalFit fit{start, start.squaredNorm() + errors.squaredNorm()};
    Eigen::LLT<Eigen::MatrixXd> curvature;
    bool improved = true;
    for (int count = 0; improved && count < mostSteps; ++count) {
        const Eigen::MatrixXd slopes = problem.slopes(fit.unknowns, errors);
        curvature.compute(identity + slopes.transpose().lazyProduct(slopes));
        Eigen::VectorXd step =
            -curvature.solve(fit.unknowns + slopes.transpose().lazyProduct(errors));
        step *= std::min(1.0, longestStep / step.norm());
        for (improved = false; !improved && step.norm() > shortestStep; step /= 2) {
            const Eigen::VectorXd trial = fit.unknowns + step;
            Eigen::VectorXd trialErrors = problem.errors(trial);
            const double cost = trial.squaredNorm() + trialErrors.squaredNorm();
            if (!(cost < fit.cost)) continue;
            fit = {trial, cost};
            errors = std::move(trialErrors);
            improved = true;
        }
    }
    fit.axes = curvature.solve(identity).llt().matrixL();
    return fit;
}

// Wilson and Hilferty's approximation.
double mostBelievableCost(std::size_t data) {
    constexpr double oneInAThousand = 3.09;  // standard deviations
    const double variance = 2 / (9 * static_cast<double>(data));
    return static_cast<double>(data) *
           std::pow(1 - variance + oneInAThousand * std::sqrt(variance), 3);
}

}  // namespace groundswell
