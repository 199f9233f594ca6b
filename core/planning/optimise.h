#pragma once

#include <optional>
#include <string>

#include "core/planning/method.h"
#include "core/planning/search.h"

namespace groundswell {

/// The optimiser's own answer to a `Problem`. No baseline ever stands in for it.
struct Optimum : Iterate {
    /// If not, the plan is the nearest that was found, and must not be shown as a result.
    bool feasible = true;
    bool converged = true;
    /// The first unit of budget would buy without limit, because some cost starts out flat.
    bool priceIsInfinite = false;
    std::string method;  ///< The algorithms that ran, joined by "+".
    int passes = 0;

    bool isBetterThan(const Optimum& other) const {
        return feasible && (!other.feasible || score.goal > other.score.goal);
    }
};

/// When NLopt goes on from where the iteration has stalled. It can take a thousand times as long.
enum class Fallback { Always, IfFeasible, Never };

struct OptimiseOptions {
    /// `Method::Published` runs its SLSQP here; the model should then be the paper's scheme.
    Method method = Method::Auto;
    /// A plan to start from, such as the last one before an edit. It need not be feasible, and is
    /// ignored unless it has the problem's number of values.
    std::optional<Plan> start;
    Search::Observer observer;
    Fallback fallback = Fallback::Always;
};

/// Searches from one start. The same arguments always give the same plan. Throws what the model
/// throws.
Optimum optimise(Objective& model, const Problem& problem, const OptimiseOptions& options = {});

}  // namespace groundswell
