#pragma once

#include "core/import/tables/column_profile.h"

namespace groundswell {

/// Sets the layout and the columns, as far as the user has not, or else a doubt with its likely
/// answers. Returns false if more rows might show something else.
bool guessColumns(const TableProfile& profile, SampleRows body, const ImportChoices& choices,
                  TableShape& shape);

/// Once `shape.ends` are set: whether the table is a roster, whether its cells hold several names
/// or are to be filled down, and which column holds weights. Each thing that is assumed gets a
/// note.
void shapeLinkDetails(const TableProfile& profile, const ImportChoices& choices, TableShape& shape);

}  // namespace groundswell
