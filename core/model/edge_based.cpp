// The large-network limit of the spread on a random network. ψ_m is the chance that a contact is in
// group m and has passed the message on, and ψ = Σ ψ_m. Z_m is the chance that they are in group m
// and stopped talking before they did.
//
//     S_m  = (1 − a_m) Σ_(k in m) r_k (1 − ψ)^(k−1),      I_m  = Σ_(k in m) r_k − S_m − ψ_m − Z_m
//     ψ_m' = αβ (1 + v_m) I_m,      Z_m' = γ I_m,         F_m  = αβ k̄ I_m Σ_j S_j
//
// The state is a, ψ and, only if people stop talking, Z.

#include "core/model/degree_dynamics.h"

namespace groundswell {
namespace {

template <bool Stops>
class EdgeBased final : public DegreeDynamics {
public:
    explicit EdgeBased(const ModelSource& source)
        : DegreeDynamics(source, source.campaign.groupCount()),
          m_contacts(tabulate(source, [this](const DegreeClass& each) {
              return ExposureTable::Term{each.degree - 1, contactShare(each, meanDegree())};
          })) {}

    std::size_t stateSize() const override { return (Stops ? 3 : 2) * groups(); }
    std::size_t noteCount() const override { return NotesPerGroup * groups(); }

    void start(std::span<double> state) const override {
        DegreeDynamics::start(state);
        for (std::size_t m = 0; Stops && m < groups(); ++m) {
            state[2 * groups() + m] = silentAtStart() * m_contacts.total(m);
        }
    }

    void derive(const Instant& now, double* rates) const override {
        const std::size_t count = groups();
        const auto row = m_contacts.at(passed(now.state));
        double uninformed = 0;  // Σ S_m
        for (std::size_t m = 0; m < count; ++m) {
            const double seeded = now.state[m];
            const auto contact = row[m];
            const double untold = m_contacts.total(m) - contact.sum;
            double tellers = contact.sum + seeded * untold - now.state[count + m];
            if constexpr (Stops) {
                tellers -= now.state[2 * count + m];
                rates[2 * count + m] = stopRate() * tellers;
            }
            uninformed += (1 - seeded) * untold;

            rates[m] = seedingRate(now, m);
            rates[count + m] = now.talkRate * (1 + now.incentive[m]) * tellers;
            double* notes = notesOf(now, m);
            notes[Tellers] = tellers;
            notes[Untold] = untold;
            notes[Steepness] = (1 - seeded) * contact.slope;
        }
        const double factor = now.talkRate * meanDegree() * uninformed;
        for (std::size_t m = 0; m < count; ++m) {
            now.referrals[m] = factor * notesOf(now, m)[Tellers];
        }
    }

    void pullBack(const Instant& now, const InstantAdjoint& adjoint) const override {
        const std::size_t count = groups();
        double uninformed = 0;
        double costlyTellers = 0;  // Σ cost_m I_m
        for (std::size_t m = 0; m < count; ++m) {
            uninformed += (1 - now.state[m]) * notesOf(now, m)[Untold];
            costlyTellers += adjoint.referralCosts[m] * notesOf(now, m)[Tellers];
        }
        const double contactRate = now.talkRate * meanDegree();
        Slope byTotalPassed;
        for (std::size_t m = 0; m < count; ++m) {
            const double* notes = notesOf(now, m);
            const Slope byRate = now.talkRate * adjoint.rates[count + m];
            Slope byTellers = (1 + now.incentive[m]) * byRate +
                              Slope{0, contactRate * adjoint.referralCosts[m] * uninformed};
            if constexpr (Stops) {
                byTellers += stopRate() * adjoint.rates[2 * count + m];
                adjoint.state[2 * count + m] = -1 * byTellers;
            }
            // One more informed contact is a teller, and can no longer be referred.
            const Slope byInformed = byTellers + Slope{0, -contactRate * costlyTellers};
            pullBackSeeding(now, adjoint, m, notes[Untold] * byInformed);
            adjoint.state[count + m] = -1 * byTellers;
            adjoint.incentive[m] = notes[Tellers] * byRate;
            byTotalPassed += notes[Steepness] * byInformed;
        }
        for (std::size_t m = 0; m < count; ++m) adjoint.state[count + m] += byTotalPassed;
    }

private:
    enum Note { Tellers, Untold, Steepness, NotesPerGroup };

    static double* notesOf(const Instant& now, std::size_t group) {
        return now.notes + NotesPerGroup * group;
    }

    double rewardedPassingRate(const Instant& now) const override {
        double sum = 0;
        for (std::size_t m = 0; m < groups(); ++m) {
            sum += now.incentive[m] * notesOf(now, m)[Tellers];
        }
        return now.talkRate * sum;
    }

    ExposureTable m_contacts;
};

}  // namespace

std::unique_ptr<Dynamics> makeEdgeBased(const ModelSource& source) {
    if (source.campaign.scenario.doPeopleStopTalking()) {
        return std::make_unique<EdgeBased<true>>(source);
    }
    return std::make_unique<EdgeBased<false>>(source);
}

}  // namespace groundswell
