#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "core/model/objective.h"
#include "core/model/plan_bounds.h"

namespace groundswell {

/// A limit is kept if its spend is within this share of the bound. The budget is kept exactly.
constexpr double limitTolerance = 1e-6;

/// One bound of one rule: on what some cells spend, or, for a floor, on one group's reach.
struct Limit {
    std::size_t rule = 0;
    std::size_t window = 0;              ///< In `Campaign::windows`. A floor has none.
    std::optional<std::size_t> floorOf;  ///< The group.
    std::vector<std::size_t> cells;      ///< As `cellsOf` gives them. Empty only for a floor.
    double spent = 0;                    ///< What the past has already put into the window.
    double bound = 0;                    ///< Above zero.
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
    std::vector<Limit> limits;

    /// The cost curve of one value of the plan.
    const CostCurve& costOf(std::size_t index) const {
        const Plan& grid = bounds.lower;
        return campaign->levers[grid.leverOf(index)].cost[grid.groupOf(index)];
    }

    /// What each limit bounds, under the plan that the model has just differentiated.
    std::vector<double> limitValues(const Objective& model,
                                    const std::vector<Sensitivity>& sensitivities) const;
    bool keepsLimits(const std::vector<double>& values) const;
    bool hasFloors() const;

    /// Whether any plan, on the problem's times, is one that it allows.
    bool allows(Objective& model, const Plan& plan) const;
};

/// The campaign's budget and blackouts, and no other rule, at the times of `grid`.
Problem budgetProblem(const Campaign& campaign, const Plan& grid,
                      Blackouts blackouts = Blackouts::Kept);

/// The same at the times of `blankPlan`.
Problem budgetProblem(const Campaign& campaign, std::size_t timePoints = 0);

}  // namespace groundswell
