#pragma once

#include <algorithm>
#include <cmath>
#include <memory>
#include <vector>

namespace groundswell {

/// What multiplies each source of people, from one time until the next spell starts.
struct Spell {
    double from = 0;
    double talk = 1;
    std::vector<double> channels;  ///< On the effect of each, but not its cost.
    double events = 1;             ///< On the people whom the scenario's events bring.
    double outside = 0;            ///< No factor: the rate at which others come by themselves.
};

/// How well something has worked so far, as a multiple of what the scenario says.
struct FittedFactor {
    double value = 1;
    double deviation = 0;  ///< Of its logarithm.

    /// Whether 1 lies outside the range of 8 cases in 10, and far enough away to matter.
    bool differs() const { return std::abs(std::log(value)) > std::max(1.28 * deviation, 0.075); }
};

/// What the counts say about the inputs. No forecast is made from it.
struct Findings {
    FittedFactor talk;
    FittedFactor ads;                    ///< All channels together.
    std::vector<FittedFactor> channels;  ///< All alike, unless they were counted apart.
    double outside = 0;                  ///< The share of the audience that has come by itself.
    bool explainsCounts = true;          ///< If not, no believable world comes near the counts.
};

class Posterior;  // in core/tracking/posterior.h

/// How the world differs from the scenario's numbers, as learnt from a campaign under way.
struct Calibration {
    double spreadingRate = 1;  ///< f_β, which multiplies β(t) throughout.
    double direct = 1;         ///< f_u, which does so to the effect of all ads, but not their cost.
    std::vector<Spell> spells;  ///< Ascending from time 0, or empty. They apply on top.
    // These multiply what the past cost, to make it what was really spent.
    double pastAdCost = 1;
    double pastRewardCost = 1;
    double unexplainedSpend = 0;  ///< Spent in a past in which nothing that costs money was done.
    /// By step of the past: replaces `pastRewardCost` where single payouts are known.
    std::vector<double> rewardCostOfStep;
    /// On a contact list, by step and then group (a smooth plan is one step): how many referrals
    /// simulation finds for each that the equations foresee. Empty if that is not known.
    std::vector<double> referralFactors;
    /// Likewise by group, for floors: the `rateFactor` from its reach by the equations to the
    /// runs'.
    std::vector<double> reachFactors;

    Findings findings;
    /// The other worlds that the counts allow. Null unless interest was fitted as wandering.
    std::shared_ptr<const Posterior> posterior;
};

}  // namespace groundswell
