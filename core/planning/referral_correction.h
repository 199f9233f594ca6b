#pragma once

#include <vector>

#include "core/planning/simulated_plan.h"

namespace groundswell {

/// Learns by how much the equations misjudge the referrals that are paid for. With its factors in
/// `Calibration::referralFactors`, a plan that keeps the budget and the rules in the equations
/// keeps them in simulation too.
///
/// Rewards that count under the same rules' windows share a factor. That is as many as the rules
/// need, and no more to be shaken by chance.
class ReferralCorrection {
public:
    /// The campaign must outlive it.
    explicit ReferralCorrection(const Campaign& campaign);

    /// Takes in a plan that was simulated against equations with the factors so far.
    void learn(const SimulatedPlan& simulated);

    const std::vector<double>& factors() const { return m_factors; }

private:
    struct Class {
        double expected = 0;  // without any factor
        double found = 0;
    };

    const Campaign& m_campaign;
    std::vector<double> m_edges;
    std::vector<std::size_t> m_classOfCell;  // by step, then group
    std::vector<Class> m_classes;
    std::vector<double> m_factors;
};

/// The largest share by which the equations misjudged the spend, in all or under a rule's bound
/// that is nearly met or passed.
double worstMiss(const SimulatedPlan& simulated, const Campaign& campaign);

}  // namespace groundswell
