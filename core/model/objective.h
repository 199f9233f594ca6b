#pragma once

#include <vector>

#include "core/model/plan.h"
#include "core/model/score.h"

namespace groundswell {

/// How the score answers to one value x of a plan.
struct Sensitivity {
    Score slope;  ///< ∂J/∂x and ∂spend/∂x.
    double ownPrice =
        0;  ///< The part of ∂spend/∂x that is paid for x itself, not through the state.
    double unitCost = 0;  ///< K, such that x and its share of time cost about K x^power.
};

/// All that an optimiser knows of a model. It keeps a workspace, so each thread needs its own.
class Objective {
public:
    virtual ~Objective() = default;

    virtual Score score(const Plan& plan) = 0;

    /// Also fills `sensitivities`, parallel to `plan.values`. The plan must not have a stop time.
    virtual Score differentiate(const Plan& plan, std::vector<Sensitivity>& sensitivities) = 0;

    /// A cheaper and rougher likeness for first guesses, which takes plans with any number of time
    /// points and shares this workspace. Null if there is none.
    virtual Objective* rough() { return nullptr; }
};

}  // namespace groundswell
