#pragma once

#include <vector>

#include "core/model/objective.h"

namespace groundswell {

/// The problem as it looks from one plan: the spread is linear in each control, and the control's
/// own cost keeps its power. That separates the controls, so at a given `price` (λ, the reach that
/// a unit of spend is worth) the best value of each has a closed form: the optimality criterion.
class LocalModel {
public:
    LocalModel(const Campaign& campaign, std::size_t timePoints);

    void centreOn(const Plan& plan, const Score& score,
                  const std::vector<Sensitivity>& sensitivities);

    /// The price at which the best move spends the budget. `damping` is the curvature of the spread
    /// to allow for, relative to the slopes at `guess`: 0 jumps, and 1 crosses about a whole range.
    double balance(double guess, double damping);

    /// Writes the plan that the last `balance` leads to.
    void move(Plan& plan) const;

    /// The damping that would have made this model foresee `found`, the slopes after `move`.
    double dampingSeenIn(const std::vector<Sensitivity>& found) const;

    /// A bound on the reach that a further step could gain, to first order, at the price of the
    /// last `balance`. Any price gives a bound, and an undamped one gives the tightest.
    double gap() const;

private:
    struct Control {
        double value = 0;
        double max = 0;
        double power = 0;
        double range = 0;     ///< Over which its effect can be expected to change.
        double gain = 0;      ///< ∂J/∂x
        double indirect = 0;  ///< ∂spend/∂x through the state. Ads displace paid referrals.
        double ownPrice = 0;
        // A move by d is taken to cost unitCost ((level + d)^power − level^power).
        double level = 0;
        double unitCost = 0;
        double levelCost = 0;  ///< level^power
        double stiffness = 0;
        double move = 0;  ///< The best at `m_price`.

        double bestMove(double price, double damping) const;
        double spendOf(double move) const;
    };

    /// Sets every control's move for this price, and returns what the plan would then cost.
    double spendAt(double price);

    double m_budget;
    double m_spend = 0;
    double m_price = 0;
    double m_damping = 0;
    std::vector<Control> m_controls;
};

}  // namespace groundswell
