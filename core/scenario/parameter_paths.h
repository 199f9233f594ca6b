#pragma once

#include <array>
#include <string_view>
#include <vector>

#include "core/scenario/parameters.h"

// Parameters that depend on the scenario, because they are members of its lists. Lists count from
// 1. Unlike those of `parameters()`, their inputs throw InputError when they are used on a scenario
// that has no such member.

namespace groundswell {

/// The number at a dotted path of this scenario's file, such as "budget", "direct.max.1",
/// "groups.cuts.2" or "rules.1.max", or under a planner's key. "weights.2" is a group's weight for
/// both levers.
///
/// A number that all groups share counts as a list, and a count of groups as its cuts. Throws an
/// InputError that names the nearest known path.
Parameter parameterAt(const Scenario& scenario, std::string_view key);

/// Its input in these units. Also throws if that cannot be set in this scenario.
Input inputAt(const Scenario& scenario, std::string_view key, Units units);

/// The inputs that are worth setting group by group: each lever's limit and its price, and the
/// worth.
std::vector<std::string> keysByGroup(const Scenario& scenario, Units units);

/// What is worth offering to vary: all of `parameters()` that apply, then the members for each
/// group, cut and corner. The scenario must be valid.
std::vector<Parameter> parametersOf(const Scenario& scenario, Units units);

}  // namespace groundswell
