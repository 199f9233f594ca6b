#include <algorithm>
#include <set>

#include <fmt/core.h>

#include "core/files/import/column_names.h"
#include "core/files/import/table_shape.h"
#include "core/files/sheet.h"
#include "core/support/text.h"

// What the content says about a table whose header does not.

namespace groundswell {
namespace {

using NameSet = std::set<std::string_view>;

NameSet namesIn(SampleRows rows, std::size_t column) {
    NameSet names;
    for (const SampleRow& row : rows) names.insert(row.at(column));
    names.erase("");
    return names;
}

std::size_t sharedCount(const NameSet& left, const NameSet& right) {
    return std::count_if(left.begin(), left.end(),
                         [&](std::string_view name) { return right.contains(name); });
}

/// What the cells of a would-be matrix look like, right of `first`.
struct Entries {
    std::size_t all = 0;
    std::size_t numeric = 0;
    std::size_t zeros = 0;
    std::size_t ones = 0;
    bool mirrored = true;  ///< Symmetric about a diagonal of zeros, as far as the rows go.

    Entries(SampleRows rows, std::size_t first, std::size_t size) {
        for (std::size_t i = 0; i < rows.size(); ++i) {
            for (std::size_t j = 0; j < size; ++j) {
                const std::string_view cell = rows[i].at(first + j);
                const auto value = matrixEntry(cell);
                ++all;
                numeric += value ? 1 : 0;
                zeros += value == 0.0 ? 1 : 0;
                ones += value == 1.0 ? 1 : 0;
                if (i == j ? value != 0.0 : j < rows.size() && cell != rows[j].at(first + i)) {
                    mirrored = false;
                }
            }
        }
    }

