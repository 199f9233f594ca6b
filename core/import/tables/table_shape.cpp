#include "core/import/tables/table_shape.h"

#include <algorithm>

#include <fmt/format.h>

#include "core/import/tables/column_guess.h"
#include "core/import/tables/table_header.h"
#include "core/support/encoding.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

constexpr std::size_t previewRows = 50;

// Most tables show what they are at once. But in an export with the newest row first, the people
// whom the first rows refer to are far below, so a doubt earns a second and longer look.
constexpr std::size_t rowsAtFirstLook = 2000;
constexpr std::size_t rowsAtSecondLook = 250'000;
constexpr std::size_t bytesAtSecondLook = 32 << 20;

/// By its name or its number. Where there is none such, the shape gets a doubt.
std::optional<std::size_t> chosenColumn(const std::string& name, SampleRows body,
                                        TableShape& shape) {
    std::size_t width = shape.header.size();
    for (const SampleRow& row : body) width = std::max(width, row.cells.size());
    const std::string folded = foldedSpelling(trimmed(name));
    const auto named = std::ranges::find_if(
        shape.header, [&](const auto& cell) { return foldedSpelling(cell) == folded; });
    if (const auto number = parseCount(name); number && *number - 1 < width) return *number - 1;
    if (named != shape.header.end()) return named - shape.header.begin();
    shape.doubt = ImportQuestion(fmt::format(
        "The table has no column {}. Choose a name from its header, or a number from 1 to {}.",
        inQuotes(name), width));
    return {};
}

void useChosenColumns(const ImportChoices& choices, SampleRows body, TableShape& shape) {
    for (const std::string& name : choices.columns) {
        const auto column = chosenColumn(name, body, shape);
        if (!column) return shape.columns.clear();
        if (shape.reads(*column)) {
            shape.doubt = ImportQuestion("Choose at least two different columns.");
        }
        shape.columns.push_back(*column);
    }
    if (!choices.within.empty()) shape.withinColumn = chosenColumn(choices.within, body, shape);
    if (!choices.only.empty()) {
        shape.onlyColumn =
            chosenColumn(choices.only.substr(0, choices.only.find('=')), body, shape);
    }
    if (choices.weight.empty() || choices.weight == repeatsWeight) return;
    // With no header, weights come third, bare or among networkx's attributes.
    const bool third = shape.header.empty() && !parseCount(choices.weight) && !body.empty() &&
                       (choices.weight == "weight" || body[0].at(2).starts_with('{'));
    shape.weightColumn = chosenColumn(third ? "3" : choices.weight, body, shape);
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
        if (konect) shape.dropsZeros = false;
        if (word == "sym") shape.way = Way::BothWays;
        if (word == "asym" || word == "Directed") shape.way = Way::OneWay;
        if (word == "bip") shape.twoKinds = true;
    }
}

