#pragma once

#include <vector>

#include "core/scenario/scenario.h"

namespace groundswell {

/// One group at one moment. People are shares of the whole audience, and count those of the group
/// who have heard; money is per person, and counts rewards that the group's members earned.
struct GroupState {
    double informed = 0;
    double byAdvertising = 0;
    double byRewards = 0;  ///< Told by someone who would have kept quiet without a reward.
    double directSpend = 0;
    double wordOfMouthSpend = 0;
    double everyReferralSpend = 0;  ///< What rewards would have cost had every referral earned one.
    double unpaidReferrals = 0;     ///< ∫F_m: those that its members would have made for nothing.
    double directRate = 0;          ///< Spend per unit of time.
    double wordOfMouthRate = 0;

    double spend(Lever lever) const {
        return lever == Lever::Direct ? directSpend : wordOfMouthSpend;
    }
    double spend() const { return directSpend + wordOfMouthSpend; }
    double rate(Lever lever) const { return lever == Lever::Direct ? directRate : wordOfMouthRate; }
};

/// The campaign at one moment, with totals since its start.
struct Moment {
    double time = 0;
    std::vector<GroupState> groups;

    double total(double GroupState::*member) const {
        double sum = 0;
        for (const GroupState& group : groups) sum += group.*member;
        return sum;
    }
    double reach() const { return total(&GroupState::informed); }
    /// On both levers. The ambassadors' fees are no part of it.
    double spend() const {
        return total(&GroupState::directSpend) + total(&GroupState::wordOfMouthSpend);
    }
};

using Trajectory = std::vector<Moment>;

/// Linear between the moments on either side. The trajectory must not be empty.
Moment momentAt(const Trajectory& trajectory, double time);
Trajectory momentsAt(const Trajectory& trajectory, const std::vector<double>& times);

}  // namespace groundswell
