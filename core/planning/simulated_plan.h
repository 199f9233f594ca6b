#pragma once

#include "core/model/model.h"
#include "core/simulation/mean_course.h"

namespace groundswell {

/// One plan on a contact list, as a model's equations have it and as simulation finds it.
struct SimulatedPlan {
    Plan plan;
    Trajectory expected;  ///< By the equations, at `curveTimes`.
    Trajectory found;     ///< The mean of the runs, at the same times, with every member set.
    Score score;          ///< Of `found`, with the ambassadors' fees.
    std::size_t runs = 0;
    Estimate reach;
    double spendError = 0;                  ///< The standard error of `score.spend`.
    std::vector<std::uint32_t> timesHeard;  ///< By person.

    /// What the equations' share of the audience at some time stands for, going by this plan.
    double asFound(double share, double time) const;
    /// The inverse.
    double asExpected(double share, double time) const;
};

/// The model must be of the campaign. Past rewards whose cost is known keep that cost.
SimulatedPlan simulatePlan(const Campaign& campaign, Model& model, const Plan& plan,
                           const CourseOptions& options = {});

struct Refit {
    Campaign campaign;
    std::vector<Count> countsAsExpected;  ///< Empty if there was nothing to fit again.
};

/// Equations that pass through the counts would leave the runs below them. So a fitted campaign on
/// a contact list is fitted again before it is simulated: to what the equations would say of a
/// world in which the runs pass through the counts. Any other campaign stays as it is.
Refit refitToRuns(const Campaign& campaign, const std::stop_token& stop = {});

/// Whether the campaign has been told what its past rewards cost.
bool knowsPastRewards(const Campaign& campaign);

/// Everyone's chance of hearing, from the equations' `chances` and from the runs. Each group's add
/// up to what the runs found.
std::vector<double> chancesAsFound(std::vector<double> chances, const SimulatedPlan& simulated,
                                   const Audience& audience);

}  // namespace groundswell
