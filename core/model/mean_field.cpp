// The paper's model. With ψ = 1 − e^(−Φ), a class's uninformed share is (1 − a_m) (1 − ψ)^k. A
// share z_k of it has heard and stopped talking, so that those who still talk weigh
//
//     X_m = Σ_(k in m) q_k (i_k − z_k),            Y_m = Σ_(k in m) r_k (i_k − z_k)
//
//     ψ'  = (1 − ψ) αβ Σ_m (1 + v_m) X_m,          F_m = αβ k̄ Y_m s̄,      s̄ = Σ r_k (1 − i_k)
//
// The state is a, ψ and, only if people stop talking, each group's Σ q_k z_k and Σ r_k z_k, which
// grow at γ X_m and γ Y_m.

#include "core/model/degree_dynamics.h"

namespace groundswell {
namespace {

/// q_(k−1) = r_k sits one class lower. The lowest class has none below it, so its weight is lost.
ExposureTable tellerTable(const ModelSource& source) {
    const Audience& audience = source.campaign.audience;
    const DegreeDistribution& distribution = audience.distribution;
    return tabulate(
        source,
        [&](const DegreeClass& each) {
            const bool lost = each.degree == distribution.lowestDegree;
            return ExposureTable::Term{each.degree - 1,
                                       lost ? 0 : contactShare(each, distribution.meanDegree)};
        },
        [&](std::size_t i) {
            const auto& classes = distribution.classes;
            const bool adjacent = i > 0 && classes[i - 1].degree == classes[i].degree - 1;
            return audience.groupOfClass[adjacent ? i - 1 : i];
        });
}

template <bool Stops>
class MeanField final : public DegreeDynamics {
public:
    explicit MeanField(const ModelSource& source)
        : DegreeDynamics(source, 1),
          m_tellers(tellerTable(source)),
          m_contacts(tabulate(source, [this](const DegreeClass& each) {
              return ExposureTable::Term{each.degree, contactShare(each, meanDegree())};
          })) {}

    std::size_t stateSize() const override { return (Stops ? 3 : 1) * groups() + 1; }
    std::size_t noteCount() const override { return NotesPerGroup * groups(); }

    void start(std::span<double> state) const override {
        DegreeDynamics::start(state);
        for (std::size_t m = 0; Stops && m < groups(); ++m) {
            state[silentTellers(m)] = silentAtStart() * m_tellers.total(m);
            state[silentReferrers(m)] = silentAtStart() * m_contacts.total(m);
        }
    }

    void derive(const Instant& now, double* rates) const override {
        const std::size_t count = groups();
        const double passedOn = now.state[count];
        const auto tellerRow = m_tellers.at(passedOn);
        const auto contactRow = m_contacts.at(passedOn);
        double pressure = 0;
        double uninformed = 0;  // s̄
        for (std::size_t m = 0; m < count; ++m) {
            const double seeded = now.state[m];
            const auto teller = tellerRow[m];
            const auto contact = contactRow[m];
            const double tellersUntold = m_tellers.total(m) - teller.sum;
            const double contactsUntold = m_contacts.total(m) - contact.sum;
            double tellers = teller.sum + seeded * tellersUntold;      // X_m
            double referrers = contact.sum + seeded * contactsUntold;  // Y_m
            if constexpr (Stops) {
                tellers -= now.state[silentTellers(m)];
                referrers -= now.state[silentReferrers(m)];
                rates[silentTellers(m)] = stopRate() * tellers;
                rates[silentReferrers(m)] = stopRate() * referrers;
            }
            pressure += (1 + now.incentive[m]) * tellers;
            uninformed += (1 - seeded) * contactsUntold;

            rates[m] = seedingRate(now, m);
            now.referrals[m] = referrers;
            double* notes = notesOf(now, m);
            notes[Tellers] = tellers;
            notes[TellersUntold] = tellersUntold;
            notes[TellerSlope] = (1 - seeded) * teller.slope;
            notes[ContactsUntold] = contactsUntold;
            notes[ContactSlope] = (1 - seeded) * contact.slope;
        }
        rates[count] = (1 - passedOn) * now.talkRate * pressure;
        const double factor = now.talkRate * meanDegree() * uninformed;
        for (std::size_t m = 0; m < count; ++m) now.referrals[m] *= factor;
    }

    void pullBack(const Instant& now, const InstantAdjoint& adjoint) const override {
        const std::size_t count = groups();
        double pressure = 0;
        double uninformed = 0;
        double costlyReferrers = 0;  // Σ cost_m Y_m
        for (std::size_t m = 0; m < count; ++m) {
            const double untold = (1 - now.state[m]) * notesOf(now, m)[ContactsUntold];
            double referrers = m_contacts.total(m) - untold;
            if constexpr (Stops) referrers -= now.state[silentReferrers(m)];
            pressure += (1 + now.incentive[m]) * notesOf(now, m)[Tellers];
            uninformed += untold;
            costlyReferrers += adjoint.referralCosts[m] * referrers;
        }
        const double contactRate = now.talkRate * meanDegree();
        const Slope byRate = now.talkRate * adjoint.rates[count];
        const Slope byPressure = (1 - now.state[count]) * byRate;
        Slope byPassed = -pressure * byRate;
        for (std::size_t m = 0; m < count; ++m) {
            const double* notes = notesOf(now, m);
            Slope byTellers = (1 + now.incentive[m]) * byPressure;
            Slope byReferrers{0, contactRate * adjoint.referralCosts[m] * uninformed};
            if constexpr (Stops) {
                byTellers += stopRate() * adjoint.rates[silentTellers(m)];
                byReferrers += stopRate() * adjoint.rates[silentReferrers(m)];
                adjoint.state[silentTellers(m)] = -1 * byTellers;
                adjoint.state[silentReferrers(m)] = -1 * byReferrers;
            }
            // One more informed contact refers others, and can no longer be referred.
            const Slope byContacts = byReferrers + Slope{0, -contactRate * costlyReferrers};
            pullBackSeeding(now, adjoint, m,
                            notes[TellersUntold] * byTellers + notes[ContactsUntold] * byContacts);
            byPassed += notes[TellerSlope] * byTellers + notes[ContactSlope] * byContacts;
            adjoint.incentive[m] = notes[Tellers] * byPressure;
        }
        adjoint.state[count] = byPassed;
    }

private:
    enum Note { Tellers, TellersUntold, TellerSlope, ContactsUntold, ContactSlope, NotesPerGroup };

    static double* notesOf(const Instant& now, std::size_t group) {
        return now.notes + NotesPerGroup * group;
    }

    // Places in the state.
    std::size_t silentTellers(std::size_t group) const { return groups() + 1 + 2 * group; }
    std::size_t silentReferrers(std::size_t group) const { return silentTellers(group) + 1; }

    double rewardedPassingRate(const Instant& now) const override {
        double sum = 0;
        for (std::size_t m = 0; m < groups(); ++m) {
            sum += now.incentive[m] * notesOf(now, m)[Tellers];
        }
        return (1 - now.state[groups()]) * now.talkRate * sum;
    }

    ExposureTable m_tellers;   // weighted by q
    ExposureTable m_contacts;  // weighted by r
};

}  // namespace

std::unique_ptr<Dynamics> makeMeanField(const ModelSource& source) {
    if (source.campaign.scenario.doPeopleStopTalking()) {
        return std::make_unique<MeanField<true>>(source);
    }
    return std::make_unique<MeanField<false>>(source);
}

}  // namespace groundswell
