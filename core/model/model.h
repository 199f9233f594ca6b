#pragma once

#include <memory>
#include <stop_token>
#include <vector>

#include "core/model/objective.h"
#include "core/model/plan_bounds.h"
#include "core/model/trajectory.h"

namespace groundswell {

/// Forecasts what a plan does to one campaign, with reach accurate to 1e-6 or better, or to 5e-4
/// on a contact list.
class Model : public Objective {
public:
    /// The campaign at each of `times`, which ascend within the duration.
    virtual Trajectory trace(const Plan& plan, const std::vector<double>& times) = 0;
};

/// The model that the campaign's scenario names. The campaign must outlive it. Once `stop` is
/// triggered, this function and the model's own throw Cancelled.
std::unique_ptr<Model> makeModel(const Campaign& campaign, const std::stop_token& stop = {});

/// The same in a world that differs from the campaign's own calibration.
std::unique_ptr<Model> makeModel(const Campaign& campaign, const Calibration& calibration,
                                 const std::stop_token& stop);

/// A campaign on a contact list, for the edge-based model: the same groups on a random network. A
/// class is here the people of one group with one number of contacts, and the ambassadors become as
/// many seeds as would have their contacts.
Campaign campaignByDegrees(const Campaign& campaign, std::span<const Person> ambassadors);

}  // namespace groundswell
