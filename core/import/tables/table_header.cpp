#include "core/import/tables/table_header.h"

#include <algorithm>

#include <fmt/format.h>

#include "core/import/tables/headings.h"
#include "core/support/encoding.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

/// Whether a cell turns up again below, as people do and names of columns do not.
bool recursBelow(SampleRows rows, std::size_t row, std::size_t column) {
    const std::string_view cell = rows[row].at(column);
    return !cell.empty() && std::any_of(rows.begin() + row + 1, rows.end(), [&](const auto& other) {
        return other.cells != rows[row].cells &&
               std::ranges::find(other.cells, cell) != other.cells.end();
    });
}

bool looksLikeLink(SampleRows rows, std::size_t row) {
    const auto isWhole = [&](std::size_t column) {
        return kindOf(rows[row].at(column)) == CellKind::Whole;
    };
    const bool wordOverDates =
        kindOf(rows[row].at(0)) == CellKind::Text && kindOf(rows.back().at(0)) == CellKind::Date;
    return rows[row].filled() > 1 && !wordOverDates &&
           ((isWhole(0) && isWhole(1)) || (!isWhole(0) && recursBelow(rows, row, 0)) ||
            (!isWhole(1) && recursBelow(rows, row, 1)));
}

/// Whether a cell such as "user1" is one of many such names, and no heading.
bool hasNumberedKin(SampleRows rows, std::size_t row, std::size_t column, const std::string& stem) {
    return std::ranges::any_of(rows, [&](const SampleRow& other) {
        const std::string name = bareName(other.at(column));
        if (&other == &rows[row] || !name.starts_with(stem)) return false;
        const std::string rest = name.substr(stem.size());
        return kindOf(name) == CellKind::Text && (rest.size() == 1 || parseCount(rest));
    });
}

/// A header that names the two ends of a link, or a degree and its count.
std::optional<std::size_t> namedHeaderRow(SampleRows rows, std::size_t titles, char separator) {
    for (std::size_t row = 0; row < std::min(rows.size(), lowestHeaderRow); ++row) {
        const std::size_t width = rows[row].width();
        // A sentence may well have "from" and "to" among its words.
        const bool sentence =
            separator == ' ' && row + 1 < rows.size() && width > rows[row + 1].width() + 1;
        const auto ends = sentence ? std::nullopt : namedEnds(rows[row].cells);
        if (ends && ends->certain) return row;
        if (ends && rows.size() > 1 && !recursBelow(rows, row, ends->from) &&
            !recursBelow(rows, row, ends->to) &&
            !(ends->stem && hasNumberedKin(rows, row, ends->from, *ends->stem))) {
            return row;
        }
        const auto degrees = sentence ? std::nullopt : namedDegreeColumns(rows[row].cells);
        // "k,n" could be two people, while "degree,count" could not, whatever lies below.
        if (degrees && (isNumber(kindOf(rows.subspan(row + 1), degrees->degree)) ||
                        (Heading(rows[row].at(degrees->degree)).says(Degree | Several) &&
                         !recursBelow(rows, row, degrees->degree)))) {
            return row;
        }
        if (row >= titles && looksLikeLink(rows, row)) break;
    }
    return {};
}

/// How much a row reads like a header: 2 for each heading that names people, and 1 for any other
/// that is known, or that is numbered like its neighbour. A row with data in it gets 0.
int headerLikeness(SampleRows rows, std::size_t row) {
    const std::vector<Heading> headings = headingsOf(rows[row].cells);
    const SampleRows below = rows.subspan(row + 1);
    int likeness = 0;
    for (std::size_t column = 0; column < headings.size(); ++column) {
        const std::string_view cell = rows[row].at(column);
        const Heading& heading = headings[column];
        if (cell.empty()) continue;
        const bool recurs = std::ranges::any_of(below, [&](const SampleRow& other) {
            return other.cells != rows[row].cells &&
                   (other.at(column) == cell || (column < 2 && other.at(1 - column) == cell));
        });
        const bool numbered = heading.stem != heading.bare && !heading.says(Given) &&
                              cell.find_first_of("0123456789") != cell.npos;
        if (kindOf(cell) != CellKind::Text || isAddress(cell) || recurs ||
            (numbered &&
             hasNumberedKin(rows, row, column,
                            bareName(cell.substr(0, cell.find_first_of("0123456789")))))) {
            return 0;
        }
        const bool likeNeighbour =
            numbered && column > 1 && heading.stem == headings[column - 1].stem;
        if (heading.namesPeople() || heading.mayCountContacts() || likeNeighbour) {
            likeness += 2;
        } else if (heading.role == Role::Attribute && heading.bare.size() > 1) {
            ++likeness;
        }
    }
    return likeness;
}

