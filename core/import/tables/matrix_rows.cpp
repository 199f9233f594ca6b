#include <algorithm>
#include <unordered_map>

#include <fmt/format.h>

#include "core/import/tables/headings.h"
#include "core/import/tables/table_readers.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

/// The people of a matrix, by their labels.
struct MatrixPeople {
    std::unordered_map<std::string, Person> byLabel;
    std::vector<Person> ofColumn;
    bool anyCase = false;

    Person add(std::string_view label, LinkCollector& links) {
        const auto entry =
            byLabel.emplace(anyCase ? foldedSpelling(label) : plainSpelling(label), byLabel.size());
        if (entry.second) links.declare(entry.first->second, label);
        return entry.first->second;
    }
};

MatrixPeople peopleOfColumns(const TableShape& shape, std::size_t size, LinkCollector& links) {
    MatrixPeople people{.anyCase = shape.isSurvey};
    for (Person column = 0; column < size; ++column) {
        const std::size_t place = shape.matrixColumns.empty() ? column + (shape.rowLabels ? 1 : 0)
                                                              : shape.matrixColumns[column + 1];
        const std::string label = place < shape.header.size() ? shape.header[place] : "";
        const bool labelled = shape.rowLabels && !shape.header.empty();
        if (!labelled) links.declare(column, label);
        people.ofColumn.push_back(labelled ? people.add(label, links) : column);
        // A survey may ask several questions about one person.
        if (people.ofColumn.back() != column && !shape.isSurvey) {
            throw InputError(
                fmt::format("The matrix's header has two columns labelled {}.", inQuotes(label)));
        }
    }
    return people;
}

/// 0 for no link.
float strengthInMatrix(Reading& reading, std::string_view cell, std::size_t column,
                       bool takesWords) {
    if (cell.empty() || cell == "0") return 0;
    const std::optional<double> value = matrixEntry(cell);
    if (!reading.choices.strengths.empty() || (!value && (takesWords || likelyStrengthOf(cell)))) {
        const float strength = value == 0.0 ? 0 : reading.strengths.of(cell);
        return strength == 0 || reading.strengths.isWantedWeight("weight", cell) ? strength : 1;
    }
    if (!value) {
        reading.text.refuse(fmt::format("has {} in column {}, but a matrix holds numbers.",
                                        inQuotes(cell), column + 1));
    }
    return *value == 0 ? 0 : reading.strengths.ofValue(cell);
}

}  // namespace

void readMatrixRows(Reading& reading, const TableShape& shape) {
    TextStream& text = reading.text;
    const std::size_t first = shape.rowLabels ? 1 : 0;
    const std::size_t size = *shape.width - first;
    MatrixPeople people = peopleOfColumns(shape, size, reading.links);
    const auto& columns = people.byLabel;
    std::vector<bool> seen(size);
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
        if (rows == size && !shape.isSurvey) {
            if (namesTotal(bareName(cells[0]))) continue;
            text.refuse(fmt::format("is a row too many for a matrix of {} columns.", size));
        }
        Person person = rows++;
        if (shape.rowLabels && columns.empty()) reading.links.declare(person, cells[0]);
        if (shape.isSurvey) {
            if (cells[0].empty()) text.refuse("does not say whose answers it holds.");
            person = people.add(cells[0], reading.links);
        } else if (!columns.empty()) {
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
            const Person contact = people.ofColumn[i - first];
            const float strength = strengthInMatrix(reading, cells[i], i, shape.isSurvey);
            const Way way = values < size    ? Way::BothWays
                            : shape.isSurvey ? Way::OneWay
                                             : Way::Unsaid;
            if (strength != 0) reading.links.addLink(person, contact, {strength, way});
        }
    }
    if (rows < size && !shape.isSurvey) {
        throw InputError(fmt::format(
            "The matrix is cut short or not square: by line {} it has {} rows, but {} columns.",
            text.line(), rows, size));
    }
}

}  // namespace groundswell
