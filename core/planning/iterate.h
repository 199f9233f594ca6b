#pragma once

#include <vector>

#include "core/planning/problem.h"

namespace groundswell {

/// A price below this stands for none: the search for a price works on its logarithm.
constexpr double negligiblePrice = 1e-100;

/// The reach that one more unit of spend would buy, or, under a minimum, that one less would.
struct Prices {
    double budget = 0;           ///< λ
    std::vector<double> limits;  ///< Parallel to `Problem::limits`.

    /// The reach that all the money is worth at these prices: the scale of a problem's gains.
    double worth(const Problem& problem) const;
};

/// What a plan achieves, and what it spends in all and under each limit.
struct Outcome {
    Score score;
    std::vector<double> limitValues;

    /// The largest share by which it breaks the budget or a limit, or 0.
    double breach(const Problem& problem) const;
    bool isFeasible(const Problem& problem) const;
    /// Its reach, less what its spend is worth at these prices, up to a constant.
    double lagrangian(const Problem& problem, const Prices& prices) const;
    /// What its breaches are worth at these prices.
    double penalty(const Problem& problem, const Prices& prices) const;
};

/// A plan with all that one gradient pass tells about it.
struct Iterate : Outcome {
    Plan plan;
    std::vector<Sensitivity> sensitivities;
    /// For each limit, its slopes through the state. Empty for a sum that has no rewards.
    std::vector<std::vector<double>> limitSlopes;
    Prices prices;
    double gap = 0;

    /// One gradient pass: fills in the outcome and the slopes of `plan`.
    void differentiate(Objective& model, const Problem& problem);

    /// For each value, the reach that a unit more would add, less what it would cost at `prices`.
    std::vector<double> surpluses(const Problem& problem) const;
};

}  // namespace groundswell
