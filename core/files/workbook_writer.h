#pragma once

#include <filesystem>
#include <stop_token>
#include <string>
#include <vector>

#include "core/support/table.h"

namespace groundswell {

/// How a column shows its numbers. The cells keep every digit.
enum class NumberFormat { General, Whole, Money, Share };

/// One sheet of a workbook.
struct Worksheet {
    std::string name;                   ///< At most 31 characters, and none of []:*?/\ among them.
    Table table;                        ///< Its first row is the heading, which stays in view.
    std::vector<NumberFormat> formats;  ///< By column. Those beyond it are general.
    bool endsWithTotal = false;         ///< The last row is bold, and no filter moves it.
};

/// Writes an .xlsx file in which numbers and dates are real ones, and text is never a formula or a
/// number. Replaces the file in one step, as `writeFile` does. Throws NoResult or Cancelled.
void writeWorkbook(const std::filesystem::path& path, const std::vector<Worksheet>& sheets,
                   const std::stop_token& stop = {});

}  // namespace groundswell
