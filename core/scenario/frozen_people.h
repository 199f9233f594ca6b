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

/// The same groups, for the people of a contact list and in their order. Someone new joins the
/// first group if the groups have an order, and else the last.
FrozenGroups groupsOnList(const FrozenGroups& frozen, const FileNetwork& network);

}  // namespace groundswell
