#pragma once

#include <string>

#include "core/import/reading/import_options.h"
#include "core/network/people.h"

// A table with a row for each person, in CSV or a workbook and of any size.

namespace groundswell {

/// The network, which must have people, with the columns of this table in place of any earlier
/// one's. A row is matched by a person's name or id: exactly, or else in any case and spacing.
/// If the table states no `id`, the column that matches most people is taken and becomes it.
/// Of `options`, the choices play no part. Throws InputError or Cancelled.
FileNetwork withPeopleTable(FileNetwork network, PeopleTable table,
                            const ImportOptions& options = {});

/// Whole sentences on how many people matched, with up to `listed` of each kind who did not.
/// The network must have a joined table.
std::string matchText(const FileNetwork& network, std::size_t listed);

}  // namespace groundswell