    bool mostlyNumeric() const { return 4 * numeric >= 3 * all; }
    /// Unlike any list of links of the same size.
    bool telling(std::size_t size) const {
        return mostlyNumeric() &&
               (zeros + ones == all || mirrored || (size > 4 && 3 * zeros > all));
    }
};

/// R turns the column labels "Ann Lee" and "7" into "Ann.Lee" and "X7", or numbers them V1, V2….
bool isSpellingOf(std::string_view columnLabel, std::string_view rowLabel, std::size_t index) {
    const std::string column = bareName(columnLabel);
    const std::string row = bareName(rowLabel);
    return column == row || column == 'x' + row || column == fmt::format("v{}", index + 1);
}

bool isEpochTime(SampleRows rows, std::size_t column) {
    return std::all_of(rows.begin(), rows.end(), [&](const SampleRow& row) {
        const std::string_view cell = row.at(column);
        return cell.size() == 10 && cell[0] == '1' && row.at(column + 1).size() < 8 &&
               row.at(column + 2).size() < 8 && kindOf(cell) == CellKind::Whole;
    });
}

struct Candidate {
    std::size_t column = 0;
    CellKind kind = CellKind::Empty;
    NameSet names;
};

/// The columns that may hold people. At least two are left, if the table has two.
std::vector<Candidate> candidatesIn(SampleRows body, const std::vector<std::string>& header) {
    constexpr std::size_t mostCandidates = 20;
    std::vector<Candidate> found;
    for (std::size_t column = 0; column < mostCandidates; ++column) {
        const CellKind kind = kindOf(body, column);
        if (kind != CellKind::Empty) found.push_back({column, kind, namesIn(body, column)});
    }
    const auto holdsNoPeople = [&](std::size_t i) {
        const std::size_t column = found[i].column;
        const std::string name = column < header.size() ? bareName(header[column]) : "?";
        if (found[i].kind == CellKind::Date || namesAttribute(name)) return true;
        if (found[i].kind == CellKind::Fraction) {
            return i + 1 == found.size() || found[i + 1].kind != CellKind::Fraction;
        }
        if (i > 0 || found[1].kind != found[2].kind) return false;
        if (isEpochTime(body, column)) return true;
        return found[0].kind == CellKind::Whole &&
               (found[1].kind == CellKind::Text || namesRowNumber(name) ||
                (name == "id" && countsRows(body, column) &&
                 sharedCount(found[1].names, found[2].names) > 0));
    };
    for (std::size_t i = 0; i < found.size() && found.size() > 2;) {
        if (holdsNoPeople(i)) {
            found.erase(found.begin() + static_cast<std::ptrdiff_t>(i));
        } else {
            ++i;
        }
    }
    return found;
}

/// Why a table that does not name the ends of its links may have none, or empty.
std::string doubtAboutLinks(SampleRows body, const std::vector<std::string>& header) {
    const auto has = [&](const char* name) {
        return std::any_of(header.begin(), header.end(),
                           [&](const std::string& cell) { return bareName(cell) == name; });
    };
    if (body.empty()) return {};
    const std::string_view cell = body[0].at(0);
    const bool bracketed = cell.starts_with('(') && cell.find(')') == cell.npos;
    const bool countsPeople = header.size() < 3 || has("label");
    std::string cause;
    if (has("sharedname")) {
        cause =
            "belongs to a Cytoscape table that has no source and target columns. Export the "
            "network as GraphML or SIF";
    } else if (has("id") && (has("label") || has("name")) && countsPeople) {
        cause = "belongs to a list of people, not of links. Use the table of links or edges";
    } else if (bracketed || (cell.ends_with(':') && body.back().at(0).ends_with(':'))) {
        cause = fmt::format(
            "begins with \"{}\", which looks like program code. Save one link to a "
            "line, as in Ann,Bob",
            excerpt(cell));
    } else {
        return {};
    }
    return fmt::format("Line {} {}, or choose the columns.", body[0].line, cause);
}

}  // namespace

std::optional<double> matrixEntry(std::string_view cell) {
    if (cell == "0" || cell.empty()) return 0;
    if (const auto number = sheetNumber(cell)) return number;
    const std::string word = lowered(cell);
    if (word == "true" || word == "x") return 1;
    if (word == "false" || word == "-" || word == "." || word == "na" || word == "nan") return 0;
    return {};
}

bool shapeMatrix(SampleRows rows, bool whole, const ImportChoices& choices, TableShape& shape) {
    if (rows.size() < 2) return false;
    const SampleRow& top = rows[0];
    const SampleRows body = rows.subspan(1);
    const bool forced = choices.layout == TableLayout::Matrix;
    std::size_t width = 0;
    for (const SampleRow& row : body) width = std::max(width, row.width());
    const auto fits = [&](std::size_t count, std::size_t size) {
        return whole ? count == size : count <= size;
    };
    const auto accept = [&](std::size_t firstLabel, bool rowLabels) {
        if (firstLabel < top.width()) {
            shape.header.assign(top.cells.begin() + static_cast<std::ptrdiff_t>(firstLabel),
                                top.cells.begin() + static_cast<std::ptrdiff_t>(top.width()));
            if (rowLabels) shape.header.insert(shape.header.begin(), "");
        }
        shape.width = shape.header.empty() ? top.width() : shape.header.size();
        shape.rowLabels = rowLabels;
        return true;
    };

    // Labels on both sides. R and space-separated files leave out the corner.
    const std::size_t corner = width == top.width() + 1 && !top.at(0).empty() ? 0 : 1;
    const std::size_t size = top.width() - corner;
    const bool couldBeLink = isNumber(kindOf(top.at(0))) && size < 3 + corner;
    if (choices.header != false && size > 1 && (!couldBeLink || forced)) {
        const NameSet labels(top.cells.begin() + static_cast<std::ptrdiff_t>(corner),
                             top.cells.end());
        const Entries entries(body, 1, size);
        const bool numbered = isNumber(kindOf(body, 0));
        const bool sameLabels = labels.size() >= size &&
                                2 * sharedCount(namesIn(body, 0), labels) > body.size() &&
                                (!numbered || namesIn(body, 0).size() == body.size());
        std::size_t spelled = 0;
        while (spelled < std::min(size, body.size()) &&
               isSpellingOf(top.at(corner + spelled), body[spelled].at(0), spelled)) {
            ++spelled;
        }
        shape.labelsInOrder = spelled == body.size() && (entries.telling(size) || !numbered);
        const bool labelled =
            (sameLabels || shape.labelsInOrder) && entries.mostlyNumeric() &&
            (!numbered || fits(body.size(), size) || (size > 4 && entries.telling(size)));
        // Other rows than columns, which the reader will refuse by name.
        const bool oblong = top.at(0).empty() && size > 2 && entries.telling(size);
        if (labelled || oblong || (forced && top.at(0).empty())) return accept(corner, true);
    }
    if (top.width() < (forced ? 2 : 3) || (!forced && width != top.width())) return false;

    const std::size_t across = top.width();
    const bool topIsLabels =
        kindOf(top.at(1)) == CellKind::Text ||
        (NameSet(top.cells.begin(), top.cells.end()).size() >= across && body.size() == across);
    if (choices.header.value_or(topIsLabels)) {
        const bool told = fits(body.size(), across) && Entries(body, 0, across).telling(across);
        return (forced || (told && !namedEnds(top.cells).value_or(NamedEnds{}).certain)) &&
               accept(0, false);
    }
    const bool rowLabels = kindOf(rows, 0) == CellKind::Text;
    const std::size_t count = across - (rowLabels ? 1 : 0);
    const Entries entries(rows, rowLabels ? 1 : 0, count);
    return (forced ||
            ((fits(rows.size(), count) || count > 6) && count > 2 && entries.telling(count))) &&
           accept(across, rowLabels);
}

void guessEnds(SampleRows body, TableShape& shape) {
    const std::vector<Candidate> found = candidatesIn(body, shape.header);
    shape.columns = {0, 1};
    shape.doubt = doubtAboutLinks(body, shape.header);
    if (found.size() < 2) return;
    const Candidate& first = found[0];
    const Candidate& second = found[1];
    shape.columns = {first.column, second.column};
    if (found.size() == 2 || sharedCount(first.names, second.names) > 0) return;

    const auto isRelation = [](std::string_view cell) { return namesRelation(bareName(cell)); };
    if (first.kind == found[2].kind &&
        std::all_of(second.names.begin(), second.names.end(), isRelation)) {
        shape.columns[1] = found[2].column;
        return;
    }
    // People turn up at both ends of links, and there are more of them than of any category.
    for (std::size_t i = 0; i < found.size(); ++i) {
        for (std::size_t j = i + 1; j < found.size(); ++j) {
            const Candidate& from = found[i];
            const Candidate& to = found[j];
            if (from.kind != to.kind || sharedCount(from.names, to.names) == 0) continue;
            const bool richer =
                from.names.size() + to.names.size() >= first.names.size() + second.names.size();
            if (first.kind == second.kind && !(from.kind == CellKind::Text && richer)) continue;
            shape.columns = {from.column, to.column};
            if (from.kind != CellKind::Text && i > 0) {
                shape.doubt = fmt::format(
                    "Line {} leaves it open whether the people are in columns {} and {} or in "
                    "columns {} and {}. Choose the columns.",
                    body[0].line, first.column + 1, second.column + 1, from.column + 1,
                    to.column + 1);
            }
            return;
        }
    }
}

}  // namespace groundswell