/// What the rows of links must keep to, and how their numbers are written.
void shapeLinkRows(const TableSample& sample, SampleRows body, bool chosen, bool padded,
                   TableShape& shape) {
    if (!chosen) {
        std::size_t narrowest = 0;
        for (const SampleRow& row : body) {
            if (row.filled() > 1 && (narrowest == 0 || row.cells.size() < narrowest)) {
                narrowest = row.cells.size();
            }
        }
        shape.width =
            std::max<std::size_t>(shape.header.empty() ? narrowest : shape.header.size(), 2);
    }
    readComments(sample.comments, shape);
    const auto everyCell = [&](std::size_t end, bool pointZero) {
        return std::ranges::all_of(body, [&](const SampleRow& row) {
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
        const NameSet ids = namesIn(body, shape.columns[end]);
        const std::string_view least = ids.empty() ? "" : *ids.begin();
        if (padded && least.starts_with('0') && everyCell(end, false)) {
            shape.paddedDigits = least.size();
        }
    }
}

void listSideUses(const ImportChoices& choices, SampleRows body, TableShape& shape) {
    using Use = TablePreview::SideUse;
    const bool weighs = !choices.weight.empty() && choices.weight != repeatsWeight;
    if (shape.weightColumn && (weighs || shape.dropsZeros)) {
        shape.sideUses[*shape.weightColumn] = weighs ? Use::Weight : Use::Zeros;
    }
    if (shape.withinColumn) shape.sideUses[*shape.withinColumn] = Use::Scope;
    if (shape.onlyColumn) shape.sideUses[*shape.onlyColumn] = Use::Filter;
    if (shape.wayColumn && namesIn(body, *shape.wayColumn).contains("Undirected")) {
        shape.sideUses[*shape.wayColumn] = Use::Direction;
    }
    std::vector<NameColumn> names = shape.ends;
    if (shape.roster) {
        names.insert(names.end(), shape.roster->aliases.begin(), shape.roster->aliases.end());
        if (shape.roster->label) names.push_back(*shape.roster->label);
    }
    for (const NameColumn& name : names) {
        shape.sideUses.emplace(name.index, Use::OtherName);
        if (name.surname) shape.sideUses[*name.surname] = Use::Surname;
    }
    for (std::size_t column = 0; column < shape.columnCount(); ++column) {
        if (shape.reads(column)) {
            shape.sideUses.erase(column);
        } else if (!shape.sideUses.contains(column) && !namesIn(body, column).empty()) {
            shape.unusedColumns.push_back(column);
        }
    }
}

/// Settles the layout and the columns of a table that is neither a matrix nor lists.
void shapeColumns(TextStream& text, const TableSample& sample, SampleRows body,
                  const ImportChoices& choices, TableShape& shape) {
    const auto look = [&](std::size_t rows) {
        const TableProfile profile =
            profileTable(text.text().substr(shape.bodyOffset), text.ended(), rows, shape, choices);
        TableShape guessed = shape;
        const bool chosen = !choices.columns.empty();
        if (chosen) followChosenColumns(profile, choices, guessed);
        const bool sure = chosen || guessColumns(profile, body, choices, guessed);
        return std::pair(std::move(guessed), sure || profile.whole);
    };
    auto guess = look(rowsAtFirstLook);
    if (!guess.second) {
        text.readAhead(bytesAtSecondLook);
        guess = look(rowsAtSecondLook);
    }
    shape = std::move(guess.first);
    if (shape.doubt) return;
    if (shape.layout == TableLayout::Links) {
        shapeLinkRows(sample, body, !choices.columns.empty(), text.hasSheetDetails(), shape);
    } else if (choices.columns.empty()) {
        shape.width = shape.header.empty() && shape.layout == TableLayout::Counts
                          ? shape.columnCount()
                          : std::max(shape.header.size(), shape.columns.size());
    }
    listSideUses(choices, body, shape);
}

/// Settles a matrix or lists, or else finds the header. Returns the first row of the body.
std::size_t shapeTop(const TableSample& sample, const ImportChoices& choices, TableShape& shape) {
    const SampleRows rows = sample.rows;
    if (choices.layout.value_or(TableLayout::Matrix) == TableLayout::Matrix &&
        choices.columns.empty()) {
        const std::size_t titles = titleRows(rows);
        if (const auto first = shapeMatrix(rows.subspan(titles), sample.whole, choices, shape)) {
            shape.layout = TableLayout::Matrix;
            noteTitles(rows.first(titles + *first - (shape.header.empty() ? 0 : 1)), shape);
            return titles + *first;
        }
    }
    shape.layout = choices.layout.value_or(TableLayout::Links);
    if (shape.layout == TableLayout::Matrix) {
        shape.doubt = ImportQuestion(fmt::format("Line {} does not begin a matrix.", rows[0].line));
    }
    if (shape.layout != TableLayout::Lists) return findHeader(sample, choices, shape);
    shape.split = choices.split.value_or("");
    const std::vector<Heading> top = headingsOf(rows[0].cells);
    if (!choices.header.value_or(top.size() > 1 && top[0].role == Role::Person &&
                                 top[0].stem == top[0].bare && top[1].role == Role::Contact)) {
        return 0;
    }
    shape.header = rows[0].cells;
    return 1;
}

}  // namespace

TableShape shapeOf(TextStream& text, ImportChoices choices, const std::string& extension) {
    // networkx dates its adjacency lists in this way.
    const std::string_view start = text.text();
    const bool dated =
        start.starts_with('#') && start.substr(start.find('\n') + 1).starts_with("# GMT ");
    if (!choices.layout && choices.columns.empty() &&
        (dated || extension == ".adjlist" || extension == ".sif")) {
        choices.layout = TableLayout::Lists;
    }
    if (text.isWorksheet() && !choices.separator) choices.separator = worksheetSeparator;
    const TableSample sample = sampleTable(start, text.ended(), choices);
    TableShape shape;
    shape.firstContact = extension == ".sif" ? 2 : 1;
    shape.separator = sample.separator;
    shape.hashNames = sample.hashNames;
    const SampleRows rows = sample.rows;
    if (rows.empty()) {
        // A quote that is never closed leaves no row either, and the reader will say so.
        shape.layout = TableLayout::Lists;
        shape.bodyOffset = sample.end;
        if (!text.ended() && !sample.comments.empty()) {
            shape.doubt =
                ImportQuestion("The file's first 2 MB hold no row, only comments. Remove them.");
        }
        return shape;
    }
    const SampleRows body = rows.subspan(shapeTop(sample, choices, shape));
    shape.bodyOffset = body.empty() ? sample.end : body[0].offset;
    for (const SampleRow& row : body.first(std::min(previewRows, body.size()))) {
        const auto shown =
            static_cast<std::ptrdiff_t>(std::min(row.cells.size(), mostNamedColumns));
        shape.rows.emplace_back(row.cells.begin(), row.cells.begin() + shown);
    }
    if (body.empty() && sample.whole) {
        shape.doubt = ImportQuestion(
            fmt::format("Line {} is a header with no rows below it, so the file holds no people.",
                        rows.back().line));
    }
    if (shape.layout == TableLayout::Matrix || shape.layout == TableLayout::Lists) return shape;
    if (!shape.doubt) useChosenColumns(choices, body, shape);
    if (!shape.doubt) shapeColumns(text, sample, body, choices, shape);
    return shape;
}

}  // namespace groundswell
