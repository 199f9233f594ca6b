#pragma once

#include <cstddef>
#include <vector>

#include "core/network/audience.h"
#include "core/scenario/scenario.h"

// Edits that change who is in which group, and keep the per-group values meaningful. Each leaves an
// invalid scenario for `makeCampaign` to report, and none throws.

namespace groundswell {

/// How many groups the scenario asks for. A `count` can yield fewer.
std::size_t statedGroupCount(const Scenario& scenario);

/// Whether the groups are stated by their number.
bool hasGroupCount(const GroupSpec& groups);
/// This many groups: by influence or community if `groups` are, and else equal ones by contacts.
GroupSpec withGroupCount(const GroupSpec& groups, int count);

/// Changes the groups, even those that a campaign began with. inheritance.h says what becomes of
/// their prices, their past and the rules.
void regroup(Scenario& scenario, GroupSpec groups);

/// Mends the groups of `scenario`, whose network has changed since `before`. Cuts and ranges that
/// still give every group some people stay; otherwise the groups keep their shares of the audience.
void fitGroupsToNetwork(Scenario& scenario, const Scenario& before);

/// The last degree before each change of group: where the dividers stand.
std::vector<int> dividersOf(const Audience& audience);

/// The groups with one of `dividersOf` moved to stand after `degree`, or as near to that as leaves
/// people on both of its sides.
GroupSpec withDividerMoved(const Audience& audience, std::size_t divider, int degree);

/// The groups with a divider added after `degree`; unchanged if one side would have nobody.
GroupSpec withDividerAdded(const Audience& audience, int degree);

/// The groups with the range above a divider joined to the group below it.
GroupSpec withDividerRemoved(const Audience& audience, std::size_t divider);

/// The groups with `group` given exactly these degrees. What it gives up goes to the group next to
/// it, or to a new group where there is none, and a group that loses everyone disappears.
GroupSpec withGroupRanges(const Audience& audience, std::size_t group,
                          const std::vector<DegreeRange>& ranges);

}  // namespace groundswell
