#include "core/import/small_table.h"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/import/reading/file_parts.h"
#include "core/import/tables/table_sample.h"

namespace groundswell {
namespace {

constexpr std::size_t largestSmallTable = 32 << 20;

std::vector<SheetRow> rowsOfPart(const FilePart& part,
                                 const std::function<bool(const SheetRow&)>& isHeader,
                                 bool ofPeople) {
    const ImportOptions options{.choices = {.bareSheet = !ofPeople}};
    TextStream stream = part.open(options);
    stream.readAhead(largestSmallTable + 1);
    if (!stream.ended()) throw InputError("The table is larger than the limit of 32 MB.");
    const std::string_view text = stream.text();
    if (!isHeader) {
        if (stream.isWorksheet()) return splitSheet(text, worksheetSeparator);
        const TableSample sample = sampleTable(text, true, {});
        std::vector<SheetRow> rows = splitSheet(text, sample.separator);
        if (text.starts_with("sep=") && !rows.empty()) rows.erase(rows.begin());
        return rows;
    }
    for (const char separator : stream.isWorksheet() ? std::string{worksheetSeparator} : ",;\t| ") {
        std::vector<SheetRow> rows = splitSheet(text, separator);
        rows.erase(rows.begin(), std::find_if(rows.begin(), rows.end(), isHeader));
        if (!rows.empty()) return rows;
    }
    return {};
}

}  // namespace

std::vector<SheetRow> readSmallTable(std::string_view bytes, const std::string& sheet,
                                     const std::function<bool(const SheetRow&)>& isHeader,
                                     bool ofPeople) {
    const FileParts file = partsOfBytes(bytes, {}, {});
    if (file.kind == FileParts::Kind::Plain && !sheet.empty() && sheet != "1") {
        throw InputError(
            fmt::format("The file is not a workbook, so it has no sheet {}.", inQuotes(sheet)));
    }
    if (!sheet.empty()) return rowsOfPart(file.parts[file.chosen(sheet)], isHeader, ofPeople);
    std::vector<SheetRow> table;
    std::vector<std::size_t> found;
    std::vector<std::string> foundNames;
    for (std::size_t part = 0; part < file.parts.size(); ++part) {
        if (file.parts[part].hidden) continue;
        std::vector<SheetRow> rows = rowsOfPart(file.parts[part], isHeader, ofPeople);
        if (rows.empty()) continue;
        table = std::move(rows);
        found.push_back(part);
        foundNames.push_back(inQuotes(file.parts[part].name));
    }
    if (found.size() > 1) {
        askForPart(fmt::format("The file holds several tables: {}. Choose one.",
                               fmt::join(foundNames, ", ")),
                   file.names(), found);
    }
    return table;
}

}  // namespace groundswell
