#pragma once

// A scenario holds sums and counts per person, and names people, so it depends on its contact
// list. Real lists gain and lose people while a campaign runs.

#include <optional>
#include <string>
#include <vector>

#include "core/scenario/scenario.h"

namespace groundswell {

/// What a scenario file says about the list that it was written for.
struct SavedList {
    std::optional<TableNetwork> degrees;  ///< A file that was written by hand may have none.
    std::optional<double> population;
};

/// Fits a scenario that has just been read to its network file as it is now. Every sum and count
/// stays as it was typed. Returns the notices that say what has changed, and who is gone.
std::vector<std::string> followChangedList(Scenario& scenario, const SavedList& saved);

}  // namespace groundswell
