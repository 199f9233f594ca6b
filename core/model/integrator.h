#pragma once

#include <cstddef>
#include <span>
#include <stop_token>
#include <vector>

#include "core/model/dynamics.h"
#include "core/model/objective.h"
#include "core/model/timeline.h"

namespace groundswell {

/// Integrates some `Dynamics` and the spend on rewards, and runs the same steps backwards for their
/// exact derivatives.
///
/// Steps are Cash–Karp 5(4), halved and doubled within each stretch to hold the relative error.
/// Halving, unlike a free choice of length, leaves the steps unchanged by a small change of plan,
/// so the result is smooth in it.
class Integrator {
public:
    static constexpr std::size_t stages = 6;

    /// One evaluation of the equations within a step that was taken.
    struct Stage {
        Instant now;
        /// By group: what rewards cost for each unpaid referral, and its slope in the incentive.
        double* rewardCost = nullptr;
        double* rewardSlope = nullptr;
        double weight = 0;  ///< The time that it stands for in an integral.
        double along = 0;   ///< Where it is between the plan's time points.
    };

    struct RunOptions {
        double tolerance = 0;  ///< The relative error that one step may make.
        bool recorded = true;  ///< As `runBack` and `stage` need it. It takes memory.
    };

    /// The campaign and the dynamics must outlive the integrator.
    Integrator(const Campaign& campaign, const Dynamics& dynamics, std::stop_token stop);

    /// Integrates over `stretches`, and returns the spend on rewards. Its error is held relative to
    /// itself plus `otherSpend`. Throws NoResult if that takes more steps than there is room for.
    double run(const Plan& plan, std::span<const Stretch> stretches, double otherSpend,
               RunOptions options);

    /// Adds to `sensitivities` what the last run owes to each value of its plan, given the
    /// derivatives of the score with respect to the final state.
    void runBack(std::vector<Slope>& byState, std::vector<Sensitivity>& sensitivities);

    /// The same for the spend on rewards alone, in the cells that `counted` marks with 1 rather
    /// than 0. None of them comes after the time point `lastPoint`.
    void runSpendBack(std::span<const double> counted, std::size_t lastPoint,
                      std::vector<Sensitivity>& sensitivities);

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
    void checkRoom() const;
    void pullBackStep(std::size_t step, std::vector<Slope>& byState,
                      std::vector<Sensitivity>& sensitivities);
    void pullBackStage(const Stage& stage, const Stretch& stretch, Slope* byState,
                       std::vector<Sensitivity>& sensitivities);

    const Campaign& m_campaign;
    const Dynamics& m_dynamics;
    std::size_t m_channels;
    std::stop_token m_stop;
    std::size_t m_groups;
    std::size_t m_size;        ///< Of the state.
    std::size_t m_recordSize;  ///< Of one stage.

    RunOptions m_options;
    std::vector<Step> m_steps;
    std::vector<double> m_records;
    std::vector<double> m_state;
    std::vector<double> m_nextState;
    double m_stepSpend = 0;
    std::vector<double> m_rates;  ///< By stage.

    std::vector<Slope> m_byStageState;  ///< By stage.
    std::vector<Slope> m_byRates;
    std::vector<Slope> m_byControls;      ///< The ads' rate by group, and then the incentive.
    std::vector<double> m_costFactors;    ///< By group, for the step being run back.
    std::vector<double> m_referralCosts;  ///< By group, for its stage.
};

}  // namespace groundswell
