#include <algorithm>
#include <cmath>
#include <map>

#include <fmt/format.h>

#include "core/import/reading/written_numbers.h"
#include "core/import/tables/headings.h"
#include "core/import/tables/oddity.h"
#include "core/import/tables/table_readers.h"
#include "core/support/input_error.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

constexpr double largestCount = 1e15;

struct Readings {
    WrittenNumber number;
    std::string text;
};

struct DegreeRow {
    std::size_t line = 0;
    Readings degree;
    Readings count;
};

class DegreeRowReader {
public:
    DegreeRowReader(Reading& reading, const TableShape& shape, BestConnected& best)
        : m_reading(reading),
          m_text(reading.text),
          m_shape(shape),
          m_best(best),
          m_nobody(reading.choices.nobody) {}

    TableNetwork read() {
        CellSplitter splitter(m_shape.separator, m_shape.hashNames);
        while (m_text.nextRow(splitter)) {
            if (const Cells cells = withoutEmptyEnd(splitter.cells()); !cells.empty()) {
                readRow(cells);
            }
        }
        for (const DegreeRow& row : m_rows) {
            const int degree = degreeOf(row);
            if (!m_counts.emplace(degree, valueOf(row, row.count, countsPeople())).second) {
                throw InputError(fmt::format(
                    "Line {} is a second row for degree {}, but each may have only one.", row.line,
                    degree));
            }
        }
        if (m_shape.layout == TableLayout::Counts) {
            m_reading.notes.push_back(
                {fmt::format("Each row was read as one person, with {} as their number of "
                             "contacts. The table does not say who knows whom.",
                             m_shape.titleOf(m_shape.columns.back()))});
        }
        m_uncounted.report(m_reading.notes);
        TableNetwork table;
        for (const auto& each : m_counts) {
            table.degrees.push_back(each.first);
            table.weights.push_back(each.second);
        }
        if (std::ranges::none_of(table.weights, [](double each) { return each > 0; })) {
            m_text.refuse("ends the table, which has no people in it.");
        }
        return table;
    }

private:
    void readRow(Cells cells) {
        if (cells.size() > m_shape.width.value_or(cells.size())) {
            m_text.ask(
                fmt::format("has {} values, but the table has {} columns. A number with a comma in "
                            "it needs quotes.",
                            cells.size(), *m_shape.width));
        }
        if (std::ranges::any_of(cells, [](auto cell) { return namesTotal(bareName(cell)); })) {
            m_reading.notes.push_back(
                {fmt::format("Line {} was skipped as a total.", m_text.line())});
            if (++m_totals > 10) m_text.refuse("is one total too many for a table of degrees.");
            return;
        }
        if (m_shape.layout == TableLayout::Counts) {
            readPerson(cells);
            return;
        }
        DegreeRow row{m_text.line(), readingsOf(cellAt(cells, m_shape.columns[0]), true)};
        if (m_rows.size() > largestDegree) {
            m_text.refuse("is a row too many: degrees end at 1,000,000.");
        }
        row.count = readingsOf(cellAt(cells, m_shape.columns[1]), false);
        m_rows.push_back(std::move(row));
    }

    void readPerson(Cells cells) {
        const std::string_view cell = cellAt(cells, m_shape.columns.back());
        if (cell.empty() || m_nobody.includes(cell)) {
            m_uncounted.see(m_text);
            return;
        }
        const auto shortened = shortenedCount(cell);
        const int degree =
            degreeOf({m_text.line(), readingsOf(shortened ? numberText(*shortened) : cell, true)});
        ++m_counts[degree];
        if (!m_shape.ends.empty()) m_best.offer(m_shape.ends[0].in(cells, m_joined), degree);
    }

    Readings readingsOf(std::string_view cell, bool ofDegree) {
        const auto number = m_marks.read(cell);
        if (!number || number->withPoint < 0 || number->withPoint > largestCount) {
            m_text.refuse(fmt::format("has {} for the {}, which must be a number from 0 to {}.",
                                      cell.empty() ? "nothing" : inQuotes(cell),
                                      ofDegree ? "degree" : "count",
                                      ofDegree ? "1,000,000" : "10^15"));
        }
        if (ofDegree && !cell.ends_with(".000")) m_degreesPadded = false;
        return {*number, excerpt(cell)};
    }

    bool countsPeople() const {
        const std::size_t column = m_shape.columns[1];
        return column >= m_shape.header.size() || !namesShare(m_shape.header[column]);
    }

    double valueOf(const DegreeRow& row, const Readings& cell, bool whole) const {
        const WrittenNumber number = cell.number;
        if (const auto shown = m_marks.shownValueOf(number)) return *shown;
        if (!m_marks.showsBoth()) {
            if (m_degreesPadded) return number.withPoint;
            if (!whole) return number.smaller();
            if (isUsualForThousands(number, m_shape.separator)) return number.larger();
        }
        refuseAmbiguous(row.line, cell.text, number);
    }

    int degreeOf(const DegreeRow& row) const {
        const double degree = valueOf(row, row.degree, true);
        if (degree > largestDegree || degree != std::floor(degree)) {
            throw InputError(
                fmt::format("Line {} has \"{}\" for the degree, which must be a whole "
                            "number up to the limit of 1,000,000.",
                            row.line, row.degree.text));
        }
        return static_cast<int>(degree);
    }

    Reading& m_reading;
    TextStream& m_text;
    const TableShape& m_shape;
    BestConnected& m_best;
    NobodyWords m_nobody;
    std::string m_joined;
    Oddity m_uncounted{"gives no number of contacts, and was skipped"};
    std::vector<DegreeRow> m_rows;  ///< Held until the whole table has shown its decimal mark.
    std::map<int, double> m_counts;
    int m_totals = 0;
    DecimalMarks m_marks;
    bool m_degreesPadded = true;  ///< As in 1.000, 2.000, 3.000.
};

}  // namespace

TableNetwork readDegreeRows(Reading& reading, const TableShape& shape, BestConnected& best) {
    return DegreeRowReader(reading, shape, best).read();
}

}  // namespace groundswell
