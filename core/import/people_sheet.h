#pragma once

#include "core/import/reading/file_parts.h"
#include "core/import/reading/reading.h"
#include "core/import/tables/table_preview.h"

namespace groundswell {

/// Looks beside the sheet or file whose links have just been read for one that lists their people.
/// It gives them their names and columns, and adds those who have no link. Returns whether there
/// was one.
bool addSheetOfPeople(const FileParts& file, const FilePart& ofLinks, const TablePreview& table,
                      const ImportOptions& options, Reading& reading);

}  // namespace groundswell
