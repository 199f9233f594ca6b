#pragma once

#include <functional>
#include <vector>

#include "core/model/lever_totals.h"
#include "core/scenario/scenario.h"

namespace groundswell {

/// One group at one moment. People are shares of the whole audience, and count those of the group
/// who have heard; money is per person, and counts rewards that the group's members earned.
struct GroupState : LeverTotals {
    explicit GroupState(std::size_t channels = 1) : LeverTotals{ByLever<LeverTotal>(channels)} {}

    double informed = 0;
    double fromOutside = 0;         ///< Those of them whom an event brought.
    double everyReferralSpend = 0;  ///< What rewards would have cost had every referral earned one.
    double unpaidReferrals = 0;     ///< ∫F_m: those that its members would have made for nothing.

    double spend(Lever lever) const { return levers[lever].spend; }
    double spend() const { return adSpend() + rewardSpend(); }
    double rate(Lever lever) const { return levers[lever].rate; }

    void add(const GroupState& other, double times = 1) {
        addLevers(other, times);
        informed += times * other.informed;
        fromOutside += times * other.fromOutside;
        everyReferralSpend += times * other.everyReferralSpend;
        unpaidReferrals += times * other.unpaidReferrals;
    }
};

/// The campaign at one moment, with totals since its start.
struct Moment {
    double time = 0;
    std::vector<GroupState> groups;

    /// Of a member of `GroupState`, or of any function of one.
    template <typename Part>
    double total(Part part) const {
        double sum = 0;
        for (const GroupState& group : groups) sum += std::invoke(part, group);
        return sum;
    }
    double spend(Lever lever) const {
        return total([lever](const GroupState& group) { return group.spend(lever); });
    }
    double people(Lever lever) const {
        return total([lever](const GroupState& group) { return group.levers[lever].people; });
    }
    double reach() const { return total(&GroupState::informed); }
    /// On all levers. The ambassadors' fees are no part of it.
    double spend() const { return total(&GroupState::adSpend) + total(&GroupState::rewardSpend); }
};

using Trajectory = std::vector<Moment>;

/// Linear between the moments on either side. The trajectory must not be empty.
Moment momentAt(const Trajectory& trajectory, double time);
Trajectory momentsAt(const Trajectory& trajectory, const std::vector<double>& times);

}  // namespace groundswell
