#include "core/import/people_rows.h"

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "core/import/tables/table_header.h"

namespace groundswell {
namespace {

std::vector<std::string> distinctHeadings(std::vector<std::string> headings) {
    std::set<std::string> seen;
    for (std::size_t i = 0; i < headings.size(); ++i) {
        if (headings[i].empty()) headings[i] = fmt::format("Column {}", i + 1);
        while (!seen.insert(headings[i]).second) headings[i] += fmt::format(" ({})", i + 1);
    }
    return headings;
}

/// Passes any titles and the header, and gives the headings.
std::vector<std::string> takeHeadings(TextStream& text, const TableSample& sample,
                                      const std::string& id) {
    const SampleRows rows = sample.rows;
    auto header = std::find_if(rows.begin(), rows.end(), [&](const SampleRow& row) {
        return !id.empty() && !parseCount(id) && row.filled() > 1 &&
               std::find(row.cells.begin(), row.cells.end(), id) != row.cells.end();
    });
    if (header == rows.end()) {
        header =
            rows.begin() + static_cast<std::ptrdiff_t>(std::min(titleRows(rows), rows.size() - 1));
    }
    // Published tables of numbers often have no header.
    if (std::all_of(header->cells.begin(), header->cells.end(),
                    [](const std::string& cell) { return isNumber(kindOf(cell)); })) {
        text.pass(header->offset);
        return distinctHeadings(std::vector<std::string>(header->cells.size()));
    }
    text.pass(header + 1 == rows.end() ? sample.end : header[1].offset);
    return distinctHeadings(header->cells);
}

}  // namespace

RowsOfPeople readPeopleRows(const FilePart& part, const std::string& id,
                            const ImportOptions& options,
                            const std::function<bool(const std::vector<std::string>&)>& isWanted) {
    constexpr std::size_t sampledBytes = 1 << 18;
    TextStream text = part.open(options);
    text.readAhead(sampledBytes);
    ImportChoices choices;
    if (text.isWorksheet()) choices.separator = worksheetSeparator;
    const TableSample sample = sampleTable(text.text(), text.ended(), choices);
    if (sample.rows.empty()) throw InputError("The table is empty.");

    RowsOfPeople rows{takeHeadings(text, sample, id)};
    if (isWanted && !isWanted(rows.headings)) return rows;
    CellSplitter splitter(sample.separator, true);
    for (std::size_t row = 0; text.nextRow(splitter); ++row) {
        const Cells cells = withoutEmptyEnd(splitter.cells());
        // In a sheet, a note beside the table moves no cell.
        if (cells.size() > rows.headings.size() && !text.isWorksheet()) {
            text.refuse(
                fmt::format("has {} values, where the header has {}. If a value holds the "
                            "separator, put it in quotes.",
                            cells.size(), rows.headings.size()));
        }
        for (std::size_t i = 0; i < rows.headings.size(); ++i) {
            rows.cells.set(rows.headings[i], row, cellAt(cells, i));
        }
    }
    rows.hasSheetDetails = text.hasSheetDetails();
    return rows;
}

}  // namespace groundswell
