// The large-network limit of the spread on a random network. ψ_m is the chance that a contact is in
// group m and has passed the message on, and ψ = Σ ψ_m.
//
//     S_m  = (1 − a_m) Σ_(k in m) r_k (1 − ψ)^(k−1),      I_m = Σ_(k in m) r_k − S_m − ψ_m
//     ψ_m' = αβ (1 + v_m) I_m,                            referrals_m = αβ k̄ I_m Σ_j S_j

#include <numeric>

#include "core/model/dynamics.h"

namespace groundswell {
namespace {

class EdgeBased final : public Dynamics {
public:
    EdgeBased(const Campaign& campaign, const std::stop_token& stop)
        : m_groups(campaign.groupCount()),
          m_meanDegree(campaign.audience.distribution.meanDegree),
          m_contacts(tabulate(campaign, stop, [&](const DegreeClass& each) {
              return ExposureTable::Term{each.degree - 1,
                                         contactShare(each, campaign.audience.distribution)};
          })) {}

    std::size_t passedCount() const override { return m_groups; }

    void spread(const Instant& now, double* passedRates) const override {
        const auto row = m_contacts.at(std::accumulate(now.passed, now.passed + m_groups, 0.0));
        double uninformed = 0;  // Σ S_m
        for (std::size_t m = 0; m < m_groups; ++m) {
            const double seeded = now.seeded[m];
            const auto contact = row[m];
            const double untold = m_contacts.total(m) - contact.sum;
            const double tellers = contact.sum + seeded * untold - now.passed[m];
            uninformed += (1 - seeded) * untold;

            passedRates[m] = now.talkRate * (1 + now.incentive[m]) * tellers;
            now.tellers[m] = tellers;
            double* notes = now.notes + Instant::notesPerGroup * m;
            notes[Untold] = untold;
            notes[Slope] = (1 - seeded) * contact.slope;
        }
        const double factor = now.talkRate * m_meanDegree * uninformed;
        for (std::size_t m = 0; m < m_groups; ++m) now.referrals[m] = factor * now.tellers[m];
    }

    void pullBack(const Instant& now, const InstantAdjoint& adjoint) const override {
        double uninformed = 0;
        double costlyTellers = 0;  // Σ cost_m I_m
        for (std::size_t m = 0; m < m_groups; ++m) {
            uninformed += (1 - now.seeded[m]) * now.notes[Instant::notesPerGroup * m + Untold];
            costlyTellers += adjoint.referralCosts[m] * now.tellers[m];
        }
        const double contactRate = now.talkRate * m_meanDegree;
        Score byTotalPassed;
        for (std::size_t m = 0; m < m_groups; ++m) {
            const double* notes = now.notes + Instant::notesPerGroup * m;
            const Score byRate = now.talkRate * adjoint.passedRates[m];
            const Score byTellers = (1 + now.incentive[m]) * byRate +
                                    Score{0, contactRate * adjoint.referralCosts[m] * uninformed};
            // One more informed contact is a teller, and can no longer be referred.
            const Score byInformed = byTellers + Score{0, -contactRate * costlyTellers};
            adjoint.seeded[m] = notes[Untold] * byInformed;
            adjoint.passed[m] = -1 * byTellers;
            adjoint.incentive[m] = now.tellers[m] * byRate;
            byTotalPassed += notes[Slope] * byInformed;
        }
        for (std::size_t m = 0; m < m_groups; ++m) adjoint.passed[m] += byTotalPassed;
    }

    double rewardedPassingRate(const Instant& now) const override {
        return now.talkRate *
               std::inner_product(now.tellers, now.tellers + m_groups, now.incentive, 0.0);
    }

private:
    enum Note { Untold, Slope };

    std::size_t m_groups;
    double m_meanDegree;
    ExposureTable m_contacts;
};

}  // namespace

std::unique_ptr<Dynamics> makeEdgeBased(const Campaign& campaign, const std::stop_token& stop) {
    return std::make_unique<EdgeBased>(campaign, stop);
}

}  // namespace groundswell
