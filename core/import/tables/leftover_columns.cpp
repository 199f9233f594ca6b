#include "core/import/tables/leftover_columns.h"

#include <array>
#include <map>
#include <set>

#include <fmt/format.h>

#include "core/import/reading/link_strengths.h"

namespace groundswell {
namespace {

struct Leftovers {
    const ColumnProfile& from;
    const ColumnProfile& to;
    const TableShape& shape;
    std::size_t rows = 0;
    bool namesEnds = false;  ///< As Source and Target do.

    /// A table that lists every pair of people must say which of them are linked.
    bool listsEveryPair() const {
        const std::size_t all = from.values.size() + to.values.size() - overlapOf(from, to).count;
        const std::size_t pairs = std::min(all * (all - 1) / 2, from.values.size() * (all - 1));
        return from.values.size() > 2 && rows >= 6 && 10 * combinationsOf(from, to) >= 9 * pairs;
    }

    /// The rows in which it says 0, No or Never.
    std::size_t zerosIn(const ColumnProfile& column) const {
        std::size_t zeros = 0;
        if (column.form > CellKind::YesOrNo && !column.isCategory()) return 0;
        for (std::size_t row = 0; row < rows; ++row) {
            zeros += likelyStrengthOf(column.cells[row]) == 0.0 ? 1 : 0;
        }
        return zeros;
    }

    bool holdsWeights(const ColumnProfile& column) const {
        const Heading& heading = column.heading;
        const std::string_view first = column.cells[0];
        // With no header, weights come third by custom. But so may a clock, which never falls, or a
        // rating in a row for each person.
        if (shape.header.empty()) {
            const bool ratesPeople = from.namesEachRow && rows >= 10 && column.values.size() > 2;
            const bool isOther = ratesPeople || column.neverFalls || column.namesEachRow;
            return column.index() == 2 && from.index() + to.index() == 1 &&
                   (first.starts_with('{') || column.form == CellKind::Fraction || !isOther);
        }
        // In a row for each person, a value is the person's and not the link's.
        if (shape.roster) return heading.bare == "weight" && shape.header.size() == 3;
        if (column.holdsText()) return likelyStrengthOf(first) && !matrixEntry(first);
        const std::uint32_t says = meaningsOf(heading.stem);
        return !heading.says(Key) && column.form != CellKind::Date &&
               ((says & Strength) != 0 || heading.bare.find("weight") != std::string::npos ||
                heading.bare.ends_with("tie") ||
                (!column.namesEachRow && (says & (Acquaintance | Tally)) != 0));
    }

    /// Its zeros may be all that tells the links from other pairs, whatever its heading says.
    bool mayMarkLinks(const ColumnProfile& column, std::size_t zeros) const {
        const bool isClock = column.holdsNumbers() && column.neverFalls;
        if (isClock || shape.roster || from.is(Role::Referrer) || to.is(Role::Referrer)) {
            return false;
        }
        if (listsEveryPair()) return 5 * zeros > rows;
        return !column.is(Role::Attribute) && 3 * zeros > 2 * rows && shape.columnCount() <= 4;
    }

    /// Each run of rows with one value in it numbers its people from the start again.
    bool restartsNumbers(const ColumnProfile& column) const {
        const bool leads = column.is(Role::Unknown) && column.index() < from.index();
        if (!(leads || column.is(Role::Person)) || !from.holdsNumbers() || shape.header.empty()) {
            return false;
        }
        std::size_t runs = 0;
        std::set<std::uint64_t> restarted;
        for (std::size_t row = 0; row < rows; ++row) {
            runs += row == 0 || column.byRow[row] != column.byRow[row - 1] ? 1 : 0;
            if (isOneOf(from.cells[row], "0 1 2") || isOneOf(to.cells[row], "0 1 2")) {
                restarted.insert(column.byRow[row]);
            }
        }
        return runs > 1 && runs == column.values.size() && 2 * runs <= rows &&
               4 * restarted.size() > 3 * runs;
    }