/// A header of everyday words, perhaps under a row that names groups of columns.
std::optional<std::size_t> wordedHeaderRow(SampleRows rows, std::size_t titles) {
    constexpr std::size_t mostRowsAbove = 2;
    std::optional<std::size_t> best;
    int most = 1;
    for (std::size_t row = titles; row < std::min(rows.size(), titles + mostRowsAbove + 1); ++row) {
        // One known word could be someone's name, but then that someone would turn up again.
        const int likeness = headerLikeness(rows, row);
        const bool link = looksLikeLink(rows, row);
        if (likeness > most && (likeness > 2 || (row == titles && !link))) {
            best = row;
            most = likeness;
        } else if (link || best) {
            break;
        }
    }
    return best;
}

/// Whether the first row is words of the user's own, over numbers, dates or addresses.
bool standsOverValues(SampleRows rows) {
    if (rows.size() < 2) return false;
    const SampleRow& top = rows[0];
    const SampleRows body = rows.subspan(1);
    if (top.at(0).empty() && top.filled() > 1 && countsRows(body, 0)) return true;
    // pandas numbers the columns that have no names.
    if (top.at(0) == "0" && top.at(1) == "1" && kindOf(body, 0) == CellKind::Text) return true;
    if (looksLikeLink(rows, 0) || kindOf(top.at(1)) != CellKind::Text ||
        kindOf(top.at(0)) == CellKind::Whole) {
        return false;
    }
    const auto isAttribute = [](std::string_view cell) {
        return !cell.starts_with('{') && cell.size() > 1 && Heading(cell).role == Role::Attribute;
    };
    const NobodyWords nobody({});
    for (std::size_t column = 0; column < std::min(top.width(), mostNamedColumns); ++column) {
        const std::string_view cell = top.at(column);
        const CellKind below = kindOf(body, column);
        if (kindOf(cell) != CellKind::Text || nobody.includes(cell) || bareName(cell) == "inf" ||
            below == CellKind::Empty) {
            continue;
        }
        const auto addresses = std::ranges::count_if(body, [&](const SampleRow& row) {
            return isAddress(row.at(column)) || row.at(column).empty();
        });
        if (below != CellKind::Text ||
            (addresses == std::ssize(body) && body.size() > 1 && !isAddress(cell)) ||
            (column > 1 && isAttribute(cell) && !isAttribute(body[0].at(column)))) {
            return true;
        }
    }
    return false;
}

std::optional<std::size_t> rowOfChosenHeadings(SampleRows rows, const ImportChoices& choices) {
    for (std::size_t row = 0; row < std::min(rows.size(), lowestHeaderRow); ++row) {
        for (const std::string& name : choices.columns) {
            const auto& cells = rows[row].cells;
            const auto isIt = [&](const std::string& cell) {
                return lowered(cell) == lowered(name);
            };
            if (!parseCount(name) && std::ranges::any_of(cells, isIt)) return row;
        }
    }
    return {};
}

/// SNAP and numpy put the header in a comment.
std::vector<std::string> headerInComments(const TableSample& sample, std::size_t width) {
    CellSplitter splitter(sample.separator);
    for (std::size_t i = sample.comments.size(); i-- > 0;) {
        const std::string line = sample.comments[i] + '\n';
        if (splitter.takeRow(line) == 0) continue;
        const Cells cells = withoutEmptyEnd(splitter.cells());
        std::vector<std::string> names(cells.begin(), cells.end());
        if (names.size() == width && (namedEnds(names) || namedDegreeColumns(names))) {
            return names;
        }
    }
    return {};
}

/// R's write.table gives its column of row names no heading.
void allowForRowNames(SampleRows body, const ImportChoices& choices, TableShape& shape) {
    const auto isOneWider = [&](const SampleRow& each) {
        return each.width() == shape.header.size() + 1;
    };
    if (body.empty() || !std::ranges::all_of(body, isOneWider)) return;
    const bool counted = countsRows(body, 0);
    if (kindOf(body, 0) == CellKind::Whole &&
        (body[0].quoted || (counted && kindOf(body, 1) == CellKind::Text))) {
        shape.header.insert(shape.header.begin(), "");
    } else if (counted && body.size() > 1 && kindOf(body, 2) == CellKind::Whole &&
               choices.columns.empty()) {
        shape.doubt = ImportQuestion(
            fmt::format("Line {} has one value more than the header, and the first may be the "
                        "row's number. Choose the columns.",
                        body[0].line),
            {{"Link column 2 to column 3", {.columns = {"2", "3"}}},
             {"Link column 1 to column 2", {.columns = {"1", "2"}}}});
    }
}

