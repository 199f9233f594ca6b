#pragma once

#include <string>

#include "core/scenario/campaign.h"

namespace groundswell {

/// Each group's mean of a column of money, such as lifetime value, as `Scenario::value`. Empty
/// cells are left out. The campaign must plan on people. Throws InputError if a cell is not a plain
/// sum, or if a group has none.
PerGroup worthFromColumn(const Campaign& campaign, const std::string& column);

}  // namespace groundswell
