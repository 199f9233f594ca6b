#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>

#include "core/model/free_strengths.h"
#include "core/scenario/cost_curve.h"

namespace groundswell {

/// One free strength of a plan, as the `LocalModel` sees it. docs/optimiser.md derives the
/// formulas.
struct LocalControl {
    FreeStrength strength;
    const CostCurve* curve = nullptr;  ///< Of all its cells together.
    double lower = 0;
    double upper = 0;
    double range = 0;  ///< Over which its effect can be expected to change.

    // From the plan that the model is centred on.
    double value = 0;
    double gain = 0;      ///< ∂J/∂x
    double indirect = 0;  ///< ∂spend/∂x through the state. Ads displace paid referrals.
    double ownPrice = 0;
    // A move by d is taken to cost volume (curve(level + d) − curve(level)).
    double level = 0;
    double volume = 0;
    double levelCost = 0;  ///< curve(level)

    /// For a tie: how each cell shares in what the next unit of strength costs. They sum to 1.
    std::vector<double> costShares;

    // At the prices last tried.
    double net = 0;        ///< `gain`, less the worth of what it spends through the state.
    double price = 0;      ///< Of a unit spent in its own cell. A minimum can make it negative.
    double stiffness = 0;  ///< The curvature of the spread that a damping of 1 stands for.
    double move = 0;

    /// Its own cost holds it back more and more as it rises.
    bool isCurved() const { return price > 0 && volume > 0 && !curve->isStraight(); }

    double bestMove(double damping) const {
        const double surplus = net - price * ownPrice;
        if (surplus == 0) return ownPrice == 0 && gain == 0 ? lower - value : 0;

        double distance = std::numeric_limits<double>::infinity();
        if (isCurved()) {
            const double wanted = net / (price * volume);
            const double least = curve->slopeAtZero();
            if (wanted > least) {
                distance = std::abs(curve->strengthAtSlope(wanted) - level);
            } else if (const double rise = ownPrice / volume - least; rise > 0) {
                // Along the chord, on past zero, so that damping shortens this move like any other.
                distance = level * (1 + (least - wanted) / rise);
            }
        }
        // Two springs in series: the cost's own curvature, and that of the spread.
        if (damping > 0) distance = 1 / (1 / distance + damping * stiffness / std::abs(surplus));
        return surplus > 0 ? std::min(distance, upper - value) : -std::min(distance, value - lower);
    }

    /// What its own cell costs more after moving `by` this much.
    double ownSpend(double by) const {
        return by == 0 ? 0 : volume * (curve->at(level + by).cost - levelCost);
    }

    double ownPriceAfterMove() const {
        return curve->isStraight() ? ownPrice : volume * curve->at(level + move).slope;
    }

    /// How far `move` gives for a unit of surplus, were there no bounds.
    double compliance(double damping) const {
        const double at = level + move > 0 ? level + move : range;
        return 1 / ((isCurved() ? price * volume * curve->bend(at) : 0) + damping * stiffness);
    }

    bool isAtBound() const { return move == upper - value || move == lower - value; }
};

}  // namespace groundswell
