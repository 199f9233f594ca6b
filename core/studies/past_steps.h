#pragma once

#include <cstddef>
#include <stop_token>
#include <vector>

#include "core/model/plan.h"

namespace groundswell {

/// The past of a scenario with `progress`, as steps that can be added, cut and rewritten. All is in
/// the model's units, and times that differ only by rounding are one.
class PastSteps {
public:
    /// The campaign gives the scenario and its groups.
    explicit PastSteps(const Campaign& campaign);

    const Scenario& scenario() const { return m_scenario; }
    Progress& progress() { return *m_scenario.progress; }
    bool isSameTime(double left, double right) const;

    /// Moves today forward to `time`, doing what the plan says.
    void follow(const Plan& plan, double time);
    /// Moves today back to `time`.
    void rewind(double time);

    // These take a span of the past. They throw InputError for a lever that is free, since money
    // then does not say how strongly it was used.
    void setAdSpend(double from, double to, double spend, std::span<const Lever> channels);
    void setAdSpend(double from, double to, double spend) {
        setAdSpend(from, to, spend, m_scenario.levers.channels());
    }
    void setOffers(double from, double to, const std::vector<double>& offers);

    /// Shares the sum between the steps as the fitted model does. Throws Cancelled.
    void setRewardSpend(double from, double to, double spend, const std::stop_token& stop);
    void forgetRewardSpend(double from, double to);

    /// The scenario, with `spent` made to agree with the steps. Throws InputError if rewards were
    /// paid where none was on offer, and Cancelled.
    Scenario settled(const std::stop_token& stop);

private:
    struct Steps {
        std::size_t begin = 0;
        std::size_t end = 0;
    };

    /// The index of the step that starts at `time`, for which one may have to be cut in two.
    std::size_t cutAt(double time);
    Steps stepsOf(double from, double to);
    double length(std::size_t step) const;
    double adSpend(Steps steps, std::span<const Lever> channels) const;
    /// What the fitted model says that each step's rewards cost.
    std::vector<double> estimatedRewards(const std::stop_token& stop) const;
    void setPayout(std::size_t step, double spend);

    Scenario m_scenario;
    std::vector<double> m_groupShares;
};

}  // namespace groundswell
