#pragma once

#include <string>
#include <vector>

#include "core/network/audience.h"
#include "core/scenario/campaign.h"
#include "core/support/name_list.h"

// A campaign that is under way keeps its ambassadors and the members of its groups. They are kept
// by name, so that the contact list may be sorted anew, or gain and lose people.

namespace groundswell {

struct FrozenGroups {
    NameList people;
    Grouping grouping;  ///< Of `people`, in their order.
    bool operator==(const FrozenGroups&) const = default;
};

/// Writes into `progress` the ambassadors and groups of a campaign that has been planned. It does
/// nothing unless that plans on people.
void freezePeople(Progress& progress, const Campaign& planned);

struct GroupsOnList {
    FrozenGroups groups;
    std::size_t unplaced = 0;  ///< New people who have joined `ofUnplaced` for want of a better.
    std::size_t ofUnplaced = 0;
};

/// The same groups, for the people of the scenario's contact list and in their order. Someone new
/// joins the group that their column names. Failing that they join the first, if the groups have an
/// order, and else the last.
GroupsOnList groupsOnList(const FrozenGroups& frozen, const Scenario& scenario);

}  // namespace groundswell
