#include <algorithm>

#include <fmt/core.h>

#include "core/import/column_names.h"
#include "core/import/table_shape.h"
#include "core/support/text.h"

// Which columns hold the people, in a table whose header does not say.

namespace groundswell {
namespace {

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

/// Whether the first of three columns may number the rows, as pandas and R do, with the people in
/// the other two. It may also be people who each name one other, with a weight.
bool mayNumberRows(SampleRows body, const std::vector<Candidate>& found) {
    constexpr std::size_t fewestRows = 10;
    constexpr std::size_t mostRatings = 5;
    if (found.size() < 3 || body.size() < fewestRows || !countsRows(body, found[0].column)) {
        return false;
    }
    const NameSet& from = found[1].names;
    const NameSet& to = found[2].names;
    // Along a path or a ring, nobody stands in the second column twice.
    return found[2].kind == CellKind::Whole && from.size() < body.size() &&
           to.size() > mostRatings && 3 * sharedCount(from, to) >= std::min(from.size(), to.size());
}

std::string doubtBetween(const SampleRow& row, std::span<const Candidate> found, std::size_t from,
                         std::size_t to) {
    return fmt::format(
        "Line {} leaves it open whether the people are in columns {} and {} or in columns {} and "
        "{}. Choose the columns.",
        row.line, found[0].column + 1, found[1].column + 1, found[from].column + 1,
        found[to].column + 1);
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

    const auto holdsBits = [](const SampleRow& row) {
        return row.width() > 2 &&
               std::all_of(row.cells.begin(), row.cells.end(), [](const std::string& each) {
                   const auto value = matrixEntry(each);
                   return value == 0.0 || value == 1.0;
               });
    };

    std::string cause;
    if (body.size() > 2 && std::all_of(body.begin(), body.end(), holdsBits)) {
        cause =
            "begins a table of zeros and ones that is not square. Give a matrix as many rows as "
            "columns";
    } else if (has("sharedname")) {
        cause =
            "belongs to a Cytoscape table that has no source and target columns. Export the "
            "network as GraphML or SIF";
    } else if (has("source") != has("target") && header.size() > 2) {
        cause =
            "lies under a header that names only one end of a link. Name both Source and Target";
    } else if (has("id") && (has("label") || (has("name") && header.size() == 2))) {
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

void guessEnds(SampleRows body, TableShape& shape) {
    const std::vector<Candidate> found = candidatesIn(body, shape.header);
    shape.columns = {0, 1};
    shape.doubt = doubtAboutLinks(body, shape.header);
    if (found.size() < 2) return;
    const Candidate& first = found[0];
    const Candidate& second = found[1];
    shape.columns = {first.column, second.column};
    if (mayNumberRows(body, found)) {
        shape.columns = {second.column, found[2].column};
        shape.doubt = doubtBetween(body[0], found, 1, 2);
        return;
    }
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
                shape.doubt = doubtBetween(body[0], found, i, j);
            }
            return;
        }
    }
    const auto holdsPeople = [&](const Candidate& each) {
        return each.column < shape.header.size() &&
               namesPerson(bareName(shape.header[each.column]));
    };
    if (!shape.header.empty() &&
        !(holdsPeople(first) && holdsPeople(second) && first.kind == second.kind)) {
        shape.doubt = fmt::format(
            "Line {} begins a table of {} columns, but neither their names nor their "
            "content show which two hold the ends of a link. Choose the columns.",
            body[0].line, shape.header.size());
    }
}

}  // namespace groundswell
