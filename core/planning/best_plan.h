#pragma once

#include <optional>

#include "core/planning/rules.h"

namespace groundswell {

/// The problems that one campaign poses at one budget. The campaign must outlive them.
struct CampaignProblems {
    PastSpend past;
    Problem baseline;  ///< The budget and the blackouts, which is all that the baselines keep.
    Problem whole;     ///< With every rule.
    /// If a campaign under way cannot pay the smallest reward to the end: when it first stops.
    std::optional<double> rewardsEnd;

    bool isBudgetUsedUp() const { return past.total > 0 && past.total >= whole.budget; }
};

/// Throws an InputError where it can tell without a search that there is no plan.
CampaignProblems problemsOf(Model& model, const Campaign& campaign, double budget);

/// The best plan under the rules, before and after its offers are rounded.
struct BestPlan {
    Optimum exact;  ///< Its prices are those of the campaign.
    /// Empty if the scenario asks for no rounding, or if no round offers keep the rules.
    std::optional<Optimum> rounded;
    /// That of the best plan on the same steps with no rules, if there are any.
    std::optional<Score> withoutRules;
    int passes = 0;  ///< Of all the searches together.

    const Optimum& shown() const { return rounded ? *rounded : exact; }
};

enum class Rounding { AsStated, None };

/// Throws NoResult, naming the rules, if it finds no plan that keeps them all.
BestPlan findBestPlan(Objective& model, const CampaignProblems& problems,
                      const OptimiseOptions& options, Rounding rounding = Rounding::AsStated);

/// The best plan in which no lever changes over time, under the same rules and rounding. Empty if
/// there is none. `start` may be any plan of the problem.
std::optional<ScoredPlan> findBestSteadyPlan(Objective& model, Problem problem, const Plan& start);

}  // namespace groundswell
