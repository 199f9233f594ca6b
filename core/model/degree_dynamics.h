#pragma once

#include <memory>
#include <stop_token>

#include "core/model/dynamics.h"
#include "core/model/exposure_table.h"
#include "core/scenario/campaign.h"

namespace groundswell {

/// What a model is made from. Its parts need only last until it has been made.
struct ModelSource {
    const Campaign& campaign;
    const Calibration& calibration;
    const std::stop_token& stop;

    /// No plan within the limits can take ψ beyond this.
    double mostPassed() const;
};

std::unique_ptr<Dynamics> makeMeanField(const ModelSource& source);
std::unique_ptr<Dynamics> makeEdgeBased(const ModelSource& source);

/// What the models that know people only by their degree have in common. Their state begins with
///
///   - a_m = 1 − (1 − i0) exp(−∫u_m) for each group: the chance of having heard other than from a
///     contact, called "seeded";
///   - some numbers that sum to ψ, the chance that one contact has "passed" the message on.
///
/// Someone with k contacts has then not heard with chance (1 − a_m) (1 − ψ)^k.
class DegreeDynamics : public Dynamics {
public:
    void start(std::span<double> state) const override;
    void hearingRates(const Instant& now, std::span<HearingRates> rates) const final;
    void informed(const double* state, std::span<double> byGroup) const final;
    void pullBackReach(const double* state, std::span<const double> weights,
                       std::span<Slope> byState) const final;

protected:
    DegreeDynamics(const ModelSource& source, std::size_t passedCount);

    /// The part of ψ' that is owed to rewards.
    virtual double rewardedPassingRate(const Instant& now) const = 0;

    std::size_t groups() const { return m_groups; }
    double meanDegree() const { return m_meanDegree; }
    /// (1 − σ) i0: the share that knows at the start, but no longer talks.
    double silentAtStart() const { return m_silentAtStart; }
    double stopRate() const { return m_stopRate; }

    double passed(const double* state) const {
        double sum = 0;
        for (std::size_t i = 0; i < m_passedCount; ++i) sum += state[m_groups + i];
        return sum;
    }

    static double seedingRate(const Instant& now, std::size_t group) {
        return now.direct[group] * (1 - now.state[group]);
    }

    /// The adjoint of `seedingRate`, given what the spread owes to the group's a_m.
    static void pullBackSeeding(const Instant& now, const InstantAdjoint& adjoint,
                                std::size_t group, const Slope& bySpread) {
        const Slope byRate = adjoint.rates[group];
        adjoint.state[group] = bySpread + -now.direct[group] * byRate;
        adjoint.direct[group] = (1 - now.state[group]) * byRate;
    }

private:
    std::size_t m_groups;
    std::size_t m_passedCount;
    double m_meanDegree;
    double m_initialReach;
    double m_silentAtStart;
    double m_stopRate;
    ExposureTable m_people;  ///< Weighted by p.
};

/// Tabulates one term for each degree class, for every ψ that the campaign can reach.
/// `termOf(class)` gives the term, and `groupOf(index of the class)` the sum that it joins.
template <typename TermOf, typename GroupOf>
ExposureTable tabulate(const ModelSource& source, TermOf termOf, GroupOf groupOf) {
    const Audience& audience = source.campaign.audience;
    const auto& classes = audience.distribution.classes;
    std::vector<std::vector<ExposureTable::Term>> groups(audience.groups.size());
    for (std::size_t m = 0; m < groups.size(); ++m) {
        const std::size_t span = audience.groups[m].maxDegree() - audience.groups[m].minDegree();
        groups[m].reserve(std::min(span + 2, classes.size()));
    }
    for (std::size_t i = 0; i < classes.size(); ++i) {
        const ExposureTable::Term term = termOf(classes[i]);
        if (term.weight > 0) groups[groupOf(i)].emplace_back() = term;
    }
    return {groups, source.mostPassed(), source.stop};
}

/// The same, with each class in its own group's sum.
template <typename TermOf>
ExposureTable tabulate(const ModelSource& source, TermOf termOf) {
    return tabulate(source, termOf, [&](std::size_t index) {
        return source.campaign.audience.groupOfClass[index];
    });
}

/// r_k = k p_k / k̄: the chance that a contact is in this class.
inline double contactShare(const DegreeClass& each, double meanDegree) {
    return each.degree == 0 ? 0 : each.degree * each.share / meanDegree;
}

}  // namespace groundswell
