#pragma once

#include <cstdint>

#include "core/model/plan.h"
#include "core/simulation/run.h"

namespace groundswell {

/// One run by the textbook: an event queue, with a time drawn for every link of an informed person
/// to someone who has not heard. It shares no code with core/simulation, which it is there to check
/// and to be timed against. `informed` holds two counts: at half time and at the deadline.
RunOutcome simulatePlainly(const Campaign& campaign, const Graph& graph, const Plan& plan,
                           Spreaders spreaders, std::uint64_t seed);

}  // namespace groundswell
