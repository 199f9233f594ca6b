#pragma once

#include "core/import/tables/column_profile.h"

namespace groundswell {

/// Looks at the columns beside the two ends of a table's links for one that changes their meaning:
/// by saying which rows are links, or whose numbers they are. It takes up a column of weights, and
/// leaves a doubt about any other unless the user has chosen the columns.
void weighLeftovers(const TableProfile& profile, const ColumnProfile& from, const ColumnProfile& to,
                    const ImportChoices& choices, TableShape& shape);

}  // namespace groundswell
