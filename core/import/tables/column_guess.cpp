#include "core/import/tables/column_guess.h"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/import/tables/count_guess.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

using Profiles = std::vector<const ColumnProfile*>;

/// Why a table that does not name the ends of its links is surely no list of links.
std::optional<ImportQuestion> troubleWith(SampleRows body) {
    const auto holdsBits = [](const SampleRow& row) {
        const auto isBit = [](const std::string& cell) {
            return matrixEntry(cell) == 0.0 || matrixEntry(cell) == 1.0;
        };
        return row.width() > 2 && std::ranges::all_of(row.cells, isBit);
    };
    if (body.size() > 2 && std::ranges::all_of(body, holdsBits)) {
        return ImportQuestion(
            fmt::format("Line {} begins a table of zeros and ones that is not square. Give a "
                        "matrix as many rows as columns, or choose the columns.",
                        body[0].line));
    }
    const std::string_view cell = body[0].at(0);
    if ((cell.starts_with('(') && cell.find(')') == cell.npos) ||
        (cell.ends_with(':') && body.back().at(0).ends_with(':'))) {
        return ImportQuestion(
            fmt::format("Line {} begins with {}, which looks like program code. Save one link to a "
                        "line, as in Ann,Bob, or choose the columns.",
                        body[0].line, inQuotes(cell)));
    }
    return {};
}

/// A pair's columns, with all that hold the same people or are numbered like them. The one that
/// names the others comes first.
Profiles peopleAround(const ColumnPair& pair, const TableProfile& profile,
                      const std::vector<ColumnPair>& pairs) {
    Profiles all{pair.from, pair.to};
    if (pair.named && !pair.named->stem) return all;
    // R and others number columns that have no names, whatever is in them.
    const bool isNameless = isOneOf(pair.to->heading.stem, "v x col column var");
    const auto isSibling = [&](const ColumnProfile& column) {
        return !isNameless && std::ranges::any_of(all, [&](const ColumnProfile* each) {
            return areNumberedAlike(column, *each) &&
                   (areAlike(column, *each) || column.filled == 0);
        });
    };
    const auto sharesPeople = [&](const ColumnProfile& column) {
        const auto joins = [&](const ColumnPair& other) {
            return other.sharing == Sharing::Real && other.uses(column) &&
                   (other.uses(*pair.from) || other.uses(*pair.to));
        };
        const bool ofReferrers = pair.from->is(Role::Referrer) || pair.to->is(Role::Referrer);
        return (ofReferrers ? column.is(Role::Referrer)
                            : column.holdsText() || column.namesOthers()) &&
               std::ranges::any_of(pairs, joins);
    };
    const auto ownsSiblings = [&](const ColumnProfile& column) {
        const bool areNoLinks =
            all.size() > 2 || !pair.named || pair.to->filled < pair.from->filled;
        return !isNameless && areNumberedAlike(*pair.from, *pair.to) && column.is(Role::Person) &&
               (areNoLinks || column.heading.says(Someone)) && column.namesEachRow &&
               2 * overlapOf(column, *pair.to).share > 1;
    };
    for (const bool owners : {false, true}) {
        for (const ColumnProfile& column : profile.columns) {
            const auto isRead = [&](const ColumnProfile* each) {
                return each->index() == column.index() ||
                       (each->form != column.form && areTwins(*each, column));
            };
            const bool belongs =
                owners ? ownsSiblings(column) : isSibling(column) || sharesPeople(column);
            if (belongs && !column.isPartOfName && std::ranges::none_of(all, isRead)) {
                all.push_back(&column);
            }
        }
    }
    const auto claim = [](const ColumnProfile* each) {
        return std::tuple(!each->is(Role::Person), !each->namesEachRow, each->index());
    };
    if (all.size() > 2) std::iter_swap(all.begin(), std::ranges::min_element(all, {}, claim));
    std::ranges::sort(all.begin() + 1, all.end(), {}, &ColumnProfile::index);
    return all;
}

