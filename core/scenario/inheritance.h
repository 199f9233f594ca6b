#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "core/network/audience.h"
#include "core/scenario/scenario.h"

// What new groups take over from old ones. On one contact list, people are followed one by one.
// Otherwise they are matched by rank, so the two audiences need not have the same degrees.

namespace groundswell {

std::optional<Audience> audienceIfValid(const Scenario& scenario);

/// Rewrites all that `scenario` says about single groups, which was written for those of `before`.
///
/// - Each new group takes its limits and prices from the old group that most of its people were
///   in. If the number of groups stays the same, each keeps its own.
/// - In the past plan, ad money moves with the people on whom it was spent, and a group's offer is
///   the mean of what its people were offered.
/// - A rule goes to the groups that consist mostly of the people whom it covered.
void inheritFromGroups(Scenario& scenario, const Scenario& before);

/// The rules, from 0, that cover other people in `after` than they did in `before`, because their
/// old groups are not a union of new ones. The user should look at them. A new network with as
/// many groups as the old one has the same groups.
std::vector<std::size_t> rulesShiftedByRegrouping(const Scenario& before, const Scenario& after);

}  // namespace groundswell
