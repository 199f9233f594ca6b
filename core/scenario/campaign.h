#pragma once

#include <vector>

#include "core/network/audience.h"
#include "core/scenario/scenario.h"

namespace groundswell {

/// A lever, spelled out for each group. At strength x it spends at the rate `price * x^power`,
/// which for word of mouth is further multiplied by the flow of referrals.
struct LeverTerms {
    std::vector<double> max;
    std::vector<double> price;  ///< g_m b̂_m, or d ĉ_m
    double power = 2;           ///< a, or e + 1
};

/// A scenario that is known to be valid, with its groups worked out.
struct Campaign {
    Scenario scenario;
    Audience audience;
    LeverTerms direct;
    LeverTerms wordOfMouth;

    std::size_t groupCount() const { return audience.groups.size(); }
    const LeverTerms& lever(Lever which) const {
        return which == Lever::Direct ? direct : wordOfMouth;
    }
};

/// Throws an InputError for the first rule that the scenario breaks.
Campaign makeCampaign(const Scenario& scenario);

/// The scenario's groups. Checks only the network and the groups.
Audience makeAudience(const Scenario& scenario);

}  // namespace groundswell
