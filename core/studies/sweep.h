#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

#include "core/planning/result.h"
#include "core/studies/variable.h"

namespace groundswell {

/// What a study keeps of one solve, in the model's units.
struct StudyPoint {
    /// Why there is no result, naming the file's keys. The other members count only if it is empty.
    std::string problem;
    std::string plainProblem;  ///< The same, for someone who has never seen the keys.
    Status status = Status::Converged;
    ByStrategy<double> reach;  ///< NaN for a best steady plan that does not exist.
    std::optional<double> gainOfTiming;
    double budget = 0;
    double spend = 0;
    std::optional<double> marginalReach;
    std::optional<double> profit;
    double countedFrom = 0;
    Display display;  ///< The point's own, which differs from today's if a price was varied.
    Moment outcome;   ///< The optimal plan's totals by group and lever. A map leaves it empty.
    /// What today's plan would do here, if that was asked and today's groups still have people.
    std::optional<Score> unchanged;

    bool solved() const { return problem.empty(); }
    /// How much more the optimal plan reaches, as a share of what `other` reaches.
    double gainOver(Strategy other) const;
};

struct StudyOptions {
    std::stop_token stop;
    /// Called as each point finishes, in no fixed order, from any thread but never from two at
    /// once.
    std::function<void(std::size_t index, const StudyPoint&)> onPoint;
    /// Sweeps only: also scores today's optimal plan at every point. The same degrees get the same
    /// controls at the same share of the duration, cut back only where they pass a lowered limit.
    bool unchangedPlan = false;
    bool bestSteady = true;  ///< As in `SolveOptions`.
};

/// Solves the scenario at each value, on all cores. Throws Cancelled, and InputError only if
/// today's plan was asked for and the scenario itself is invalid.
std::vector<StudyPoint> sweep(const Scenario& scenario, const SweepAxis& axis,
                              const StudyOptions& options = {});

constexpr std::size_t mostMapPoints = 250'000;

/// Throws InputError if the axes have the same variable or too many values.
void checkMapAxes(const SweepAxis& x, const SweepAxis& y);

/// Solves at each pair of values; the point for x[i] and y[j] has index `j * x.values.size() + i`.
/// Throws Cancelled, and what `checkMapAxes` throws.
std::vector<StudyPoint> sweepMap(const Scenario& scenario, const SweepAxis& x, const SweepAxis& y,
                                 const StudyOptions& options = {});

/// A map is solved coarse to fine, so that all of it can be sketched early: first the points whose
/// row and column are multiples of this, then those of half of it, and so on.
constexpr std::size_t coarsestMapStride = 8;

/// The scenario at one point of a map.
Scenario mapScenario(const Scenario& scenario, const SweepAxis& x, const SweepAxis& y,
                     std::size_t index);

}  // namespace groundswell
