#include "core/import/tables/count_guess.h"

#include <algorithm>
#include <tuple>

#include <fmt/format.h>

namespace groundswell {
namespace {

/// The first column that counts contacts. Beside in-degree and weighted degree, the plain one.
const ColumnProfile* columnOfCounts(const TableProfile& profile) {
    const ColumnProfile* found = nullptr;
    for (const ColumnProfile& column : profile.columns) {
        const bool plainer = !found || isOneOf(column.heading.bare, "degree totaldegree");
        if (plainer && countsContacts(column)) found = &column;
    }
    return found;
}

/// The only column of numbers, or the one beside ids. Null if that is open.
const ColumnProfile* columnOfNumbers(const TableProfile& profile) {
    std::vector<const ColumnProfile*> numbers;
    for (const ColumnProfile& column : profile.columns) {
        if (column.holdsNumbers()) numbers.push_back(&column);
    }
    const bool clear = numbers.size() == 1 || (numbers.size() == 2 && numbers[0]->index() == 0);
    return clear ? numbers.back() : nullptr;
}

/// Whom a row of counts is about. Null if it does not say.
const ColumnProfile* columnOfNames(const TableProfile& profile, const ColumnProfile* counts) {
    const auto merit = [](const ColumnProfile& each) {
        return std::tuple(each.is(Role::Person), each.holdsText(), !each.isPartOfName);
    };
    const ColumnProfile* found = nullptr;
    for (const ColumnProfile& column : profile.columns) {
        const bool fits = column.is(Role::Person) || (column.holdsText() && column.namesEachRow);
        if (&column != counts && fits && (!found || merit(column) > merit(*found))) {
            found = &column;
        }
    }
    return found;
}

/// Beside ids, numbers may be ids too, unless each id has one row and the heading is a plural.
bool areCountsOf(const ColumnProfile& counts, const ColumnProfile* names) {
    if (!names || counts.heading.says(Degree | Tally)) return true;
    return names->holdsText() ? 2 * names->values.size() > names->filled
                              : names->namesEachRow && counts.heading.says(Several);
}

/// Links say more than counts do, so they win wherever they are evident.
bool outweighsCounts(const ColumnPair& links, const ColumnProfile& counts) {
    if (links.uses(counts)) return false;
    return links.sharing == Sharing::Real ||
           (links.header == HeaderSays::NamesBothEnds && !links.namesEachRow());
}

/// The columns of a table that says how many people have each number of contacts.
std::optional<DegreeColumns> degreeColumnsOf(const TableProfile& profile, const TableShape& shape) {
    if (const auto named = namedDegreeColumns(shape.header)) {
        // Under "Friends, People" there may be names.
        const ColumnProfile& degree = profile.columns[named->degree];
        if (degree.heading.says(Degree) || !degree.holdsText() ||
            !profile.columns[named->count].holdsText()) {
            return named;
        }
    }
    const ColumnProfile& first = profile.columns[0];
    const ColumnProfile& second = profile.columns[1];
    const bool rises = countsContacts(first) && first.neverFalls && first.namesEachRow;
    if (shape.columnCount() == 2 && rises && second.holdsNumbers() &&
        !second.heading.namesPeople()) {
        return DegreeColumns{0, 1};
    }
    return {};
}

}  // namespace

bool countsContacts(const ColumnProfile& column) {
    return column.heading.mayCountContacts() && column.holdsNumbers() && column.split.empty();
}

bool guessCounts(const TableProfile& profile, const ColumnPair* links,
                 std::optional<TableLayout> chosen, TableShape& shape) {
    const bool namesEnds =
        links && links->named &&
        (links->named->certain ||
         (links->sharing == Sharing::Real && !listedPeople(profile) && !links->namesEachRow()));
    if (chosen == TableLayout::Links || (!chosen && namesEnds)) return false;
    const auto degrees = degreeColumnsOf(profile, shape);
    const ColumnProfile* counts = columnOfCounts(profile);
    if (!counts && chosen == TableLayout::Counts) counts = columnOfNumbers(profile);
    const ColumnProfile* names = columnOfNames(profile, counts);
    const bool perPerson = counts && (names || shape.columnCount() == 1);
    if (chosen != TableLayout::Counts && (degrees || (chosen && !perPerson))) {
        shape.layout = TableLayout::Degrees;
        shape.columns = {degrees ? degrees->degree : 0, degrees ? degrees->count : 1};
        return true;
    }
    if (!chosen &&
        (!counts || !areCountsOf(*counts, names) || (links && outweighsCounts(*links, *counts)))) {
        return false;
    }
    shape.layout = TableLayout::Counts;
    if (!counts) {
        shape.doubt = ImportQuestion(
            "It is not clear which column holds the numbers of contacts. Choose the columns.");
        return true;
    }
    if (names) {
        shape.columns = {names->index()};
        shape.ends = {names->column};
    }
    shape.columns.push_back(counts->index());
    return true;
}

std::vector<Answer> answersAsCounts(const TableProfile& profile, const TableShape& shape) {
    constexpr std::size_t mostOffered = 2;
    std::vector<Answer> answers;
    for (const ColumnProfile& column : profile.columns) {
        const ColumnProfile* names = columnOfNames(profile, &column);
        if (column.holdsNumbers() && names && (column.index() > 0 || names->holdsText()) &&
            !column.heading.says(Property | Key) && !(column.neverFalls && column.index() == 0) &&
            !column.is(Role::Referrer) && answers.size() < mostOffered) {
            answers.push_back(
                {fmt::format("Read {} as each person's number of contacts",
                             shape.titleOf(column.index())),
                 {.columns = {shape.choiceFor(names->index()), shape.choiceFor(column.index())},
                  .layout = TableLayout::Counts}});
        }
    }
    const ColumnProfile* numbers = columnOfNumbers(profile);
    if (answers.empty() && numbers && shape.columnCount() == 2 && numbers->index() == 1 &&
        profile.columns[0].holdsNumbers()) {
        return {{"Read each row as a number of contacts and how many people have it",
                 {.layout = TableLayout::Degrees}}};
    }
    return answers;
}

}  // namespace groundswell