/// Survey tools put the questions, and their own codes, in further rows. These have words all
/// across, even where the rows below have dates.
bool continuesHeader(SampleRows body) {
    if (body.size() < 3 || body[0].filled() < 3 || body[0].filled() < body[0].cells.size()) {
        return false;
    }
    bool overDates = false;
    for (std::size_t column = 0; column < std::min(body[0].width(), mostNamedColumns); ++column) {
        if (kindOf(body[0].at(column)) != CellKind::Text) return false;
        overDates = overDates || kindOf(body.subspan(2), column) == CellKind::Date;
    }
    return overDates && (body[0].at(0).starts_with('{') || headerLikeness(body, 0) > 1);
}

}  // namespace

std::size_t titleRows(SampleRows rows) {
    std::size_t titles = 0;
    const auto startsWithNumber = [](const SampleRow& row) { return isNumber(kindOf(row.at(0))); };
    for (std::size_t row = 0; row + 1 < std::min(rows.size(), lowestHeaderRow); ++row) {
        if (looksLikeLink(rows, row)) break;
        const SampleRow& next = rows[row + 1];
        const SampleRows below = rows.subspan(row + 1);
        const bool lone = rows[row].filled() == 1 &&
                          (rows.back().filled() > 1 || (next.afterGap && next.filled() > 1)) &&
                          (!recursBelow(rows, row, 0) || rows[row].cells.size() == 1);
        const bool detail = rows[row].at(0).ends_with(':') && !rows.back().at(0).ends_with(':');
        const bool otherWidth = rows[row].width() != next.width() && !rows[row].at(0).empty();
        // Over a table of numbers, words are its header only if they come last and fit it.
        const bool misfit = otherWidth && rows[row].width() + 1 != next.width() &&
                            rows[row].cells.size() != next.cells.size();
        const bool overHeader =
            kindOf(next.at(0)) == CellKind::Text && !looksLikeLink(rows, row + 1) &&
            std::all_of(below.begin() + 1, below.end(), startsWithNumber) && below.size() > 1;
        const bool wordsOverNumbers = kindOf(rows[row].at(0)) == CellKind::Text &&
                                      (overHeader || (misfit && isNumber(kindOf(below, 0))));
        if ((titles == row && (lone || detail || wordsOverNumbers)) ||
            (next.afterGap && otherWidth && row + 2 < rows.size())) {
            titles = row + 1;
        }
    }
    return titles;
}

std::size_t findHeader(const TableSample& sample, const ImportChoices& choices, TableShape& shape) {
    const SampleRows rows = sample.rows;
    const std::size_t titles = titleRows(rows);
    std::optional<std::size_t> row;
    if (choices.header != false) {
        row = namedHeaderRow(rows, titles, sample.separator);
        if (!row) row = wordedHeaderRow(rows, titles);
        if (!row) row = rowOfChosenHeadings(rows, choices);
        if (!row && (choices.header == true || standsOverValues(rows.subspan(titles)))) {
            row = titles;
        }
        if (!row) shape.header = headerInComments(sample, rows[titles].width());
    }
    noteTitles(rows.first(row.value_or(titles)), shape);
    if (!row) return titles;
    shape.header = rows[*row].cells;
    std::size_t first = *row + 1;
    for (; first < *row + 3 && continuesHeader(rows.subspan(first)); ++first) {
        shape.notes.push_back(
            {fmt::format("Line {} was skipped as a part of the header.", rows[first].line)});
    }
    allowForRowNames(rows.subspan(first), choices, shape);
    return first;
}

void noteTitles(SampleRows titles, TableShape& shape) {
    if (titles.empty()) return;
    std::string text;
    for (const std::string& cell : titles[0].cells) {
        if (!cell.empty()) text += cell + ' ';
    }
    const std::string lines =
        titles.size() == 1 ? fmt::format("Line {} was", titles[0].line)
                           : fmt::format("Lines {} to {} were", titles[0].line, titles.back().line);
    shape.notes.push_back(
        {fmt::format("{} skipped as a title: {}.", lines, inQuotes(trimmed(text)))});
}

}  // namespace groundswell
