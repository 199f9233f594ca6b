#pragma once

#include "core/import/reading/best_connected.h"
#include "core/import/reading/reading.h"
#include "core/import/tables/table_shape.h"

// A reader for each layout. Each takes the text from the first row below the header, and refuses
// with the line.

namespace groundswell {

void readLinkRows(Reading& reading, const TableShape& shape);  ///< Or lists.
void readMatrixRows(Reading& reading, const TableShape& shape);
/// For degrees or counts. Only the latter name anyone.
TableNetwork readDegreeRows(Reading& reading, const TableShape& shape, BestConnected& best);

}  // namespace groundswell
