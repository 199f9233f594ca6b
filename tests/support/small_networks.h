#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "core/scenario/scenario.h"

namespace groundswell {

using Links = std::vector<std::pair<int, int>>;

/// Of people named p0, p1, and so on, some of whom may have no link.
FileNetwork contactList(int people, const Links& links);

Links starLinks(int people);
Links cliqueLinks(int people);
/// Everyone but the leaves has two children.
Links treeLinks(int people);
/// Circles of twenty friends, who share many friends, and a few links to hubs outside them.
Links clusteredLinks(int people, std::uint64_t seed);

/// `clusteredLinks`, of which a third are listed both ways, with weights from 1 to `strongest`.
FileNetwork weightedList(int people, std::uint64_t seed, Direction direction, double strongest);

/// The scenario under the network model, for the people of this list.
Scenario onPeople(Scenario scenario, FileNetwork list);

}  // namespace groundswell
