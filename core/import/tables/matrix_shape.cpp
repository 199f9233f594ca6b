#include <algorithm>

#include <fmt/format.h>

#include "core/import/reading/link_strengths.h"
#include "core/import/reading/sheet.h"
#include "core/import/tables/headings.h"
#include "core/import/tables/table_shape.h"
#include "core/support/encoding.h"

// Tells an adjacency matrix from a list of links that happens to hold only numbers.

namespace groundswell {
namespace {

/// What the cells of a would-be matrix look like, right of `first`.
struct Entries {
    std::size_t all = 0;
    std::size_t numeric = 0;
    std::size_t zeros = 0;
    std::size_t ones = 0;
    bool hollow = true;    ///< Its diagonal is zeros.
    bool mirrored = true;  ///< Symmetric about an even diagonal, as far as the rows go.

    Entries(SampleRows rows, std::size_t first, std::size_t size) {
        for (std::size_t i = 0; i < rows.size(); ++i) {
            for (std::size_t j = 0; j < size; ++j) {
                const std::string_view cell = rows[i].at(first + j);
                const auto value = matrixEntry(cell);
                ++all;
                numeric += value || likelyStrengthOf(cell) ? 1 : 0;
                zeros += value == 0.0 ? 1 : 0;
                ones += value == 1.0 ? 1 : 0;
                if (i == j && value != 0.0) hollow = false;
                if (i == j ? value != matrixEntry(rows[0].at(first))
                           : j < rows.size() && cell != rows[j].at(first + i)) {
                    mirrored = false;
                }
            }
        }
    }

    bool mostlyNumeric() const { return 4 * numeric >= 3 * all; }
    /// Unlike any list of links of the same size.
    bool telling(std::size_t size) const {
        return mostlyNumeric() && (zeros + ones == all || (mirrored && (hollow || size > 3)) ||
                                   (size > 4 && 3 * zeros > all) ||
                                   (hollow && all == size * size && (2 * zeros > all || size > 3)));
    }
};

/// R turns the column labels "Ann Lee" and "7" into "Ann.Lee" and "X7", or numbers them V1, V2….
bool isSpellingOf(std::string_view columnLabel, std::string_view rowLabel, std::size_t index) {
    const std::string column = bareName(columnLabel);
    const std::string row = bareName(rowLabel);
    return column == row || column == 'x' + row || column == fmt::format("v{}", index + 1);
}

/// A form heads each column of a grid with its question, as in "Whom do you know? [Ann]".
std::pair<std::string_view, std::string_view> questionAndLabel(
    std::string_view heading, const std::set<std::string>& people) {
    if (people.contains(foldedSpelling(heading))) return {{}, heading};
    for (const std::string_view sign : {"[", " - ", ": ", "/"}) {
        const std::size_t at = heading.rfind(sign);
        const std::size_t close = sign == "[" ? 1 : 0;
        if (at == heading.npos || (close == 1 && !heading.ends_with(']'))) continue;
        return {
            heading.substr(0, at + sign.size()),
            trimmed(heading.substr(at + sign.size(), heading.size() - at - sign.size() - close))};
    }
    return {{}, heading};
}

std::size_t widest(SampleRows rows) {
    std::size_t width = 0;
    for (const SampleRow& row : rows) width = std::max(width, row.width());
    return width;
}

class MatrixFinder {
public:
    MatrixFinder(bool whole, const ImportChoices& choices, TableShape& shape)
        : m_whole(whole),
          m_forced(choices.layout == TableLayout::Matrix),
          m_header(choices.header),
          m_shape(shape) {}

