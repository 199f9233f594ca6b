#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <stop_token>
#include <vector>

#include "core/model/dynamics.h"
#include "core/model/objective.h"
#include "core/model/timeline.h"

namespace groundswell {

/// Integrates a campaign's state and its spend on rewards, and runs the same steps backwards for
/// their exact derivatives.
///
/// The state is `Instant::seeded` followed by `Instant::passed`. Steps are Cash–Karp 5(4), halved
/// and doubled within each stretch to hold the relative error. Halving, unlike a free choice of
/// length, leaves the steps unchanged by a small change of plan, so the result is smooth in it.
class Integrator {
public:
    static constexpr std::size_t stages = 6;

    /// One evaluation of the equations within a step that was taken.
    struct Stage {
        Instant now;
        double* direct = nullptr;  ///< u_m
        double* reward = nullptr;  ///< c_m(v_m)
        double weight = 0;         ///< The time that it stands for in an integral.
        double along = 0;          ///< Where it is between the plan's time points.
    };

    struct Manner {
        double tolerance = 0;  ///< The relative error that one step may make.
        bool recorded = true;  ///< As `runBack` and `stage` need it. It takes memory.
    };

    /// Both must outlive the integrator.
    Integrator(const Campaign& campaign, const Dynamics& dynamics, std::stop_token stop);

    /// Integrates over `stretches`, and returns the spend on rewards. Its error is held relative to
    /// itself plus `otherSpend`.
    double run(const Plan& plan, std::span<const Stretch> stretches, double otherSpend,
               Manner manner);

    /// Adds to `sensitivities` what the last run owes to each value of its plan, given the
    /// derivatives of the score with respect to the final state.
    void runBack(std::vector<Score>& byState, std::vector<Sensitivity>& sensitivities);

    std::span<const double> finalState() const { return m_state; }

    // The record of the last run.
    std::size_t stepCount() const { return m_steps.size(); }
    const Stretch& stretchOf(std::size_t step) const { return *m_steps[step].stretch; }
    Stage stage(std::size_t step, std::size_t index);

    /// The equations at the end of the last run. Call it after reading the record.
    Stage finalStage(const Plan& plan);

private:
    struct Step {
        const Stretch* stretch = nullptr;
        double from = 0;    ///< As a share of the stretch.
        double length = 0;  ///< Likewise.
    };

    double* record(std::size_t step, std::size_t index);
    Stage stageAt(double* record, const Step& step, std::size_t index) const;
    double evaluate(const Plan& plan, const Step& step, std::size_t index, double* record);
    double attempt(const Plan& plan, const Step& step, double spendSoFar);
    void pullBackStage(const Stage& stage, std::size_t point, Score* byState,
                       std::vector<Sensitivity>& sensitivities);

    const Campaign& m_campaign;
    const Dynamics& m_dynamics;
    std::stop_token m_stop;
    std::size_t m_groups;
    std::size_t m_size;        ///< Of the state.
    std::size_t m_recordSize;  ///< Of one stage.

    Manner m_manner;
    std::vector<Step> m_steps;
    std::vector<double> m_records;
    std::vector<double> m_state;
    std::vector<double> m_nextState;
    double m_stepSpend = 0;
    std::vector<double> m_rates;  ///< By stage.

    std::vector<Score> m_byStageState;  ///< By stage.
    std::vector<Score> m_byRates;
    std::vector<Score> m_byIncentive;
    std::vector<double> m_referralCosts;
};

}  // namespace groundswell
