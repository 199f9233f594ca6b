#include "core/tracking/outcomes.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "core/support/parallel.h"
#include "core/tracking/fixed_fit.h"
#include "core/tracking/posterior.h"
#include "core/tracking/wandering_fit.h"

namespace groundswell {
namespace {

constexpr int gridSide = 11;
constexpr double gridReach = 3.5;  // deviations each way, which leaves out 1 world in 1,000
// A Fibonacci lattice: no two points share a coordinate, so one factor alone is resolved as finely.
constexpr int latticePoints = 2584;
constexpr int latticeStride = 1597;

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

/// Across and down, from 0 to 1.
std::pair<double, double> latticePlace(int point) {
    return {(point + 0.5) / latticePoints,
            (point * latticeStride % latticePoints + 0.5) / latticePoints};
}

/// The lattice, with chances in proportion to exp(−cost / 2).
std::vector<LatticePoint> weightedLattice(const GridValues& costs) {
    // The cost is nearly a paraboloid, which cubics follow exactly. They may still dip between
    // steep nodes, so no point may be much more probable than the fit.
    const double least = *std::min_element(costs.begin(), costs.end());
    constexpr double deepestDip = 1;
    std::vector<LatticePoint> lattice;
    double total = 0;
    for (int i = 0; i < latticePoints; ++i) {
        const auto [across, down] = latticePlace(i);
        LatticePoint point{CubicWeights(across), CubicWeights(down)};
        point.chance = std::exp(-std::max(point.read(costs) - least, -deepestDip) / 2);
        total += point.chance;
        lattice.push_back(point);
    }
    for (LatticePoint& point : lattice) point.chance /= total;
    return lattice;
}

/// How many deviations from the fit a place on the grid lies, from 0 to 1 across it.
double gridOffset(double share) {
    return gridReach * (2 * share - 1);
}

}  // namespace

// The plan is played out in a grid of worlds, laid over the posterior by its curvature at the fit.
// What happens there is interpolated onto a much finer lattice, whose points are weighted by the
// posterior itself.
Outcomes outcomesOfFixedFactors(const Campaign& campaign, const Plan& plan,
                                const std::vector<double>& times, const std::stop_token& stop) {
    const FixedFit fit(campaign, stop);
    const auto worldAt = [best = fit.best()](double across, double down) -> World {
        return best.unknowns +
               best.axes.lazyProduct(Eigen::Vector2d(gridOffset(across), gridOffset(down)));
    };
    std::vector<double> wanted = fit.times();
    wanted.insert(wanted.end(), times.begin(), times.end());
    const SpendingStops stops(campaign, plan, wanted);

    GridValues costs{};
    GridValues logSpends{};
    GridValues budgetEnds{};
    std::vector<GridValues> logReaches(times.size());
    forEachInParallel(costs.size(), [&](std::size_t node) {
        const auto share = [](std::size_t place) {
            return static_cast<double>(place) / (gridSide - 1);
        };
        const World world = worldAt(share(node % gridSide), share(node / gridSide));
        const StoppedRun run = stops.run(fit.calibrationOf(world), stop);
        costs[node] = world.squaredNorm() + fit.errors(run.moments).squaredNorm();
        logSpends[node] =
            std::log(std::max(run.unstoppedSpend, std::numeric_limits<double>::min()));
        budgetEnds[node] = run.budgetEnds;
        const std::vector<double> reach = run.reachAt(times);
        for (std::size_t i = 0; i < times.size(); ++i) logReaches[i][node] = logShare(reach[i]);
    });

    Outcomes outcomes{.worldOf = [fit, worldAt](std::size_t point) {
        const auto [across, down] = latticePlace(static_cast<int>(point));
        return fit.calibrationOf(worldAt(across, down));
    }};
    for (const LatticePoint& point : weightedLattice(costs)) {
        WorldOutcome& outcome = outcomes.all.emplace_back(WorldOutcome{
            point.chance, {}, std::exp(point.read(logSpends)), point.read(budgetEnds)});
        outcome.reach.reserve(times.size());
        for (const GridValues& logs : logReaches) {
            outcome.reach.push_back(std::exp(point.read(logs)));
        }
    }
    return outcomes;
}

Outcomes outcomesOfWandering(const Campaign& campaign, const Plan& plan,
                             const std::vector<double>& times, const std::stop_token& stop) {
    constexpr std::size_t worldCount = 256;
    const Posterior& posterior = *campaign.calibration.posterior;
    const Count& last = campaign.scenario.progress->observed.back();
    const double counted = last.time;
    const std::vector<DrawnWorld> worlds = posterior.draw(worldCount, counted);
    Outcomes outcomes{std::vector<WorldOutcome>(worlds.size()),
                      [&campaign, &posterior, worlds, counted](std::size_t i) {
                          return withFutureOf(campaign,
                                              posterior.spellsFrom(worlds[i].world, counted));
                      }};
    const double population = campaign.scenario.display.population;
    double all = 0;
    for (const DrawnWorld& each : worlds) all += each.chance;
    const SpendingStops stops(campaign, plan, times);
    forEachInParallel(worlds.size(), [&](std::size_t i) {
        const StoppedRun run = stops.run(outcomes.worldOf(i), stop);
        outcomes.all[i] = {worlds[i].chance / all, run.reachAt(times), run.unstoppedSpend,
                           run.budgetEnds};
        const double known = run.reachAt({counted}).front();
        // The fit ends a hair above the count, or further where more knew at the start.
        const double start = population * (known - last.share) < 0.5 ? last.share : known;
        for (double& reach : outcomes.all[i].reach) {
            if (reach <= known) continue;
            // The square root of a Poisson count is nearly normal, with a deviation of a half.
            const double root = std::sqrt(population * (reach - known)) +
                                worlds[i].luck / 2 * std::sqrt(std::max(1 - reach, 0.0));
            const double people = std::pow(std::max(root, 0.0), 2);
            reach =
                start + (worlds[i].luck < 0 ? std::floor(people) : std::ceil(people)) / population;
        }
    });
    return outcomes;
}

}  // namespace groundswell
