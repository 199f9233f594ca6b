#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/scenario/scenario.h"

namespace groundswell {

/// $20,000 for six weeks and 250,000 people, with real prices, weekly steps and offers of up to $2.
Scenario launch();

/// The opening example of the first release: one channel, three groups, and people who hear.
Scenario releasedLaunch();

/// $60,000 for eight weeks and 400,000 households: social ads, creators, direct mail and one offer.
Scenario mealKits();

/// The scenario after these settings, each as `--set` takes it.
Scenario changed(Scenario scenario, const std::vector<std::string>& settings);

/// A campaign that a planner might type, in numbers of a few digits: real prices, steady interest,
/// no least reward and no rounding. It depends on the seed alone.
Scenario randomPlannersScenario(std::uint64_t seed);

}  // namespace groundswell
