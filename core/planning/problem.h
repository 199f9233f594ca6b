#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "core/model/objective.h"
#include "core/model/plan_bounds.h"

namespace groundswell {

/// A limit is kept if its spend is within this share of the bound. The budget is kept exactly.
constexpr double limitTolerance = 1e-6;

/// One bound of one rule's window, on the sum of some cells.
struct SpendLimit {
    std::size_t window = 0;          ///< In `Campaign::windows`.
    std::vector<std::size_t> cells;  ///< As `cellsOf` gives them. Never empty.
    double spent = 0;                ///< What the past has already put into the window.
    double bound = 0;                ///< Above zero.
    bool isMinimum = false;
    bool hasRewards = false;  ///< Only then does its spend depend on the state.

    /// Its spend under a differentiated plan.
    double spendIn(const std::vector<Sensitivity>& sensitivities) const;
    /// By what share of the bound `spend` is on the wrong side of it. Negative on the right side.
    double excess(double spend) const { return isMinimum ? 1 - spend / bound : spend / bound - 1; }
};

/// What an optimiser is asked: the plan within `bounds` that reaches the most people, spends no
/// more than `budget`, and keeps the `limits`. The campaign must outlive it.
struct Problem {
    const Campaign* campaign = nullptr;
    PlanBounds bounds;
    double budget = 0;
    std::vector<SpendLimit> limits;

    /// The cost curve of one value of the plan.
    const CostCurve& costOf(std::size_t index) const {
        const Plan& grid = bounds.lower;
        return campaign->levers[grid.leverOf(index)].cost[grid.groupOf(index)];
    }

    /// Whether a differentiated plan keeps every limit.
    bool keepsLimits(const std::vector<Sensitivity>& sensitivities) const;
    /// Whether any plan, on the problem's times, is one that it allows.
    bool allows(Objective& model, const Plan& plan) const;
};

/// The campaign's budget and blackouts, and no other rule, at the times of `grid`.
Problem budgetProblem(const Campaign& campaign, const Plan& grid,
                      Blackouts blackouts = Blackouts::Kept);

/// The same at the times of `blankPlan`.
Problem budgetProblem(const Campaign& campaign, std::size_t timePoints = 0);

}  // namespace groundswell
