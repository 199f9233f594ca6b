#pragma once

#include "core/model/model.h"
#include "core/model/network_run.h"
#include "core/model/people/cascade_adjoint.h"

namespace groundswell {

/// The model with an equation for each person of a contact list. Its spend includes the
/// ambassadors' fees, which belong to no cell and to no group.
class NetworkModel final : public Model {
public:
    /// The campaign must outlive it. `threads` is 0 for as many as help, and changes no result.
    NetworkModel(const Campaign& campaign, const Calibration& calibration, std::stop_token stop,
                 unsigned threads = 0);

    Score score(const Plan& plan) override;
    Score differentiate(const Plan& plan, std::vector<Sensitivity>& sensitivities) override;
    void differentiateSpend(std::span<const std::size_t> cells, std::span<double> slopes) override;
    std::span<const double> reachByGroup() const override { return m_reachByGroup; }
    void differentiateReach(std::size_t group, std::span<double> slopes) override;
    Trajectory trace(const Plan& plan, const std::vector<double>& times) override;
    Accuracy accuracy() const override;
    /// The edge-based model of the same groups.
    Objective* rough() override;

    /// Replaces the campaign's ambassadors, but not their fees.
    void setAmbassadors(std::vector<Person> ambassadors) { m_ambassadors = std::move(ambassadors); }

    /// By person, straight after `differentiate`: how many more people would hear if they knew at
    /// the start, to first order. It is 0 for an ambassador.
    std::vector<double> influence() const;

    /// By person, under the plan last given: the chance of having heard by the deadline.
    std::vector<double> chances() const;

private:
    Score run(const Plan& plan, bool recorded);
    CascadeAdjoint::Prices pricesOf(std::span<const double> counted) const;
    void pullBack(const CascadeAdjoint::Prices& prices, std::span<const double> worth,
                  std::vector<Sensitivity>& sensitivities);
    void addRewardPrices(std::vector<Sensitivity>& sensitivities) const;

    const Campaign& m_campaign;
    Calibration m_calibration;
    std::stop_token m_stop;
    std::vector<Person> m_ambassadors;
    std::vector<double> m_reachByGroup;
    ArrangedNetwork m_network;
    NetworkRun m_run;
    CascadeAdjoint m_adjoint;
    std::unique_ptr<Campaign> m_byDegrees;
    std::unique_ptr<Model> m_rough;
};

}  // namespace groundswell
