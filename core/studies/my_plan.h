#pragma once

#include <cstddef>
#include <optional>
#include <stop_token>

#include "core/planning/result.h"
#include "core/scenario/project.h"

// A plan drawn by hand, and how it fares against the optimiser.

namespace groundswell {

/// The plan as shares of the campaign's limits. A plan that stops between two time points becomes
/// one that ramps down between them.
Sketch sketchOf(const Plan& plan, const Campaign& campaign);

/// The sketch with a curve for each of the campaign's groups. If it was drawn for another number of
/// groups, those are taken to be equal in size, and each group gets the curve that its middle
/// person had. It keeps its time points, unless `timePoints` asks for another number (at least 2).
/// An empty sketch becomes one that does nothing.
Sketch fittedSketch(const Sketch& sketch, const Campaign& campaign, std::size_t timePoints = 0);

/// The plan of `fittedSketch`, with the sketch's own time points.
Plan planOf(const Sketch& sketch, const Campaign& campaign);

/// The fitted sketch times the one factor that spends the budget, held within the limits. It spends
/// less only if all that is on at all is at its limit. Throws Cancelled.
Sketch sketchScaledToBudget(const Sketch& sketch, const Campaign& campaign,
                            const std::stop_token& stop = {});

/// A sketch beside the best that the same money can do.
struct Contest {
    ScoredPlan mine;
    Trajectory curve;  ///< Of `mine`, at the times of the optimum's curve and at its own corners.
    Result optimum;    ///< With curves, for a budget of what `mine` spends.

    /// Of the people that the optimum adds to no campaign, the share that `mine` adds. Empty if the
    /// optimum adds nobody.
    std::optional<double> shareOfBestGain() const;
};

/// Throws Cancelled.
Contest contestOf(const Sketch& sketch, const Campaign& campaign, const std::stop_token& stop = {});

}  // namespace groundswell
