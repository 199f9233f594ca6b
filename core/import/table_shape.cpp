#include "core/import/table_shape.h"

#include <algorithm>

#include <fmt/core.h>

#include "core/import/column_names.h"
#include "core/import/text_stream.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

constexpr std::size_t previewRows = 50;
constexpr std::size_t previewColumns = 40;

/// Whether a cell turns up again below, as people do and names of columns do not.
bool recursBelow(SampleRows rows, std::size_t row, std::size_t column) {
    const std::string_view cell = rows[row].at(column);
    return !cell.empty() && std::any_of(rows.begin() + row + 1, rows.end(), [&](const auto& other) {
        return other.cells != rows[row].cells &&
               std::find(other.cells.begin(), other.cells.end(), cell) != other.cells.end();
    });
}

bool looksLikeLink(SampleRows rows, std::size_t row) {
    const auto isWhole = [&](std::size_t column) {
        return kindOf(rows[row].at(column)) == CellKind::Whole;
    };
    return rows[row].filled() > 1 &&
           ((isWhole(0) && isWhole(1)) || (!isWhole(0) && recursBelow(rows, row, 0)) ||
            (!isWhole(1) && recursBelow(rows, row, 1)));
}

/// How many rows at the top are titles or details of the export, whatever follows them.
std::size_t titleRows(SampleRows rows) {
    std::size_t titles = 0;
    const auto startsWithNumber = [](const SampleRow& row) { return isNumber(kindOf(row.at(0))); };
    for (std::size_t row = 0; row + 1 < std::min(rows.size(), lowestHeaderRow); ++row) {
        if (looksLikeLink(rows, row)) break;
        const SampleRow& next = rows[row + 1];
        const SampleRows below = rows.subspan(row + 1);
        const bool lone = rows[row].filled() == 1 && rows.back().filled() > 1 &&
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

/// A header whose names are known.
std::optional<std::size_t> namedHeaderRow(SampleRows rows, std::size_t titles, char separator) {
    for (std::size_t row = 0; row < std::min(rows.size(), lowestHeaderRow); ++row) {
        const std::size_t width = rows[row].width();
        // A sentence may well have "from" and "to" among its words.
        const bool sentence =
            separator == ' ' && row + 1 < rows.size() && width > rows[row + 1].width() + 1;
        const auto ends = sentence ? std::nullopt : namedEnds(rows[row].cells);
        if (ends && ends->certain) return row;
        if (ends && rows.size() > 1 && !recursBelow(rows, row, ends->from) &&
            !recursBelow(rows, row, ends->to)) {
            const auto sharesStem = [&](const SampleRow& other) {
                const std::string name = bareName(other.at(ends->from));
                if (&other == &rows[row] || !ends->stem || !name.starts_with(*ends->stem)) {
                    return false;
                }
                const std::string rest = name.substr(ends->stem->size());
                return kindOf(name) == CellKind::Text && (rest.size() == 1 || parseCount(rest));
            };
            if (std::none_of(rows.begin(), rows.end(), sharesStem)) return row;
        }
        const auto degrees =
            sentence ? std::vector<std::size_t>() : namedDegreeColumns(rows[row].cells);
        // "k,n" could be two people, while "degree,count" could not, whatever lies below.
        if (!degrees.empty() && (isNumber(kindOf(rows.subspan(row + 1), degrees[0])) ||
                                 (width > 1 && bareName(rows[row].at(degrees[0])) == "degree" &&
                                  !recursBelow(rows, row, degrees[0])))) {
            return row;
        }
        if (row >= titles && looksLikeLink(rows, row)) break;
    }
    return {};
}

/// Whether the first row names the columns in words of the user's own.
bool startsWithHeader(SampleRows rows) {
    if (rows.size() < 2) return false;
    const SampleRow& top = rows[0];
    const SampleRows body = rows.subspan(1);
    if (top.at(0).empty() && top.filled() > 1 && countsRows(body, 0)) return true;
    // pandas numbers the columns that have no names.
    if (top.at(0) == "0" && top.at(1) == "1" && kindOf(body, 0) == CellKind::Text) return true;
    if (looksLikeLink(rows, 0)) return false;
    if (namesPerson(bareName(top.at(0))) && namesPerson(bareName(top.at(1)))) return true;
    const auto isAttribute = [](std::string_view cell) {
        return !cell.starts_with('{') && namesAttribute(bareName(cell));
    };
    const auto numbersUnderWord = [&](std::size_t column) {
        const CellKind below = kindOf(body, column);
        return kindOf(top.at(column)) == CellKind::Text && below != CellKind::Empty &&
               (below != CellKind::Text ||
                (column > 1 && isAttribute(top.at(column)) && !isAttribute(body[0].at(column))));
    };
    for (std::size_t column = 0; column < std::min(top.width(), previewColumns); ++column) {
        const std::string name = bareName(top.at(column));
        const bool gap = name == "na" || name == "nan" || name == "null" || name == "inf";
        if (!gap && numbersUnderWord(column) && kindOf(top.at(1)) == CellKind::Text &&
            kindOf(top.at(0)) != CellKind::Whole) {
            return true;
        }
    }
    return false;
}

/// SNAP and numpy put the header in a comment.
std::vector<std::string> headerInComments(const TableSample& sample, std::size_t width) {
    CellSplitter splitter(sample.separator);
    for (std::size_t i = sample.comments.size(); i-- > 0;) {
        const std::string line = sample.comments[i] + '\n';
        if (splitter.takeRow(line) == 0) continue;
        const Cells cells = withoutEmptyEnd(splitter.cells());
        std::vector<std::string> names(cells.begin(), cells.end());
        if (names.size() == width && (namedEnds(names) || !namedDegreeColumns(names).empty())) {
            return names;
        }
    }
    return {};
}

/// Returns the first row of the body.
std::size_t findHeader(const TableSample& sample, const ImportChoices& choices, TableShape& shape) {
    const SampleRows rows = sample.rows;
    const std::size_t titles = titleRows(rows);
    if (choices.header == false) return titles;
    std::optional<std::size_t> row = namedHeaderRow(rows, titles, sample.separator);
    const auto isHeading = [&](const std::string& cell) {
        return !parseCount(cell) &&
               std::count(choices.columns.begin(), choices.columns.end(), cell) > 0;
    };
    const auto& top = rows[titles].cells;
    if (!row && (choices.header == true || std::any_of(top.begin(), top.end(), isHeading) ||
                 startsWithHeader(rows.subspan(titles)))) {
        row = titles;
    }
    if (!row) {
        shape.header = headerInComments(sample, rows[titles].width());
        shape.headerInComment = !shape.header.empty();
        return titles;
    }
    shape.header = rows[*row].cells;
    // R's write.table gives its column of row names no heading.
    const SampleRows body = rows.subspan(*row + 1);
    const auto isOneWider = [&](const SampleRow& each) {
        return each.width() == shape.header.size() + 1;
    };
    if (body.empty() || !std::all_of(body.begin(), body.end(), isOneWider)) return *row + 1;
    const bool counted = countsRows(body, 0);
    if (kindOf(body, 0) == CellKind::Whole &&
        (body[0].quoted || (counted && kindOf(body, 1) == CellKind::Text))) {
        shape.header.insert(shape.header.begin(), "");
    } else if (counted && body.size() > 1 && kindOf(body, 2) == CellKind::Whole &&
               choices.columns.empty()) {
        shape.doubt = fmt::format(
            "Line {} has one value more than the header, and the first may be the row's number. "
            "Choose the columns.",
            body[0].line);
    }
    return *row + 1;
}

void useChosenColumns(const std::vector<std::string>& chosen, SampleRows body, TableShape& shape) {
    std::size_t width = shape.header.size();
    for (const SampleRow& row : body) width = std::max(width, row.cells.size());
    for (const std::string& name : chosen) {
        const auto number = parseCount(name);
        const auto named =
            std::find_if(shape.header.begin(), shape.header.end(),
                         [&](const auto& cell) { return lowered(cell) == lowered(trimmed(name)); });
        const std::size_t column = number                        ? *number - 1
                                   : named == shape.header.end() ? width
                                                                 : named - shape.header.begin();
        if (column >= width) {
            shape.doubt = fmt::format(
                "The table has no column \"{}\". Choose a name from its header, or a number from 1 "
                "to {}.",
                excerpt(name), width);
            shape.columns.clear();
            return;
        }
        shape.columns.push_back(column);
    }
    if (chosen.size() != 2 || shape.columns[0] == shape.columns[1]) {
        shape.doubt = "Choose two different columns.";
    }
}

/// SNAP writes "Nodes: 5242 Edges: 28980". KONECT writes "bip unweighted", then "LINKS N1 N2".
void readComments(const std::vector<std::string>& comments, TableShape& shape) {
    bool konect = false;
    for (std::string_view comment : comments) {
        const std::size_t edges = comment.find("Edges:");
        const bool snap = edges != comment.npos && comment.find("Nodes:") != comment.npos;
        if (snap) comment.remove_prefix(edges + 6);
        const std::string_view word = takeWord(comment);
        if (snap || konect) shape.announcedLinks = parseCount(word).value_or(0);
        konect = word == "sym" || word == "asym" || word == "bip";
        if (konect) shape.width.reset();
        if (word == "bip") shape.twoKinds = true;
    }
}

void shapeLinks(const TableSample& sample, SampleRows body, TableShape& shape) {
    if (shape.columns.empty()) {
        std::size_t narrowest = 0;
        for (const SampleRow& row : body) {
            if (row.filled() > 1 && (narrowest == 0 || row.cells.size() < narrowest)) {
                narrowest = row.cells.size();
            }
        }
        shape.width =
            std::max<std::size_t>(shape.header.empty() ? narrowest : shape.header.size(), 2);
        if (const auto ends = namedEnds(shape.header);
            ends && kindOf(body, ends->from) != CellKind::Date) {
            shape.columns = {ends->from, ends->to};
        } else {
            guessEnds(body, shape);
        }
    }
    readComments(sample.comments, shape);
    const auto everyCell = [&](std::size_t end, bool pointZero) {
        return std::all_of(body.begin(), body.end(), [&](const SampleRow& row) {
            std::string_view cell = row.at(shape.columns[end]);
            if (cell.empty()) return true;
            if (pointZero != cell.ends_with(".0")) return false;
            if (pointZero) cell.remove_suffix(2);
            return cell.find_first_not_of("0123456789") == cell.npos;
        });
    };
    shape.numberedPeople =
        isNumber(kindOf(body, shape.columns[0])) && isNumber(kindOf(body, shape.columns[1]));
    for (const std::size_t end : {0, 1}) {
        if (shape.numberedPeople && body.size() > 1 && everyCell(end, true) &&
            everyCell(1 - end, false)) {
            shape.pointZeroColumn = shape.columns[end];
        }
    }
}

TableLayout layoutNamedBy(const std::vector<std::string>& header) {
    const bool links = namedEnds(header).value_or(NamedEnds{}).certain;
    return links || namedDegreeColumns(header).empty() ? TableLayout::Links : TableLayout::Degrees;
}

void noteTitles(SampleRows titles, TableShape& shape) {
    if (titles.empty()) return;
    std::string text;
    for (const std::string& cell : titles[0].cells) text += cell + ' ';
    const std::string lines =
        titles.size() == 1 ? fmt::format("Line {} was", titles[0].line)
                           : fmt::format("Lines {} to {} were", titles[0].line, titles.back().line);
    shape.notes.push_back(
        fmt::format("{} skipped as a title: \"{}\".", lines, excerpt(trimmed(text))));
}

/// Returns the first row of the body.
std::size_t shapeRows(const TableSample& sample, const ImportChoices& choices, TableShape& shape) {
    const SampleRows rows = sample.rows;
    if (choices.layout.value_or(TableLayout::Matrix) == TableLayout::Matrix &&
        choices.columns.empty()) {
        const std::size_t titles = titleRows(rows);
        if (const auto first = shapeMatrix(rows.subspan(titles), sample.whole, choices, shape)) {
            shape.layout = TableLayout::Matrix;
            return titles + *first;
        }
    }
    if (choices.layout == TableLayout::Lists) {
        shape.layout = TableLayout::Lists;

        if (choices.header == true) shape.header = rows[0].cells;
        return shape.header.empty() ? 0 : 1;
    }
    const std::size_t first = findHeader(sample, choices, shape);
    const SampleRows body = rows.subspan(first);
    shape.layout = choices.layout.value_or(layoutNamedBy(shape.header));
    if (!choices.columns.empty()) useChosenColumns(choices.columns, body, shape);
    if (!shape.doubt.empty()) return first;
    if (shape.layout == TableLayout::Links) {
        shapeLinks(sample, body, shape);
    } else if (shape.layout == TableLayout::Matrix) {
        shape.doubt = fmt::format("Line {} does not begin a matrix.", rows[0].line);
    } else if (shape.columns.empty()) {
        shape.columns = namedDegreeColumns(shape.header);
        if (shape.columns.empty()) shape.columns = {0, 1};
        shape.width = std::max(shape.header.size(), shape.columns.size());
    }
    return first;
}

}  // namespace

std::size_t TablePreview::width() const {
    std::size_t widest = header.size();
    for (const auto& row : rows) widest = std::max(widest, row.size());
    return std::min(widest, previewColumns);
}

TableShape shapeOf(std::string_view text, bool ended, ImportChoices choices,
                   const std::string& extension) {
    // networkx dates its adjacency lists in this way.
    const bool dated =
        text.starts_with('#') && text.substr(text.find('\n') + 1).starts_with("# GMT ");
    if (!choices.layout && choices.columns.empty() &&
        (dated || extension == ".adjlist" || extension == ".sif")) {
        choices.layout = TableLayout::Lists;
    }
    const TableSample sample = sampleTable(text, ended, choices);
    TableShape shape;
    shape.firstContact = extension == ".sif" ? 2 : 1;
    shape.separator = sample.separator;
    shape.hashNames = sample.hashNames;
    const SampleRows rows = sample.rows;
    if (rows.empty()) {
        shape.columns = {0, 1};
        shape.bodyOffset = sample.end;
        if (!ended && !sample.comments.empty()) {
            shape.doubt = "The file's first 2 MB hold no row, only comments. Remove them.";
        }
        return shape;
    }
    const std::size_t first = shapeRows(sample, choices, shape);
    shape.bodyOffset = first < rows.size() ? rows[first].offset : sample.end;
    noteTitles(rows.first(first - (shape.header.empty() || shape.headerInComment ? 0 : 1)), shape);
    for (const SampleRow& row : rows.subspan(first, std::min(previewRows, rows.size() - first))) {
        const auto shown = static_cast<std::ptrdiff_t>(std::min(row.cells.size(), previewColumns));
        shape.rows.emplace_back(row.cells.begin(), row.cells.begin() + shown);
    }
    return shape;
}

}  // namespace groundswell
