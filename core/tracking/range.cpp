// The plan is played out in a grid of worlds, laid over the posterior by its curvature at the fit.
// What happens there is interpolated onto a much finer lattice, whose points are weighted by the
// posterior itself, and the percentiles are read from those.

#include "core/tracking/range.h"

#include <algorithm>
#include <array>
#include <cmath>

#include <Eigen/LU>

#include "core/support/parallel.h"
#include "core/tracking/misfit.h"
#include "core/tracking/spending_stops.h"

namespace groundswell {
namespace {

constexpr int gridSide = 11;
constexpr double gridReach = 3.5;  // deviations each way, which leaves out 1 world in 1,000
// A Fibonacci lattice: no two points share a coordinate, so one factor alone is resolved as finely.
constexpr int latticePoints = 2584;
constexpr int latticeStride = 1597;
constexpr std::size_t bandPoints = 21;
constexpr double tail = 0.1;

using GridValues = std::array<double, std::size_t{gridSide} * gridSide>;

/// Cubic interpolation along one axis of the grid, at `share` of the way across.
struct CubicWeights {
    explicit CubicWeights(double share) {
        const double position = share * (gridSide - 1);
        first = std::clamp(static_cast<int>(position) - 1, 0, gridSide - 4);
        const double x = position - first;
        weights = {(1 - x) * (x - 2) * (x - 3) / 6, x * (x - 2) * (x - 3) / 2,
                   x * (x - 1) * (3 - x) / 2, x * (x - 1) * (x - 2) / 6};
    }
    int first = 0;
    std::array<double, 4> weights{};
};

struct LatticePoint {
    CubicWeights across;
    CubicWeights down;
    double chance = 0;

    double read(const GridValues& values) const {
        double sum = 0;
        for (int row = 0; row < 4; ++row) {
            const double* nodes = &values[(down.first + row) * gridSide + across.first];
            const auto& w = across.weights;
            sum += down.weights[row] *
                   (w[0] * nodes[0] + w[1] * nodes[1] + w[2] * nodes[2] + w[3] * nodes[3]);
        }
        return sum;
    }
};

/// The lattice, with chances in proportion to exp(−cost / 2).
std::vector<LatticePoint> weightedLattice(const GridValues& costs) {
    // The cost is nearly a paraboloid, which cubics follow exactly. They may still dip between
    // steep nodes, so no point may be much more probable than the fit.
    const double least = *std::min_element(costs.begin(), costs.end());
    constexpr double deepestDip = 1;
    std::vector<LatticePoint> lattice;
    double total = 0;
    for (int i = 0; i < latticePoints; ++i) {
        LatticePoint point{CubicWeights((i + 0.5) / latticePoints),
                           CubicWeights((i * latticeStride % latticePoints + 0.5) / latticePoints)};
        point.chance = std::exp(-std::max(point.read(costs) - least, -deepestDip) / 2);
        total += point.chance;
        lattice.push_back(point);
    }
    for (LatticePoint& point : lattice) point.chance /= total;
    return lattice;
}

/// Values with their chances, for percentiles.
class Distribution {
public:
    Distribution(const std::vector<LatticePoint>& lattice, const GridValues& values) {
        m_points.reserve(lattice.size());
        for (const LatticePoint& point : lattice) {
            m_points.emplace_back(point.read(values), point.chance);
            m_total += point.chance;
        }
        std::sort(m_points.begin(), m_points.end());
    }

    double percentile(double share) const {
        double below = 0;
        for (const auto& point : m_points) {
            below += point.second;
            if (below >= share * m_total) return point.first;
        }
        return m_points.back().first;
    }

private:
    std::vector<std::pair<double, double>> m_points;
    double m_total = 0;
};

/// Turns standard normals into departures from the fit, as Laplace's approximation has it: the
/// Cholesky factor of the posterior's covariance.
Eigen::Matrix2d posteriorAxes(const Misfit& misfit, const World& fit) {
    const Eigen::MatrixX2d slopes = misfit.slopes(fit, misfit.residuals(fit));
    const Eigen::Matrix2d covariance = slopes.transpose().lazyProduct(slopes).eval().inverse();
    const double first = std::sqrt(covariance(0, 0));
    const double shared = covariance(1, 0) / first;
    return Eigen::Matrix2d{{first, 0},
                           {shared, std::sqrt(std::max(covariance(1, 1) - shared * shared, 0.0))}};
}

}  // namespace

bool hasRange(const Scenario& scenario) {
    return scenario.uncertainty || scenario.progress;
}

ForecastRange forecastRange(const Campaign& campaign, const Plan& plan,
                            const std::stop_token& stop) {
    const Misfit misfit(campaign, stop);
    const World fit = misfit.worldOf(campaign.calibration);
    const Eigen::Matrix2d axes = posteriorAxes(misfit, fit);
    const std::vector<double> bandTimes = evenTimes(plan.duration, bandPoints);
    std::vector<double> wanted = misfit.times();
    wanted.insert(wanted.end(), bandTimes.begin(), bandTimes.end());
    const SpendingStops stops(campaign, plan, wanted);

    GridValues costs{};
    GridValues logSpends{};
    GridValues budgetEnds{};
    std::vector<GridValues> logReaches(bandPoints);
    forEachInParallel(costs.size(), [&](std::size_t node) {
        const auto offset = [](std::size_t place) {
            return gridReach * (2 * static_cast<double>(place) / (gridSide - 1) - 1);
        };
        const World world = fit + axes * World(offset(node % gridSide), offset(node / gridSide));
        const StoppedRun run = stops.run(misfit.calibrationOf(world), stop);
        costs[node] = misfit.residuals(world, run.moments).squaredNorm();
        logSpends[node] =
            std::log(std::max(run.unstoppedSpend, std::numeric_limits<double>::min()));
        budgetEnds[node] = run.budgetEnds;
        auto moment = run.moments.begin();
        for (std::size_t i = 0; i < bandPoints; ++i) {
            while (moment->time < bandTimes[i] - sameTime * plan.duration) ++moment;
            logReaches[i][node] = logShare(moment->reach());
        }
    });

    std::vector<LatticePoint> lattice = weightedLattice(costs);
    ForecastRange range{.band = std::vector<ForecastRange::Point>(bandPoints)};
    forEachInParallel(bandPoints, [&](std::size_t i) {
        const Distribution reach(lattice, logReaches[i]);
        const auto at = [&](double share) {
            return std::min(std::exp(reach.percentile(share)), 1.0);
        };
        range.band[i] = {bandTimes[i], at(tail), at(1 - tail)};
    });

    const double tooMuch = std::log((1 + runsOutMargin) * campaign.scenario.budget);
    const double nothing = std::log(2 * std::numeric_limits<double>::min());
    std::erase_if(lattice, [&](const LatticePoint& point) {
        return point.read(logSpends) <= std::max(tooMuch, nothing);
    });
    for (const LatticePoint& point : lattice) range.runsOut += point.chance;
    range.runsOut = std::min(range.runsOut, 1.0);
    if (range.runsOut > 0) {
        range.runsOutAt = std::clamp(Distribution(lattice, budgetEnds).percentile(0.5),
                                     campaign.today(), plan.duration);
    }
    return range;
}

}  // namespace groundswell
