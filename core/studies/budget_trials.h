#pragma once

#include <memory>
#include <optional>

#include "core/planning/solve.h"

namespace groundswell {

/// Solves one scenario at many budgets, with one fit and one model.
class BudgetTrials {
public:
    /// Throws what `solve` throws for a bad scenario.
    BudgetTrials(const Scenario& scenario, SolveOptions options);

    /// Beyond any real campaign.
    static double richest();

    const Campaign& campaign() const { return m_campaign; }

    /// Where a contact list's numbers come from. Other networks have only the equations.
    enum class Judge { Equations, Simulation };
    /// That of `finish`.
    Judge finalJudge() const;

    /// A quick result, with no baselines, curves or range. Throws what `solve` throws.
    Result at(double budget, Judge judge = Judge::Equations);

    /// The same, or nothing where the budget is too small for the rules or the smallest reward.
    std::optional<Result> ifAffordable(double budget, Judge judge = Judge::Equations);

    /// Of any plan of the campaign.
    Score score(const Plan& plan, Judge judge);

    /// The whole result, as the options ask for it.
    Result finish(double budget) { return solveAt(budget, m_options); }

private:
    Result solveAt(double budget, const SolveOptions& options);

    SolveOptions m_options;
    Campaign m_campaign;
    std::unique_ptr<Model> m_model;
};

}  // namespace groundswell
