#pragma once

#include <cstddef>

#include "core/scenario/scenario.h"

// Between a lever's strength and what is laid out for it, in the model's units. The outlay is what
// a planner decides: for advertising b_m(u), the spend per member of the group and unit of time,
// and for rewards c_m(v), the offer. A list that is too short for `group` lends its last member,
// so these work on a scenario that is being edited.

namespace groundswell {

double outlayAt(const Scenario& scenario, Lever lever, std::size_t group, double strength);

/// The inverse. It leaves `strength` as it is if that has this outlay already, or if the lever is
/// free, so that no outlay tells its strength.
void setOutlay(const Scenario& scenario, Lever lever, std::size_t group, double outlay,
               double& strength);

/// Whether two numbers differ only by the rounding of a few conversions.
bool isSameNumber(double left, double right);

}  // namespace groundswell
