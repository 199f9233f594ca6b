#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

// Zip files and workbooks, written without the libraries that read them.

namespace groundswell {

/// Each a name and its content.
using NamedTexts = std::vector<std::pair<std::string, std::string>>;

std::string zipped(const NamedTexts& files);

/// A workbook of sheets, each given as the XML inside <sheetData>. A sheet whose name begins with a
/// full stop is hidden. Style 1 is a built-in date, 2 a date and time, 3 a time, and 4 money.
std::string workbookOfXml(const NamedTexts& sheets, const std::string& sharedStrings = {},
                          bool from1904 = false);

/// The same from sheets that are given as lines of cells between commas. As a spreadsheet does, it
/// stores numbers as numbers and text as shared strings, and leaves empty cells out.
std::string workbookOf(const NamedTexts& sheets);

}  // namespace groundswell