    /// Labels above and on the left. With `strict`, they must be the same ones.
    bool findLabelled(SampleRows rows, bool strict) {
        if (rows.size() < 2 || m_header == false) return false;
        const SampleRow& top = rows[0];
        const SampleRows body = rows.subspan(1);
        // R and space-separated files leave out the corner.
        const std::size_t corner = widest(body) == top.width() + 1 && !top.at(0).empty() ? 0 : 1;
        const std::size_t size = top.width() - std::min(corner, top.width());
        const bool couldBeLink = isNumber(kindOf(top.at(0))) && size < 3 + corner;
        if (size < 2 || (couldBeLink && !m_forced)) return false;

        std::vector<std::string> labels(size);
        for (std::size_t i = 0; i < size; ++i) labels[i] = top.cells[corner + i];
        const NameSet across(labels.begin(), labels.end());
        const NameSet down = namesIn(body, 0);
        const bool numbered = isNumber(kindOf(body, 0));
        // A symmetric matrix with no labels also has the same values across as down.
        const bool mayBeValues = corner == 1 && isNumber(kindOf(top.at(0))) && !m_header;
        if (mayBeValues && (across.size() < size || kindOf(body, 0) == CellKind::Fraction)) {
            return false;
        }
        const bool same = 2 * sharedCount(down, across) > body.size() &&
                          (!numbered || (across.size() == size && down.size() == body.size()));
        std::size_t spelled = 0;
        while (spelled < std::min(size, body.size()) &&
               isSpellingOf(labels[spelled], body[spelled].at(0), spelled)) {
            ++spelled;
        }
        const bool allNamed = across.size() == size && !across.contains("");
        if (allNamed && down.empty() && size > 2 && fits(body.size(), size) &&
            Entries(body, 1, size).telling(size)) {
            spelled = body.size();
            m_shape.notes.push_back(
                {"The matrix's rows have no labels, so they were read in the order of its "
                 "columns."});
        }
        const bool blankCorner = top.at(0).empty();
        if (!same && spelled < body.size() && (strict || !blankCorner)) return false;

        const Entries entries(body, 1, size);
        const bool telling = entries.telling(size);
        const bool inOrder = spelled == body.size() && (telling || !numbered);
        const bool labelled = (same || inOrder) && entries.mostlyNumeric() &&
                              (!numbered || fits(body.size(), size) || (size > 4 && telling));
        // Rows that are not the columns, which the reader will refuse by name.
        const bool oblong =
            !strict && blankCorner &&
            (m_forced || (size > 2 && allNamed && telling && !namedEnds(top.cells)));
        if (!labelled && !oblong) return false;
        if (mayBeValues && numbered) {
            m_shape.notes.push_back(
                {fmt::format("Line {} and the first column were read as labels.", top.line),
                 Answer{"Read them as values", {.header = false}}});
        }
        if (size == 2 && numbered && !m_forced) {
            m_shape.notes.push_back(
                {fmt::format("Line {} was read as the header of a matrix of two people.", top.line),
                 Answer{"Read the rows as links", {.layout = TableLayout::Links}}});
        }
        m_shape.header.assign(labels.begin(), labels.end());
        m_shape.header.insert(m_shape.header.begin(), "");
        m_shape.labelsInOrder = inOrder;
        return accept(size + 1, true);
    }

    /// One column names the people who head other columns, and the rest are remarks or totals. In a
    /// survey those headings hold a question, and not everyone need have answered.
    bool findAmongOtherColumns(SampleRows rows, bool onlySurvey) {
        const SampleRow& top = rows[0];
        const SampleRows body = rows.subspan(1);
        const std::size_t width = widest(rows);
        for (std::size_t labels = 0; !body.empty() && labels < std::min(width, mostNamedColumns);
             ++labels) {
            std::set<std::string> people;
            for (const auto name : namesIn(body, labels)) people.insert(foldedSpelling(name));
            const bool numbered = matrixEntry(body[0].at(labels)).has_value();
            if (numbered && people.size() < body.size()) continue;
            std::multiset<std::string_view> questions;
            for (const std::string& heading :
                 std::span(top.cells).first(std::min(top.cells.size(), mostNamedColumns))) {
                const auto parts = questionAndLabel(heading, people);
                if (people.contains(foldedSpelling(parts.second)) &&
                    !(numbered && parts.first.empty())) {
                    questions.insert(parts.first);
                }
            }
            const std::size_t compared = std::min(people.size(), mostNamedColumns);
            if (questions.size() < 2 || 2 * questions.size() <= compared) continue;

            const bool isSurvey = !questions.contains({});
            if (onlySurvey && !isSurvey) return false;
            std::vector<std::size_t> columns{labels};
            std::vector<std::size_t> unused;
            std::vector<std::string> header = top.cells;
            for (std::size_t column = 0; column < width; ++column) {
                const auto parts = questionAndLabel(top.at(column), people);
                const auto isEntry = [&](const SampleRow& row) {
                    return matrixEntry(row.at(column)) || likelyStrengthOf(row.at(column));
                };
                const bool isEmpty = parts.second.empty() && namesIn(body, column).empty();
                const bool holdsEntries = (isEntry(body[0]) || isEntry(body.back())) &&
                                          !namesTotal(bareName(parts.second));
                if (column == labels || isEmpty) continue;
                (isSurvey ? questions.contains(parts.first) : holdsEntries)
                    ? columns.push_back(column)
                    : unused.push_back(column);
                if (isSurvey && columns.back() == column) header[column] = parts.second;
            }
            if (!isSurvey && ((labels == 0 && columns.size() == width) ||
                              !findLabelled(picked(rows, columns), true))) {
                return false;
            }
            m_shape.header = std::move(header);
            m_shape.isSurvey = isSurvey;
            m_shape.unusedColumns = std::move(unused);
            m_shape.matrixColumns = std::move(columns);
            return accept(m_shape.matrixColumns.size(), true);
        }
        return false;
    }

