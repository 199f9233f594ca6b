#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/import/reading/column_collector.h"
#include "core/import/reading/file_parts.h"

namespace groundswell {

/// A table with a row for each person, before it is joined to any network.
struct RowsOfPeople {
    std::vector<std::string> headings;  ///< All differ, and none is empty.
    ColumnCollector cells;
    bool hasSheetDetails = false;
};

/// `id` is a heading that helps to find the header, or empty. Where `isWanted` rejects the
/// headings, no row is read. Throws InputError or Cancelled.
RowsOfPeople readPeopleRows(
    const FilePart& part, const std::string& id, const ImportOptions& options,
    const std::function<bool(const std::vector<std::string>&)>& isWanted = {});

}  // namespace groundswell
