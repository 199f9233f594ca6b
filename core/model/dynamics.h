#pragma once

#include <cstddef>
#include <span>

#include "core/model/score.h"

namespace groundswell {

/// The campaign at one instant, as the integrator and the dynamics pass it between them. Each
/// pointer leads into the integrator's workspace; arrays have a member for each group unless noted.
struct Instant {
    /// α β(t), the rate at which an informed person tells one contact unpaid.
    double talkRate = 0;
    double* state = nullptr;      ///< `stateSize()` numbers.
    double* direct = nullptr;     ///< The rate at which anything but a contact reaches one person.
    double* incentive = nullptr;  ///< v_m
    /// Written by `derive`: F_m, the rate of unpaid referrals. Rewards add v_m times this.
    double* referrals = nullptr;
    double* notes = nullptr;  ///< `noteCount()` numbers, which `derive` leaves for the rest.
};

/// The derivatives of the final score with respect to what `Dynamics::derive` reads and writes.
struct InstantAdjoint {
    const Slope* rates = nullptr;           ///< Given.
    const double* referralCosts = nullptr;  ///< Given: of spend alone, with respect to `referrals`.
    Slope* state = nullptr;                 ///< To be written, like those below.
    Slope* direct = nullptr;
    Slope* incentive = nullptr;
};

/// How quickly one group's people hear, in shares of the whole audience.
struct HearingRates {
    double unaware = 0;    ///< Not a rate: those whom ads can still reach.
    double byRewards = 0;  ///< From someone who would have kept quiet without a reward.
};

/// A model as differential equations: its state, its start, its rates and its reach. The
/// `Integrator` knows nothing of what the state means, except that each number is a share.
class Dynamics {
public:
    virtual ~Dynamics() = default;

    virtual std::size_t stateSize() const = 0;
    virtual std::size_t noteCount() const = 0;

    virtual void start(std::span<double> state) const = 0;

    /// Writes the time derivatives of the state, and the outputs in `now`.
    virtual void derive(const Instant& now, double* rates) const = 0;

    /// The adjoint of `derive`, at an instant that `derive` has been called on.
    virtual void pullBack(const Instant& now, const InstantAdjoint& adjoint) const = 0;

    /// By group, likewise.
    virtual void hearingRates(const Instant& now, std::span<HearingRates> rates) const = 0;

    /// Writes each group's people who have heard, as shares of the whole audience.
    virtual void informed(const double* state, std::span<double> byGroup) const = 0;

    /// Writes the derivatives of their sum, with these `weights`, with respect to the state.
    virtual void pullBackReach(const double* state, std::span<const double> weights,
                               std::span<Slope> byState) const = 0;
};

}  // namespace groundswell
