#pragma once

#include <functional>

#include "core/planning/local_model.h"

namespace groundswell {

/// The ground that optimisers share, so that one can take over from another and none judges its
/// own work. It counts the passes and keeps a verified plan: the best so far that is feasible or,
/// until there is one, the nearest to it.
class Search {
public:
    /// Called after each pass with the plan just tried, which may be a little over budget.
    using Observer = std::function<void(const Search&, const Iterate&)>;

    /// The budget must be above zero, and `start` within the bounds. The model and the problem must
    /// outlive the search.
    Search(Objective& model, const Problem& problem, const Plan& start, Observer observer = {});

    const Problem& problem() const { return m_problem; }
    const Iterate& best() const { return m_best; }
    Accuracy accuracy() const { return m_model.accuracy(); }
    int passes() const { return m_passes; }
    bool feasible() const { return m_best.isFeasible(m_problem); }
    bool converged() const { return feasible() && m_best.gap <= m_model.accuracy().gap; }
    /// There is nothing for an optimiser to do.
    bool settled() const { return feasible() && m_best.gap <= wantedGap(m_best.prices); }

    /// The gap to aim for. It is below the model's own where the whole campaign gains little, so
    /// that the plan's shape and its prices are still sharp.
    double wantedGap(const Prices& prices) const;

    /// `Iterate::differentiate`, counted and observed.
    void differentiate(Iterate& iterate);

    /// Sets the prices and the gap of a differentiated iterate.
    void judge(Iterate& iterate, const Prices& guess);

    /// Makes a differentiated iterate feasible if it can, and keeps it if it improves on `best`.
    void submit(Iterate iterate);

private:
    void restore(Iterate& iterate);

    Objective& m_model;
    const Problem& m_problem;
    Observer m_observer;
    LocalModel m_local;
    Iterate m_best;
    int m_passes = 0;
};

/// The optimality-criteria iteration, from `search.best()`. Returns when it converges or stalls.
void iterateOptimalityCriteria(Search& search);

/// A few passes of the same on a rough model, for a plan to start from. It may be over budget.
Plan draftByOptimalityCriteria(Search& search);

enum class NloptAlgorithm { Ccsaq, Mma, Slsqp };

/// NLopt, from `search.best()`. Returns when it converges or stalls, or after `mostPasses`.
void runNlopt(Search& search, NloptAlgorithm algorithm, int mostPasses);

}  // namespace groundswell
