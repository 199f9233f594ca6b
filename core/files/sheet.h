#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Small tables of numbers under a header, as people and spreadsheets save them.

namespace groundswell {

struct SheetRow {
    std::size_t number = 0;          ///< As a spreadsheet counts them, from 1.
    std::vector<std::string> cells;  ///< Trimmed and unquoted.
};

/// The rows of UTF-8 text that are neither empty nor comments.
/// Throws InputError for a quote that is never closed.
std::vector<SheetRow> splitSheet(std::string_view text, char separator);

/// A number with a decimal point or a decimal comma, perhaps as a percentage.
std::optional<double> sheetNumber(std::string_view cell);

}  // namespace groundswell