    /// Its values in whose rows one end names people, if in those of another that end names none.
    std::vector<Answer> answersByValue(const ColumnProfile& column) const {
        if (namesEnds || shape.roster || shape.onlyColumn || !column.isCategory()) return {};
        std::map<std::string_view, std::array<std::size_t, 2>>
            counts;  // of strangers, and of people
        for (std::size_t row = 0; row < rows && to.split.empty() && !shape.header.empty(); ++row) {
            if (to.byRow[row] != 0) ++counts[column.cells[row]][from.has(to.byRow[row]) ? 1 : 0];
        }
        std::vector<Answer> answers;
        bool hasOthers = false;
        for (const auto& [value, count] : counts) {
            hasOthers = hasOthers || (count[1] == 0 && 3 * count[0] > 2 * from.values.size());
            if (count[1] <= count[0]) continue;
            const std::string only = fmt::format("{}={}", shape.choiceFor(column.index()), value);
            answers.push_back({"Read only the rows of " + inQuotes(value), {.only = only}});
        }
        return hasOthers ? answers : std::vector<Answer>();
    }

    std::optional<ImportQuestion> doubtAbout(const ColumnProfile& column) const {
        const std::string title = shape.titleOf(column.index());

        const ImportChoices asItIs{
            .columns = {shape.choiceFor(from.index()), shape.choiceFor(to.index())}};
        if (!shape.withinColumn && restartsNumbers(column)) {
            return ImportQuestion(
                fmt::format("The people's numbers start again for each value of {}, so the same "
                            "number may stand for different people.",
                            title),
                {{fmt::format("Give each {} people of its own", title),
                  {.within = shape.choiceFor(column.index())}},
                 {"Read a number as the same person everywhere", asItIs}});
        }
        std::vector<Answer> answers = answersByValue(column);
        if (answers.empty()) return {};
        answers.push_back({"Read every row as a link", asItIs});
        return ImportQuestion(fmt::format("{} names people for only some values of {}. The other "
                                          "rows may answer other questions.",
                                          shape.titleOf(to.index()), title),
                              answers);
    }
};

}  // namespace

void weighLeftovers(const TableProfile& profile, const ColumnProfile& from, const ColumnProfile& to,
                    const ImportChoices& choices, TableShape& shape) {
    const Leftovers table{from, to, shape, profile.rows,
                          namedEnds(shape.header).value_or(NamedEnds{}).certain};
    const bool asks = choices.columns.empty() && !shape.doubt;
    const bool seeksWeights = !shape.weightColumn && shape.ends.size() == 2;
    std::vector<Answer> answers;
    const ColumnProfile* marking = nullptr;
    for (const ColumnProfile& column : profile.columns) {
        if (column.filled == 0 || shape.reads(column.index()) || column.column.surname) continue;
        if (column.heading.bare == "type") shape.wayColumn = column.index();
        // A question's own words make a better answer than its number.
        const auto doubt = asks ? table.doubtAbout(column) : std::nullopt;
        if (doubt && (!shape.doubt || column.holdsText())) shape.doubt = doubt;
        if (!seeksWeights) continue;
        const bool weighs = table.holdsWeights(column);
        if (weighs && !shape.weightColumn) shape.weightColumn = column.index();
        const std::size_t zeros = choices.keepZeros ? 0 : table.zerosIn(column);
        if (zeros == 0 || !(weighs || table.mayMarkLinks(column, zeros))) continue;
        const bool isSure = weighs || (table.listsEveryPair() && 2 * zeros >= profile.rows);
        marking = answers.empty() && isSure ? &column : nullptr;
        answers.push_back(
            {"Take the links and their strengths from " + shape.titleOf(column.index()),
             {.weight = shape.choiceFor(column.index())}});
    }
    if (marking) shape.weightColumn = marking->index();
    shape.dropsZeros = shape.weightColumn && !choices.keepZeros;
    if (marking || answers.empty() || !asks || shape.doubt) return;
    answers.push_back({"Read every row as a link", {.keepZeros = true}});
    shape.doubt =
        ImportQuestion("A 0 or a No beside two people may mean that they are not linked.", answers);
}

}  // namespace groundswell
