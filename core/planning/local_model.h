#pragma once

#include <list>
#include <vector>

#include "core/planning/iterate.h"
#include "core/planning/local_control.h"

namespace groundswell {

/// The problem as it looks from one plan: the spread is linear in each control, and the control's
/// own cost keeps its curve. That separates the controls, so at given `Prices` the best value of
/// each has a closed form: the optimality criterion. docs/optimiser.md has the derivation.
class LocalModel {
public:
    /// The problem must outlive it.
    explicit LocalModel(const Problem& problem);

    const FreeStrengths& strengths() const { return m_strengths; }

    /// The iterate must stay as it is for as long as the model is centred on it.
    void centreOn(const Iterate& iterate);

    /// The prices at which the best move keeps the budget and the limits. `damping` is the
    /// curvature of the spread to allow for, relative to the slopes at `guess`: 0 jumps, and 1
    /// crosses about a whole range.
    const Prices& balance(const Prices& guess, double damping);

    /// Some cost has so little curvature that an undamped move would jump between its bounds.
    bool hasNearlyStraightCost() const;

    /// Writes the plan that the last `balance` leads to.
    void move(Plan& plan) const;

    /// The damping that would have made this model foresee `found`, the plan after `move`, which
    /// must carry the prices of the last `balance`.
    double dampingSeenIn(const Iterate& found) const;

    /// A bound on the reach that a further step could gain, to first order, at the prices of the
    /// last `balance`. Any prices give a bound, and undamped ones give the tightest.
    double gap() const;

    /// Keeps the moves from jumping, as a search for several prices needs, and changes nothing
    /// else by more than rounding would.
    static constexpr double leastDamping = 1e-5;

private:
    /// Sets every control's move for this price of the budget, and returns the spend.
    double spendAt(double price);
    void balanceBudget(double guess);
    Sensitivity gather(LocalControl& tie) const;

    const Problem& m_problem;
    const Iterate* m_centre = nullptr;
    Prices m_prices;
    double m_damping = 0;
    FreeStrengths m_strengths;
    std::list<CostCurve> m_curvesOfTies;
    std::vector<LocalControl> m_controls;
};

}  // namespace groundswell
