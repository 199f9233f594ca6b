#pragma once

#include "core/scenario/lever.h"

namespace groundswell {

/// What one lever has cost and brought. Money is per person, and people are shares of the audience.
struct LeverTotal {
    double spend = 0;
    /// Who came through a channel, or was told by someone who would have kept quiet without a
    /// reward.
    double people = 0;
    double rate = 0;  ///< Spend per unit of time.
};

/// The same for every lever, with its usual sums.
struct LeverTotals {
    ByLever<LeverTotal> levers;

    double ofChannels(double LeverTotal::*member) const {
        double sum = 0;
        for (auto each = levers.begin(); each + 1 != levers.end(); ++each) sum += (*each).*member;
        return sum;
    }
    double adSpend() const { return ofChannels(&LeverTotal::spend); }
    double byAdvertising() const { return ofChannels(&LeverTotal::people); }
    double rewardSpend() const { return levers.reward().spend; }
    double byRewards() const { return levers.reward().people; }
    double spendOn(LeverKind kind) const {
        return kind == LeverKind::Ads ? adSpend() : rewardSpend();
    }

    /// Adds `other`, `times` over, and makes room for its channels.
    void addLevers(const LeverTotals& other, double times) {
        while (levers.channelCount() < other.levers.channelCount()) levers.addChannel();
        for (const Lever lever : other.levers.all()) {
            levers[lever].spend += times * other.levers[lever].spend;
            levers[lever].people += times * other.levers[lever].people;
            levers[lever].rate += times * other.levers[lever].rate;
        }
    }
};

}  // namespace groundswell
