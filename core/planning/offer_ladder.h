#pragma once

#include <cstdint>
#include <vector>

#include "core/model/free_strengths.h"
#include "core/planning/problem.h"

namespace groundswell {

using Rung = std::int64_t;

/// The round offers that one reward of a plan can take, as rungs from 0 to `top()`. Limits with no
/// multiple of the scenario's `roundTo` between them are themselves the offers.
class OfferLadder {
public:
    /// The campaign must outlive it. The group's rewards must not be free.
    OfferLadder(const Campaign& campaign, std::size_t group, double lower, double upper);

    bool hasMultiple() const { return m_fewest <= m_most; }
    Rung top() const;
    double incentive(Rung rung) const;
    Rung nearest(double incentive) const;

private:
    double multiples(double incentive) const;

    const Campaign* m_campaign;
    std::size_t m_group;
    double m_lower;
    double m_upper;
    double m_fewest;
    double m_most;
};

/// A reward that is to be rounded.
struct OfferChoice {
    FreeStrength strength;
    OfferLadder ladder;

    double valueIn(const Plan& plan) const { return plan.values[strength.lead()]; }
    void fix(PlanBounds& bounds, Rung rung) const {
        for (Plan* bound : {&bounds.lower, &bounds.upper}) {
            strength.set(*bound, ladder.incentive(rung));
        }
    }
};

/// Every reward among the problem's strengths that costs something.
std::vector<OfferChoice> offerChoicesOf(const Problem& problem, const FreeStrengths& strengths);

/// A rung for each choice.
using Rungs = std::vector<Rung>;

}  // namespace groundswell
