#pragma once

#include <span>
#include <stop_token>

#include "core/network/audience.h"
#include "core/network/people.h"

// Ways to put each person of a contact list into a group.

namespace groundswell {

/// Equal shares, least influential first, and never more groups than people. `influence` is by
/// person, and of two with the same the later one ranks higher.
Grouping groupsByInfluence(std::span<const double> influence, int count);

/// How many groups a column would make.
std::size_t groupCountOf(const PeopleColumn& column);

/// A group for each value, in the order of the alphabet or of numbers, and last one for the people
/// with none. Throws InputError if that makes too many.
Grouping groupsByColumn(const PeopleColumn& column);

/// The groups that the scenario states, with the group of each person. Groups by influence come
/// ranked by contacts, and marked as provisional. Throws InputError or Cancelled.
Audience splitPeople(const FileNetwork& network, const GroupSpec& groups,
                     const std::stop_token& stop = {});

}  // namespace groundswell
