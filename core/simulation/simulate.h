#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "core/model/plan.h"
#include "core/simulation/population.h"
#include "core/simulation/run.h"

namespace groundswell {

constexpr std::size_t mostRuns = 100'000;

/// How one quantity varied from run to run.
struct Estimate {
    double mean = 0;
    double standardError = 0;  ///< Of the mean. NaN for a single run.
    double low = 0;            ///< The 5th percentile.
    double high = 0;           ///< The 95th.
};

/// Needs at least one value.
Estimate estimateOf(std::vector<double> values);

/// Many runs of one plan. People are shares of the population, and money is per person.
struct Ensemble {
    std::vector<double> times;
    std::vector<Estimate> curve;     ///< The informed share at each of `times`.
    std::vector<double> reachByRun;  ///< Runs of one number start alike under every plan.
    Estimate spend;                  ///< On both levers, and the ambassadors' fees.
    double directSpend = 0;          ///< The same in every run.
    double fees = 0;                 ///< Likewise.
    BySource<double> heard;          ///< Means, which add up to the mean reach.

    std::size_t runs() const { return reachByRun.size(); }
    const Estimate& reach() const { return curve.back(); }
    double wordOfMouthSpend() const { return spend.mean - directSpend - fees; }
};

/// How much more one plan reaches than another that was simulated with it.
Estimate leadOf(const Ensemble& plan, const Ensemble& rival);

/// The forecast less the simulated mean, as a share of that mean. Above 0 the forecast is too
/// hopeful. NaN where nobody heard in any run.
double forecastError(double forecast, const Ensemble& ensemble);

/// The state of a simulation after a run. It is valid only during the callback.
struct SimulationProgress {
    std::size_t runs = 0;  ///< Finished for every plan, at least 1.
    /// The result so far. Its cost grows with `runs`, so take one only when it will be shown.
    std::function<std::vector<Ensemble>()> snapshot;
};

struct SimulationOptions {
    std::size_t runs = 200;
    std::uint64_t seed = 1;
    Spreaders spreaders = Spreaders::PerContact;
    std::size_t samples = 101;  ///< Evenly spaced times in the curve, at least 2.
    unsigned threads = 0;       ///< 0 for all cores. It changes no result.
    std::stop_token stop;
    /// Called on any of the threads, but never on two at once.
    std::function<void(const SimulationProgress&)> onProgress;
    /// The number of the plan, if there is one, that goes without the campaign's ambassadors.
    std::optional<std::size_t> unaided;
};

/// Plays each plan out many times, and returns an ensemble for each. A plan's ensemble does not
/// depend on the other plans. Throws InputError for too many runs, and Cancelled.
std::vector<Ensemble> simulate(const Campaign& campaign, const Population& population,
                               const std::vector<Plan>& plans, const SimulationOptions& options);

/// Everyone who heard in one of the runs that `simulate` makes with these options, in order.
std::vector<Hearing> replay(const Campaign& campaign, const Population& population,
                            const Plan& plan, const SimulationOptions& options, std::size_t run);

}  // namespace groundswell
