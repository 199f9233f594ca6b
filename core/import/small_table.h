#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "core/import/reading/sheet.h"

namespace groundswell {

/// The rows of a small table, such as a plan or a campaign's counts, from a file's bytes or from
/// pasted text: CSV in any encoding and with any separator, or an .xlsx workbook, either of them
/// perhaps zipped. Empty rows and comments are left out. A workbook's dates come as 2027-03-01,
/// with " 14:30:00" after them if they have a time, and its numbers with a decimal point.
///
/// `sheet` is a name or a number from 1. If it is empty, one sheet alone must hold a table.
/// With `isHeader`, a table is the rows from the first that it accepts, and the separator is
/// whichever gives such a row. The result is empty if there is no table.
/// A merged cell stands in each of its rows only if the table is `ofPeople`: a count would be added
/// twice. Throws InputError, which is an ImportQuestion that offers the sheets where that would
/// help.
std::vector<SheetRow> readSmallTable(std::string_view bytes, const std::string& sheet = {},
                                     const std::function<bool(const SheetRow&)>& isHeader = {},
                                     bool ofPeople = false);

}  // namespace groundswell
