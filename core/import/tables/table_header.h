#pragma once

#include "core/import/tables/table_shape.h"

// What stands above a table's rows.

namespace groundswell {

/// How many rows at the top are titles or details of the export, whatever follows them.
std::size_t titleRows(SampleRows rows);

/// Sets the header, if there is one, and returns the first row of the body. Notes what it skips.
std::size_t findHeader(const TableSample& sample, const ImportChoices& choices, TableShape& shape);

void noteTitles(SampleRows titles, TableShape& shape);

}  // namespace groundswell