/// Whether further columns can only be more of one person's contacts, as in a survey.
bool areOnePersonsContacts(const ColumnPair& pair, const Profiles& people) {
    const auto isContact = [&](const ColumnProfile* each) {
        return each->namesOthers() || areNumberedAlike(*each, *people[each == people[1] ? 2 : 1]) ||
               (people[0]->namesEachRow && overlapOf(*people[0], *each).count > 0);
    };
    return !pair.named && pair.header != HeaderSays::NamesBothEnds && pair.uses(*people[0]) &&
           std::all_of(people.begin() + 1, people.end(), isContact);
}

/// Whether the third of three columns of numbers may hold people, and the first number the rows,
/// as pandas and R do, or tell the time.
bool mayBeginWithAnIndex(const ColumnPair& pair, const TableProfile& profile, SampleRows body) {
    constexpr std::size_t fewestRows = 10;
    constexpr std::size_t mostRatings = 5;
    const ColumnProfile& to = *pair.to;
    const ColumnProfile* third = profile.find({to.index() + 1});
    if (!third || pair.named || !pair.inPlace || third->form != CellKind::Whole ||
        third->is(Role::Attribute) || to.namesOthers()) {
        return false;
    }
    const double share = overlapOf(to, *third).share;
    // Along a path or a ring, nobody stands in the second column twice.
    return (body.size() >= fewestRows && countsRows(body, pair.from->index()) &&
            to.values.size() < profile.rows && third->values.size() > mostRatings &&
            3 * share >= 1) ||
           (pair.overlap.count == 0 && 2 * share >= 1 &&
            2 * third->values.size() > to.values.size() && third->largest > 2 * mostRatings &&
            third->largest < 2 * to.largest);
}

Answer answerFor(const Profiles& columns, const TableShape& shape) {
    Answer answer;
    std::vector<std::string> titles;
    for (const ColumnProfile* column : columns) {
        answer.choices.columns.push_back(shape.choiceFor(column->index()));
        titles.push_back(shape.titleOf(column->index()));
    }
    answer.meaning =
        fmt::format("Link {} to {}", titles[0], fmt::join(titles.begin() + 1, titles.end(), ", "));
    return answer;
}

/// Adds the few likeliest readings as links.
std::vector<Answer> withLikelyLinks(std::vector<Answer> answers, const TableProfile& profile,
                                    const std::vector<ColumnPair>& pairs, const TableShape& shape) {
    constexpr std::size_t mostOffered = 4;
    const std::size_t most = answers.size() + mostOffered;
    if (shape.header.empty() && profile.columns.size() > 2 && profile.columns[2].holdsText()) {
        answers.push_back(
            {"Read each row as a person and all their contacts", {.layout = TableLayout::Lists}});
    }
    for (const ColumnPair& pair : pairs) {
        const bool fits =
            pair.from->form == pair.to->form &&
            (pair.header >= HeaderSays::OneRefers || (pair.inPlace && !listedPeople(profile)));
        if (answers.size() >= most ||
            !(fits || pair.sharing != Sharing::None || shape.header.empty())) {
            continue;
        }
        for (const Profiles& columns : {peopleAround(pair, profile, pairs), {pair.from, pair.to}}) {
            Answer answer = answerFor(columns, shape);
            if (std::ranges::count(answers, answer.meaning, &Answer::meaning) == 0) {
                answers.push_back(std::move(answer));
            }
        }
    }
    return answers;
}

ImportQuestion questionWithoutEvidence(const TableProfile& profile,
                                       const std::vector<ColumnPair>& pairs,
                                       const TableShape& shape) {
    const auto has = [&](const char* name) {
        return std::ranges::any_of(profile.columns,
                                   [&](const auto& each) { return each.heading.bare == name; });
    };
    std::string message =
        "Neither the table's headings nor its values show two columns that hold the same kind of "
        "people, so it is not clear which two hold the ends of a link. Choose the columns.";
    if (const ColumnProfile* listed = listedPeople(profile)) {
        message = fmt::format(
            "This is a list of people with no links: {} names each person once, and no other "
            "column "
            "refers to them. Use a table that says who knows or referred whom, or choose the "
            "columns.",
            shape.titleOf(listed->index()));
    } else if (has("source") != has("target")) {
        message =
            "The header names only one end of a link. Name both Source and Target, or choose the "
            "columns.";
    }
    return ImportQuestion(message,
                          withLikelyLinks(answersAsCounts(profile, shape), profile, pairs, shape));
}

