#pragma once

#include <optional>
#include <stop_token>
#include <vector>

#include "core/planning/solve.h"

namespace groundswell {

/// What raising one lever's limit could do for a target that no budget reaches.
struct Remedy {
    Lever lever = Lever::channel(0);
    /// The least limit (the largest group's, in the model's units) at which full strength reaches
    /// the target. Empty if no valid limit does.
    std::optional<double> limit;
    double mostReach = 0;  ///< At `limit`, or else at the highest valid one.
};

struct Goal {
    double target = 0;
    bool reachable = true;
    /// At the least budget that reaches the target. If none does, at the cost of full strength,
    /// which reaches the most that any budget can.
    Result result;
    /// What static spending would need for the same target, if that is in reach.
    std::optional<double> staticBudget;
    /// If the target is out of reach, one for each lever. The first is the limit that binds: the
    /// one that has to rise by the smaller factor.
    std::vector<Remedy> remedies;
    bool rulesInTheWay = false;  ///< It is out of reach only because of the rules.
};

/// Finds the least budget whose optimal plan reaches `target`, a share of the audience. The
/// scenario's own budget plays no part. On a contact list, simulation settles it. Throws what
/// `solve` throws.
Goal seekGoal(const Scenario& scenario, double target, const SolveOptions& options = {});

}  // namespace groundswell
