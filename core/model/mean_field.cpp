// The paper's model. With ψ = 1 − e^(−Φ), a class's uninformed share is (1 − a_m) (1 − ψ)^k, and
//
//     ψ'          = (1 − ψ) αβ Σ_m (1 + v_m) X_m,     X_m = Σ_(k in m) q_k i_k
//     referrals_m = αβ k̄ Y_m s̄,                       Y_m = Σ_(k in m) r_k i_k
//     s̄           = Σ r_k (1 − i_k)

#include <numeric>

#include "core/model/dynamics.h"

namespace groundswell {
namespace {

/// q_(k−1) = r_k sits one class lower. The lowest class has none below it, so its weight is lost.
ExposureTable tellerTable(const Campaign& campaign, const std::stop_token& stop) {
    const Audience& audience = campaign.audience;
    const DegreeDistribution& distribution = audience.distribution;
    return tabulate(
        campaign, stop,
        [&](const DegreeClass& each) {
            const bool lost = each.degree == distribution.lowestDegree;
            return ExposureTable::Term{each.degree - 1,
                                       lost ? 0 : contactShare(each, distribution)};
        },
        [&](std::size_t i) {
            const auto& classes = distribution.classes;
            const bool adjacent = i > 0 && classes[i - 1].degree == classes[i].degree - 1;
            return audience.groupOfClass[adjacent ? i - 1 : i];
        });
}

class MeanField final : public Dynamics {
public:
    MeanField(const Campaign& campaign, const std::stop_token& stop)
        : m_groups(campaign.groupCount()),
          m_meanDegree(campaign.audience.distribution.meanDegree),
          m_tellers(tellerTable(campaign, stop)),
          m_contacts(tabulate(campaign, stop, [&](const DegreeClass& each) {
              return ExposureTable::Term{each.degree,
                                         contactShare(each, campaign.audience.distribution)};
          })) {}

    std::size_t passedCount() const override { return 1; }

    void spread(const Instant& now, double* passedRates) const override {
        const double passed = now.passed[0];
        const auto tellerRow = m_tellers.at(passed);
        const auto contactRow = m_contacts.at(passed);
        double pressure = 0;
        double uninformed = 0;  // s̄
        for (std::size_t m = 0; m < m_groups; ++m) {
            const double seeded = now.seeded[m];
            const auto teller = tellerRow[m];
            const auto contact = contactRow[m];
            const double tellersUntold = m_tellers.total(m) - teller.sum;
            const double contactsUntold = m_contacts.total(m) - contact.sum;
            const double tellers = teller.sum + seeded * tellersUntold;
            pressure += (1 + now.incentive[m]) * tellers;
            uninformed += (1 - seeded) * contactsUntold;

            now.tellers[m] = tellers;
            now.referrals[m] = contact.sum + seeded * contactsUntold;
            double* notes = now.notes + Instant::notesPerGroup * m;
            notes[TellersUntold] = tellersUntold;
            notes[TellerSlope] = (1 - seeded) * teller.slope;
            notes[ContactsUntold] = contactsUntold;
            notes[ContactSlope] = (1 - seeded) * contact.slope;
        }
        passedRates[0] = (1 - passed) * now.talkRate * pressure;
        const double factor = now.talkRate * m_meanDegree * uninformed;
        for (std::size_t m = 0; m < m_groups; ++m) now.referrals[m] *= factor;
    }

    void pullBack(const Instant& now, const InstantAdjoint& adjoint) const override {
        double pressure = 0;
        double uninformed = 0;
        double costlyContacts = 0;  // Σ cost_m Y_m
        for (std::size_t m = 0; m < m_groups; ++m) {
            const double untold =
                (1 - now.seeded[m]) * now.notes[Instant::notesPerGroup * m + ContactsUntold];
            pressure += (1 + now.incentive[m]) * now.tellers[m];
            uninformed += untold;
            costlyContacts += adjoint.referralCosts[m] * (m_contacts.total(m) - untold);
        }
        const Score byRate = now.talkRate * adjoint.passedRates[0];
        const Score byPressure = (1 - now.passed[0]) * byRate;
        Score byPassed = -pressure * byRate;
        for (std::size_t m = 0; m < m_groups; ++m) {
            const double* notes = now.notes + Instant::notesPerGroup * m;
            const Score byTellers = (1 + now.incentive[m]) * byPressure;
            // One more informed contact refers others, and can no longer be referred.
            const Score byContacts{0, now.talkRate * m_meanDegree *
                                          (adjoint.referralCosts[m] * uninformed - costlyContacts)};
            adjoint.seeded[m] =
                notes[TellersUntold] * byTellers + notes[ContactsUntold] * byContacts;
            byPassed += notes[TellerSlope] * byTellers + notes[ContactSlope] * byContacts;
            adjoint.incentive[m] = now.tellers[m] * byPressure;
        }
        adjoint.passed[0] = byPassed;
    }

    double rewardedPassingRate(const Instant& now) const override {
        return (1 - now.passed[0]) * now.talkRate *
               std::inner_product(now.tellers, now.tellers + m_groups, now.incentive, 0.0);
    }

private:
    enum Note { TellersUntold, TellerSlope, ContactsUntold, ContactSlope };

    std::size_t m_groups;
    double m_meanDegree;
    ExposureTable m_tellers;   // weighted by q
    ExposureTable m_contacts;  // weighted by r
};

}  // namespace

std::unique_ptr<Dynamics> makeMeanField(const Campaign& campaign, const std::stop_token& stop) {
    return std::make_unique<MeanField>(campaign, stop);
}

}  // namespace groundswell