/// A survey tool gives a repeated question a sheet of its own, with a row for each answer.
ImportQuestion questionOnAnswers(const TableProfile& profile, const ColumnProfile& parent,
                                 const TableShape& shape) {
    std::vector<Answer> answers;
    for (const ColumnProfile& column : profile.columns) {
        const bool isTools = shape.choiceFor(column.index()).starts_with('_') ||
                             column.heading.bare.ends_with("key");
        if (column.filled > 0 && !isTools && !column.is(Role::Attribute)) {
            answers.push_back(answerFor({&parent, &column}, shape));
        }
    }
    return ImportQuestion(
        "Each row is an answer of someone who is named in another sheet. Choose the column that "
        "says whom they named.",
        answers);
}

}  // namespace

bool guessColumns(const TableProfile& profile, SampleRows body, const ImportChoices& choices,
                  TableShape& shape) {
    const std::vector<ColumnPair> pairs = rankedPairs(profile, body, shape.header);
    // Where the user says that the rows are links, two columns have nothing else to be.
    const bool told = choices.layout == TableLayout::Links && shape.columnCount() == 2;
    const ColumnPair* best = !pairs.empty() && (pairs[0].enough || told) ? pairs.data() : nullptr;
    for (const ColumnProfile& column : profile.columns) {
        if (namesParentRow(column.heading.bare) &&
            !(best && best->sharing == Sharing::Real && best->from->holdsText())) {
            shape.doubt = questionOnAnswers(profile, column, shape);
        }
    }
    if (!shape.doubt && guessCounts(profile, best, choices.layout, shape)) {
        return std::ranges::none_of(profile.columns,
                                    [](const auto& each) { return each.is(Role::Referrer); });
    }
    if (!body.empty() && !namedEnds(shape.header) && !shape.doubt) shape.doubt = troubleWith(body);
    if (shape.doubt) return true;
    if (!best) {
        shape.doubt = questionWithoutEvidence(profile, pairs, shape);
        return false;
    }

    const Profiles people = peopleAround(*best, profile, pairs);
    for (const ColumnProfile* column : people) {
        shape.columns.push_back(column->index());
        shape.ends.push_back(column->column);
    }
    const auto isOtherReading = [&](const ColumnPair& other) {
        return std::ranges::count(people, other.from) + std::ranges::count(people, other.to) < 2 &&
               isRival(*best, other);
    };
    if (std::ranges::any_of(pairs, isOtherReading) || mayBeginWithAnIndex(*best, profile, body) ||
        (people.size() > 2 && !areOnePersonsContacts(*best, people))) {
        shape.doubt = ImportQuestion(
            "The table can be read in more than one way, and nothing in it shows which is meant. "
            "Choose the columns.",
            withLikelyLinks({}, profile, pairs, shape));
        return false;
    }

    shape.evident = best->sharing == Sharing::Real || best->header >= HeaderSays::OneRefers;
    if (!shape.evident && best->overlap.count == 0 && profile.whole && profile.rows > 2 &&
        best->from->holdsText()) {
        shape.notes.push_back(
            {fmt::format("Nobody stands in both {} and {}. Check that both hold people.",
                         shape.titleOf(best->from->index()), shape.titleOf(best->to->index()))});
    }
    shapeLinkDetails(profile, choices, shape);
    return best->sharing == Sharing::Real || best->header == HeaderSays::NamesBothEnds ||
           shape.header.empty();
}

}  // namespace groundswell
