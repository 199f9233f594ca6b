#pragma once

#include "core/scenario/scenario.h"
#include "core/support/json_field.h"

// The keys of a scenario file that are about single people, read and written.

namespace groundswell {

/// "groups", if it has "by".
GroupSpec readGroupsBy(const JsonField& field);

Ambassadors readAmbassadors(const JsonField& field);
Json ambassadorsSection(const Ambassadors& ambassadors);

/// From "progress".
FrozenPeople readFrozenPeople(const JsonField& progress);
void writeFrozenPeople(const FrozenPeople& frozen, Json& progress);

}  // namespace groundswell
