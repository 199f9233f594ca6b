#pragma once

#include <cstddef>

#include "core/network/people.h"

namespace groundswell {

/// Gives each of `count` people a name of their own. `ids` are what the links call them, and
/// `labels` what to call them instead; either may be empty or too short. Someone with neither goes
/// by their number, and namesakes are told apart as "Ann (n7)" or "Ann (2)".
People namePeople(std::size_t count, NameList ids, const NameList& labels);

}  // namespace groundswell
