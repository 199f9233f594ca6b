#pragma once

#include "core/scenario/parameters.h"
#include "ui/document/planner.h"
#include "ui/tables/text_table.h"

namespace groundswell {

/// A column for each result, and a row for each input and rule in which they differ and for each
/// outcome. The first result is the current one.
TextTable comparisonTable(const std::vector<SharedResult>& results, Units units);

/// A name for a scenario that is about to be pinned: what sets it apart from `reference`.
QString suggestedPinName(const Scenario& scenario, const Scenario& reference, Units units);

}  // namespace groundswell
