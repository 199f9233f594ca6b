#pragma once

#include <cmath>
#include <cstddef>
#include <memory>
#include <stop_token>

#include "core/model/exposure_table.h"
#include "core/model/score.h"
#include "core/scenario/campaign.h"

namespace groundswell {

/// The campaign at one instant, as the integrator and the dynamics pass it between them. Each
/// pointer leads into the integrator's workspace; arrays have a member for each group unless noted.
struct Instant {
    /// α β(t), the rate at which an informed person tells one contact unpaid.
    double talkRate = 0;
    /// a_m = 1 − (1 − i0) exp(−∫u_m): the chance of having heard other than from a contact.
    double* seeded = nullptr;
    /// `passedCount()` numbers, which follow `seeded` in memory and sum to ψ: the chance that a
    /// contact has passed the message on.
    double* passed = nullptr;
    double* incentive = nullptr;  ///< v_m
    /// Written by `spread`: in proportion to the unpaid telling that the group does.
    double* tellers = nullptr;
    /// Written by `spread`: the rate of unpaid referrals by the group. Rewards add v_m times this.
    double* referrals = nullptr;
    /// `notesPerGroup` numbers for each group, which `spread` leaves for `pullBack`.
    double* notes = nullptr;

    static constexpr std::size_t notesPerGroup = 4;
};

/// The derivatives of the final score with respect to what `Dynamics::spread` reads and writes.
struct InstantAdjoint {
    const Score* passedRates = nullptr;     ///< Given.
    const double* referralCosts = nullptr;  ///< Given: of spend alone, with respect to `referrals`.
    Score* seeded = nullptr;                ///< To be written, like those below.
    Score* passed = nullptr;
    Score* incentive = nullptr;
};

/// How word of mouth travels in a model that knows only degrees. docs/model.md has the equations.
class Dynamics {
public:
    virtual ~Dynamics() = default;

    virtual std::size_t passedCount() const = 0;

    /// Writes the time derivatives of `now.passed`, and the outputs in `now`.
    virtual void spread(const Instant& now, double* passedRates) const = 0;

    /// The adjoint of `spread`, at an instant that `spread` has been called on.
    virtual void pullBack(const Instant& now, const InstantAdjoint& adjoint) const = 0;

    /// The part of ψ' that is owed to rewards, likewise.
    virtual double rewardedPassingRate(const Instant& now) const = 0;
};

std::unique_ptr<Dynamics> makeMeanField(const Campaign& campaign, const std::stop_token& stop);
std::unique_ptr<Dynamics> makeEdgeBased(const Campaign& campaign, const std::stop_token& stop);

/// Tabulates one term for each degree class, for every ψ that the campaign can reach.
/// `termOf(class)` gives the term, and `groupOf(index of the class)` the sum that it joins.
template <typename TermOf, typename GroupOf>
ExposureTable tabulate(const Campaign& campaign, const std::stop_token& stop, TermOf termOf,
                       GroupOf groupOf) {
    const auto& classes = campaign.audience.distribution.classes;
    std::vector<std::vector<ExposureTable::Term>> groups(campaign.groupCount());
    for (std::size_t m = 0; m < groups.size(); ++m) {
        const Group& group = campaign.audience.groups[m];
        const std::size_t span = group.maxDegree() - group.minDegree();
        groups[m].reserve(std::min(span + 2, classes.size()));
    }
    for (std::size_t i = 0; i < classes.size(); ++i) {
        const ExposureTable::Term term = termOf(classes[i]);
        if (term.weight > 0) groups[groupOf(i)].emplace_back() = term;
    }
    const Scenario& scenario = campaign.scenario;
    const double mostTalk = scenario.spreaderShare * (1 + scenario.wordOfMouth.max.largest()) *
                            scenario.spreadingRate.mean() * scenario.duration;
    return {groups, -std::expm1(-mostTalk), stop};
}

/// The same, with each class in its own group's sum.
template <typename TermOf>
ExposureTable tabulate(const Campaign& campaign, const std::stop_token& stop, TermOf termOf) {
    return tabulate(campaign, stop, termOf,
                    [&](std::size_t index) { return campaign.audience.groupOfClass[index]; });
}

/// r_k = k p_k / k̄: the chance that a contact is in this class.
inline double contactShare(const DegreeClass& each, const DegreeDistribution& distribution) {
    return each.degree == 0 ? 0 : each.degree * each.share / distribution.meanDegree;
}

}  // namespace groundswell
