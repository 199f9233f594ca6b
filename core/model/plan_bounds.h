#pragma once

#include <cstddef>
#include <vector>

#include "core/model/plan.h"

namespace groundswell {

/// The least and the most that each value of a plan may be. Both plans have the same times.
struct PlanBounds {
    Plan lower;
    Plan upper;
    /// By cell, or empty if none is tied. Cells with the same number stand at the same share of
    /// their upper bounds, unless they are fixed. Their lower bounds must do so too.
    std::vector<std::size_t> ties;

    bool isFixed(std::size_t index) const { return lower.values[index] == upper.values[index]; }
    void fix(std::size_t index, double value) { lower.values[index] = upper.values[index] = value; }

    /// Every control at this fraction of its maximum, or at its minimum if that is more.
    Plan steady(double fraction) const;
    /// These take a plan with the same times. Tied cells that disagree go to their mean.
    Plan clamped(Plan plan) const;
    bool contains(const Plan& plan) const { return clamped(plan) == plan; }
};

/// `ruled` with these higher upper bounds. What was fixed there, as in a blackout, is tied apart
/// from the rest, so that every plan within `ruled` is within the result.
PlanBounds relaxedTo(Plan upper, PlanBounds ruled);

/// Holds every lever at one strength over time.
void tieSteps(PlanBounds& bounds);

enum class Blackouts { Kept, Ignored };

/// The levers' limits and ties at the times of `grid`, with the past fixed at what was done.
PlanBounds boundsOf(const Campaign& campaign, const Plan& grid,
                    Blackouts blackouts = Blackouts::Kept);

/// The indices of the values of `grid` that a window covers from today on, ascending. Each stands
/// for a cell: one lever in one group over one step.
std::vector<std::size_t> cellsOf(const RuleWindow& window, const Campaign& campaign,
                                 const Plan& grid);

/// `PlanBounds::steady`, at the times of `blankPlan`.
Plan steadyPlan(const Campaign& campaign, double fraction, std::size_t timePoints = 0);

/// What has been done so far, and then nothing at all.
Plan idlePlan(const Campaign& campaign);

}  // namespace groundswell
