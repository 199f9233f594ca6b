#pragma once

#include <functional>
#include <vector>

#include "core/planning/budget_fit.h"
#include "core/planning/local_model.h"

namespace groundswell {

/// A plan has converged when a further step could gain no more reach than this, to first order.
constexpr double convergedGap = 1e-7;

/// A plan with all that one gradient pass tells about it.
struct Iterate {
    Plan plan;
    Score score;
    std::vector<Sensitivity> sensitivities;
    double price = 0;  ///< λ: the reach that one more unit of budget buys.
    double gap = 0;
};

/// The ground that optimisers share, so that one can take over from another and none judges its
/// own work. It counts the passes and keeps a verified plan: the best so far within the budget.
class Search {
public:
    /// Called after each pass with the plan just tried, which may be a little over budget.
    using Observer = std::function<void(const Search&, const Iterate&)>;

    /// The budget must be above zero. A `start` beyond it is `best` until a plan is submitted.
    Search(Objective& model, const Campaign& campaign, const Plan& start, Observer observer = {});

    const Campaign& campaign() const { return m_campaign; }
    const Iterate& best() const { return m_best; }
    int passes() const { return m_passes; }
    bool converged() const { return affordable() && m_best.gap <= convergedGap; }
    /// There is nothing for an optimiser to do.
    bool settled() const { return affordable() && m_best.gap <= wantedGap(m_best.price); }

    /// The gap to aim for. It is below `convergedGap` where the whole campaign gains little, so
    /// that the plan's shape and its price are still sharp.
    double wantedGap(double price) const;

    /// One gradient pass: fills in the score and the sensitivities of `iterate.plan`.
    void differentiate(Iterate& iterate);

    /// Sets the price and the gap of a differentiated iterate.
    void judge(Iterate& iterate, double priceGuess);

    /// Brings a differentiated iterate within the budget, and keeps it if it improves on `best`.
    void submit(Iterate iterate);

private:
    bool affordable() const { return m_best.score.spend <= m_campaign.scenario.budget; }

    Objective& m_model;
    const Campaign& m_campaign;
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