    /// Labels on one side, or none.
    bool findBare(SampleRows rows) {
        const SampleRow& top = rows[0];
        const SampleRows body = rows.subspan(1);
        const std::size_t across = top.width();
        if (across < (m_forced ? 2 : 3) || (!m_forced && widest(body) != across)) return false;
        const bool distinct = NameSet(top.cells.begin(), top.cells.end()).size() >= across;
        const bool numberedTop =
            distinct && (m_whole ? body.size() == across : kindOf(top.at(1)) == CellKind::Whole);
        if (m_header.value_or(kindOf(top.at(1)) == CellKind::Text || numberedTop)) {
            const bool told = fits(body.size(), across) &&
                              Entries(body, 0, across).telling(across) &&
                              !namedEnds(top.cells).value_or(NamedEnds{}).certain;
            if (!told && !m_forced) return false;
            m_shape.header.assign(top.cells.begin(),
                                  top.cells.begin() + static_cast<std::ptrdiff_t>(across));
            return accept(across, false);
        }
        const std::size_t first = hasRowLabels(rows, across) ? 1 : 0;
        const std::size_t size = across - first;
        const bool square = fits(rows.size(), size) || (size > 6 && rows.size() < size);
        return (m_forced || (square && size > 2 && Entries(rows, first, size).telling(size))) &&
               accept(across, first == 1);
    }

private:
    bool hasRowLabels(SampleRows rows, std::size_t across) const {
        const CellKind kind = kindOf(rows, 0);
        if (kind != CellKind::Whole) return kind == CellKind::Text;
        return namesIn(rows, 0).size() == rows.size() &&
               (m_whole ? rows.size() + 1 == across : !Entries(rows, 0, across).mirrored);
    }

    bool fits(std::size_t rows, std::size_t size) const {
        return m_whole ? rows == size : rows <= size;
    }

    static std::vector<SampleRow> picked(SampleRows rows, const std::vector<std::size_t>& columns) {
        std::vector<SampleRow> result(rows.size());
        for (std::size_t row = 0; row < rows.size(); ++row) {
            for (const std::size_t column : columns) {
                result[row].cells.emplace_back(rows[row].at(column));
            }
        }
        return result;
    }

    bool accept(std::size_t width, bool rowLabels) {
        m_shape.width = width;
        m_shape.rowLabels = rowLabels;
        return true;
    }

    bool m_whole;
    bool m_forced;
    std::optional<bool> m_header;
    TableShape& m_shape;
};

}  // namespace

std::optional<std::size_t> shapeMatrix(SampleRows rows, bool whole, const ImportChoices& choices,
                                       TableShape& shape) {
    if (rows.size() < 2) return {};
    MatrixFinder finder(whole, choices, shape);
    if (finder.findAmongOtherColumns(rows, false) || finder.findLabelled(rows, true)) return 1;
    // Under a row that names groups of columns, or has a survey tool's codes for them.
    if (kindOf(rows[0].at(rows[0].width() - 1)) == CellKind::Text &&
        kindOf(rows[1].at(1)) == CellKind::Text) {
        if (finder.findLabelled(rows.subspan(1), true)) return 2;
        if (finder.findAmongOtherColumns(rows.subspan(1), true)) {
            return rows[2].at(0).starts_with('{') ? 3 : 2;
        }
    }
    if (finder.findLabelled(rows, false)) return 1;
    if (finder.findBare(rows)) return shape.header.empty() ? 0 : 1;
    return {};
}

}  // namespace groundswell
