#pragma once

#include "core/model/people/cascade.h"
#include "core/model/step_quadrature.h"
#include "core/model/trajectory.h"

namespace groundswell {

/// Drives a `Cascade` through a campaign under one plan at a time, and chooses its steps.
///
/// A step's length is always a whole fraction of the time that is left, so a small change of plan
/// hardly ever changes the steps, and the result is smooth in it.
class NetworkRun {
public:
    /// The campaign and the network must outlive it.
    NetworkRun(const Campaign& campaign, Calibration calibration, ArrangedNetwork& network);

    /// Throws what `Cascade::attempt` throws.
    void run(const Plan& plan, std::span<const Person> ambassadors, bool recorded);

    // Of the last run.
    const Cascade& cascade() const { return m_cascade; }
    const Plan& plan() const { return m_plan; }
    const std::vector<Stretch>& stretches() const { return m_stretches; }
    std::size_t stepCount() const { return m_spans.size(); }
    const std::vector<PlanSample>& samples(std::size_t step) const { return m_samples[step]; }
    double reach() const;
    /// The unpaid referrals by one group that a sample of a step stands for.
    double referrals(std::size_t step, const PlanSample& sample, std::size_t group) const;
    /// The same for each unit of open links.
    double referralsPerLink(const PlanSample& sample, std::size_t group) const;
    /// As `Model::trace`. It reads between the steps, so it agrees with the run's own totals.
    Trajectory trace(const std::vector<double>& times) const;

private:
    class Tracer;

    StepRates ratesOver(const std::vector<PlanSample>& samples, double length) const;
    double longestStep() const;
    std::vector<double> stops() const;

    const Campaign& m_campaign;
    Calibration m_calibration;
    Cascade m_cascade;
    Plan m_plan;
    std::vector<Stretch> m_stretches;
    std::vector<Ramp> m_spans;                       // by step
    std::vector<std::vector<PlanSample>> m_samples;  // by step
};

}  // namespace groundswell
