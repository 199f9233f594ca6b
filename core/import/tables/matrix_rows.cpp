#include <algorithm>
#include <unordered_map>

#include <fmt/format.h>

#include "core/import/tables/headings.h"
#include "core/import/tables/table_readers.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

/// The column of each label, from 0.
std::unordered_map<std::string, Person> columnsByLabel(const TableShape& shape) {
    std::unordered_map<std::string, Person> columns;
    if (!shape.rowLabels) return columns;
    for (std::size_t i = 1; i < shape.header.size(); ++i) {
        if (!columns.emplace(plainSpelling(shape.header[i]), i - 1).second) {
            throw InputError(fmt::format("The matrix's header has two columns labelled \"{}\".",
                                         excerpt(shape.header[i])));
        }
    }
    return columns;
}

}  // namespace

void readMatrixRows(Reading& reading, const TableShape& shape) {
    TextStream& text = reading.text;
    const std::size_t first = shape.rowLabels ? 1 : 0;
    const std::size_t size = *shape.width - first;
    const auto columns = columnsByLabel(shape);
    std::vector<bool> seen(size);
    reading.links.setPersonCount(size);
    for (std::size_t column = first; column < std::min(shape.header.size(), first + size);
         ++column) {
        reading.links.declare(static_cast<Person>(column - first), shape.header[column]);
    }
    CellSplitter splitter(shape.separator, shape.hashNames);
    Person rows = 0;
    std::vector<std::string_view> picked(shape.matrixColumns.size());
    while (text.nextRow(splitter)) {
        for (std::size_t i = 0; i < picked.size(); ++i) {
            picked[i] = cellAt(splitter.cells(), shape.matrixColumns[i]);
        }
        const Cells all = picked.empty() ? splitter.cells() : picked;
        const Cells cells = withoutEmptyEnd(all);
        // Without labels, a row of bare separators is someone who has no contacts.
        if (cells.empty() && (shape.rowLabels || all.size() < size || rows == size)) continue;
        if (rows == size) {
            if (namesTotal(bareName(cells[0]))) continue;
            text.refuse(fmt::format("is a row too many for a matrix of {} columns.", size));
        }
        Person person = rows++;
        if (shape.rowLabels && columns.empty()) reading.links.declare(person, cells[0]);
        if (!columns.empty()) {
            const auto found = columns.find(plainSpelling(cells[0]));
            if (found == columns.end() && !shape.labelsInOrder) {
                text.refuse(
                    fmt::format("is labelled \"{}\", but no column is. A network's matrix "
                                "has the same people in its rows and columns.",
                                excerpt(cells[0])));
            }
            if (found != columns.end() && !shape.labelsInOrder) person = found->second;
            if (seen[person]) {
                text.refuse(fmt::format("is a second row for \"{}\".", excerpt(cells[0])));
            }
            seen[person] = true;
        }
        const std::size_t values = all.size() - first;
        const bool triangle = values == person || values == person + 1;
        if (cells.size() > first + size || (values < size && !triangle)) {
            text.refuse(fmt::format("has {} values, but the matrix has {} columns.", values, size));
        }
        for (std::size_t i = first; i < cells.size(); ++i) {
            const auto value = matrixEntry(cells[i]);
            if (!value) {
                text.refuse(fmt::format("has \"{}\" in column {}, but a matrix holds numbers.",
                                        excerpt(cells[i]), i + 1));
            }
            if (*value != 0) reading.links.addLink(person, static_cast<Person>(i - first));
        }
    }
    if (rows < size) {
        throw InputError(fmt::format(
            "The matrix is cut short or not square: by line {} it has {} rows, but {} columns.",
            text.line(), rows, size));
    }
}

}  // namespace groundswell
