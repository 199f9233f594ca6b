#pragma once

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/model/objective.h"
#include "core/model/plan_bounds.h"
#include "core/model/trajectory.h"
#include "core/planning/people_outlook.h"
#include "core/planning/rule_outcome.h"
#include "core/simulation/simulate.h"
#include "core/tracking/range.h"

namespace groundswell {

/// The last is the best plan in which no lever changes over time. A campaign may have none.
enum class Strategy { Optimal, Static, BangBang, None, BestSteady };

/// Those of the paper.
inline constexpr std::array strategies{Strategy::Optimal, Strategy::Static, Strategy::BangBang,
                                       Strategy::None};

inline constexpr std::array allStrategies{Strategy::Optimal, Strategy::Static, Strategy::BangBang,
                                          Strategy::None, Strategy::BestSteady};

/// The strategy's name in JSON, in CSV and on the command line.
inline std::string strategyKey(Strategy strategy) {
    constexpr std::array keys{"optimal", "static", "bang_bang", "none", "best_steady"};
    return keys[static_cast<std::size_t>(strategy)];
}

/// Doing nothing means having no ambassadors either, unless they are part of the past.
inline bool hasAmbassadors(Strategy strategy, const Campaign& campaign) {
    return strategy != Strategy::None || campaign.today() > 0;
}

/// One thing for each strategy.
template <typename Value>
struct ByStrategy {
    std::array<Value, allStrategies.size()> values{};

    Value& operator[](Strategy strategy) { return values[static_cast<std::size_t>(strategy)]; }
    const Value& operator[](Strategy strategy) const {
        return values[static_cast<std::size_t>(strategy)];
    }
};

enum class Status {
    Converged,
    NotConverged,  ///< The plan keeps the budget and the rules, but could improve.
    Unstable,      ///< The published method misjudged the reach of its own plan.
    Running,       ///< The best so far of a solve that goes on.
};

/// The status as JSON gives it.
inline std::string statusKey(Status status) {
    constexpr std::array keys{"converged", "not_converged", "unstable", "running"};
    return keys[static_cast<std::size_t>(status)];
}

struct SolverReport {
    std::string method;   ///< The algorithms that ran, joined by "+".
    int evaluations = 0;  ///< Gradient passes on the exact model, after any rough draft.
    /// To first order, the reach that a further step could gain, on the equations that were solved.
    double optimalityGap = 0;
    double seconds = 0;  ///< From the scenario to the optimal plan, without the baselines.
    /// Of the published method: the reach that its own scheme gives its plan.
    std::optional<double> ownReach;
};

/// How sure the numbers of a simulated result are.
struct Simulation {
    std::size_t runs = 0;  ///< Of the optimal plan, like the next two.
    Estimate reach;
    double spendError = 0;           ///< The standard error of the spend.
    ByStrategy<double> reachErrors;  ///< Standard errors.
    Score forecast;                  ///< What the equations alone say of the optimal plan.
    /// What a change adds in the runs, for each person that it adds by the equations.
    double gainFactor = 1;
};

/// A simulated spend is brought within this share of the budget, and of a rule's bound.
constexpr double simulatedSpendMargin = 0.01;

/// A solved campaign. Everything is in the model's units.
struct Result {
    std::shared_ptr<const Campaign> campaign;
    Status status = Status::Converged;
    ByStrategy<ScoredPlan> plans;
    /// dJ/dB, of the goal. Empty where it is infinite, and 0 where money is left over.
    std::optional<double> marginalReach;
    /// The optimal plan's totals at the deadline.
    Moment outcome;
    /// Finely sampled, if `SolveOptions::curves` asked for it. Times can differ between strategies.
    ByStrategy<Trajectory> curves;
    SolverReport solver;
    /// Sentences that the user should see.
    std::vector<std::string> notices;

    /// Had nothing ever been spent. `Strategy::None` is the same, except that it keeps the past.
    double reachWithoutCampaign = 0;
    double goalWithoutCampaign = 0;
    std::vector<RuleOutcome> rules;           ///< Parallel to the scenario's.
    std::optional<double> reachWithoutRules;  ///< On the same steps. Empty if there are no rules.
    std::optional<ForecastRange> range;       ///< If the scenario has one, and it was asked for.
    std::optional<double> extraReach;         ///< What `SolveOptions::extraBudget` would add.
    std::shared_ptr<const PeopleOutlook> people;  ///< If `SolveOptions::people` asked for it.
    /// Set if the reaches, the spends and the curves are means of simulated runs.
    std::shared_ptr<const Simulation> simulation;

    const Scenario& scenario() const { return campaign->scenario; }
    /// The numbers are the equations', on a contact list, where simulation would give truer ones.
    bool isEstimate() const { return !simulation && plansOnPeople(scenario()); }
    /// Whether the range has a day, still to come, on which the money may run out.
    bool mayRunOut() const {
        return range && range->runsOutAt > campaign->today() + sameTime * scenario().duration;
    }
    const Plan& plan() const { return plans[Strategy::Optimal].plan; }
    double reach(Strategy strategy = Strategy::Optimal) const {
        return plans[strategy].score.reach;
    }
    double goal(Strategy strategy = Strategy::Optimal) const { return plans[strategy].score.goal; }
    bool has(Strategy strategy) const { return !plans[strategy].plan.values.empty(); }
    /// What changing course adds to the goal, as a share of all that the plan has still to add.
    std::optional<double> gainOfTiming() const {
        const double added = goal() - goal(Strategy::None);
        if (!has(Strategy::BestSteady) || !(added > 0)) return {};
        return (goal() - goal(Strategy::BestSteady)) / added;
    }
    double spend() const { return plans[Strategy::Optimal].score.spend; }

    /// What the people whom the campaign adds are worth, less its spend. Empty without a `value`.
    std::optional<double> profit() const {
        const double value = scenario().value.largest();
        if (value == 0) return {};
        return value * (goal() - goalWithoutCampaign) - spend();
    }

    /// What the plan would cost if every referral earned a reward, not only the extra ones.
    double everyReferralSpend() const {
        return outcome.total(&GroupState::adSpend) +
               outcome.total(&GroupState::everyReferralSpend) + campaign->ambassadorFees();
    }

    /// The part of the budget that the plan has no use for, or 0.
    double unspent() const {
        const double worthSaying = simulation ? simulatedSpendMargin : 1e-3;
        if (simulation && marginalReach != 0.0 && scenario().reward().roundTo == 0) {
            return 0;  // it is chance
        }
        const double left = scenario().budget - spend();
        return left > worthSaying * scenario().budget ? left : 0;
    }
};

}  // namespace groundswell
