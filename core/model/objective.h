#pragma once

#include <span>
#include <vector>

#include "core/model/plan.h"
#include "core/model/score.h"

namespace groundswell {

struct ScoredPlan {
    Plan plan;
    Score score;
};

/// How the score answers to one value x of a plan.
struct Sensitivity {
    Slope slope;  ///< ∂J/∂x and ∂spend/∂x.
    /// The part of ∂spend/∂x that is paid for x itself, not through the state.
    double ownPrice = 0;
    /// The time, or the unpaid referrals, that x stands for. It costs about this times its curve.
    double volume = 0;
    double spend = 0;  ///< Of its cell. The cells of a plan sum to its spend.
};

/// How closely it is worth working with a model.
struct Accuracy {
    /// A plan has converged when a further step could gain no more reach than this, to first order.
    double gap = 1e-7;
    double spend = 1e-8;  ///< The share of the budget that a plan fitted to it may leave.
    /// A pass takes longer than a whole search on `Objective::rough`.
    bool isCostly = false;
};

/// All that an optimiser knows of a model. It keeps a workspace, so each thread needs its own.
class Objective {
public:
    virtual ~Objective() = default;

    virtual Score score(const Plan& plan) = 0;

    /// Also fills `sensitivities`, parallel to `plan.values`.
    virtual Score differentiate(const Plan& plan, std::vector<Sensitivity>& sensitivities) = 0;

    /// Straight after `differentiate`: how the spend of some `cells` (indices of the plan,
    /// ascending) answers to each value of the plan through the state, own prices left out.
    virtual void differentiateSpend(std::span<const std::size_t> cells,
                                    std::span<double> slopes) = 0;

    /// Under the plan last given: each group's people reached, as shares of the whole audience.
    virtual std::span<const double> reachByGroup() const = 0;

    /// Straight after `differentiate`: how one of those answers to each value of the plan.
    virtual void differentiateReach(std::size_t group, std::span<double> slopes) = 0;

    virtual Accuracy accuracy() const { return {}; }

    /// A cheaper and rougher likeness for first guesses, which takes plans with any number of time
    /// points and shares this workspace. Null if there is none.
    virtual Objective* rough() { return nullptr; }
};

}  // namespace groundswell
