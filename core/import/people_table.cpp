#include "core/import/people_table.h"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/import/name_matcher.h"
#include "core/import/people_rows.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

constexpr auto idKey = "network.people.id";

std::string statedIdColumn(const RowsOfPeople& rows, const std::string& id) {
    const auto& headings = rows.headings;
    if (std::find(headings.begin(), headings.end(), id) != headings.end()) return id;
    if (const auto number = parseCount(id); number && *number >= 1 && *number <= headings.size()) {
        return headings[*number - 1];
    }
    throw InputError(fmt::format("The table has no column {}. The nearest is {}.", inQuotes(id),
                                 inQuotes(nearestWord(id, headings))),
                     idKey);
}

std::string likeliestIdColumn(const RowsOfPeople& rows, NameMatcher& matcher) {
    // More than a column of ages or scores, which may look like ids, has different values.
    constexpr std::size_t sampledValues = 20'000;
    std::string best = rows.headings[0];
    std::size_t most = 0;
    for (const std::string& heading : rows.headings) {
        const PeopleColumn* column = rows.cells.find(heading);
        if (!column) continue;
        NameList sample;
        for (std::size_t i = 0; i < std::min(column->values.size(), sampledValues); ++i) {
            sample.add(column->values[i]);
        }
        const std::size_t count = matcher.countExact(sample);
        if (count > most) best = heading;
        most = std::max(most, count);
    }
    return best;
}

struct Join {
    std::string id;
    JoinedTable table;

    /// Of several sheets, one of links may name as many people, but it repeats them.
    std::ptrdiff_t misfit() const {
        return std::ssize(table.withoutRow) + static_cast<std::ptrdiff_t>(table.repeatedRows);
    }
};

Join joinRows(const RowsOfPeople& rows, const std::string& stated, const People& people,
              NameMatcher& matcher) {
    Join join{stated.empty() ? likeliestIdColumn(rows, matcher) : statedIdColumn(rows, stated),
              {.hasSheetDetails = rows.hasSheetDetails, .headings = rows.headings}};
    const PeopleColumn* ids = rows.cells.find(join.id);
    if (!ids) throw InputError(fmt::format("The column {} is empty.", inQuotes(join.id)), idKey);
    const std::vector<Person> personOfValue = matcher.match(ids->values);
    std::vector<std::uint32_t> rowOf(people.names.size(), PeopleColumn::none);
    for (std::size_t row = 0; row < ids->valueOf.size(); ++row) {
        const std::uint32_t value = ids->valueOf[row];
        if (value == PeopleColumn::none) continue;
        if (const Person person = personOfValue[value]; person == noPerson) {
            join.table.strangers.add(ids->values[value]);
        } else if (rowOf[person] != PeopleColumn::none) {
            ++join.table.repeatedRows;
        } else {
            rowOf[person] = row;
        }
    }
    for (Person person = 0; person < rowOf.size(); ++person) {
        if (rowOf[person] == PeopleColumn::none) join.table.withoutRow.push_back(person);
    }
    if (join.table.withoutRow.size() == rowOf.size()) {
        throw InputError(
            fmt::format("No row is about anyone in the network. The column {} has names such as "
                        "{}, and the network has names such as {}.",
                        inQuotes(join.id), inQuotes(ids->values[0]), inQuotes(people.names[0])),
            idKey);
    }
    for (auto& column : rows.cells.byPerson(rowOf)) {
        if (column->name == join.id) {
            join.table.ids = std::move(column);
        } else {
            join.table.columns.push_back(std::move(column));
        }
    }
    return join;
}

template <typename NameAt>
std::string someNames(std::size_t count, std::size_t listed, NameAt nameAt) {
    std::vector<std::string> names;
    for (std::size_t i = 0; i < std::min(count, listed); ++i) names.push_back(inQuotes(nameAt(i)));
    if (count > listed) names.push_back(fmt::format("and {} more", count - listed));
    return fmt::format("{}", fmt::join(names, ", "));
}

}  // namespace

FileNetwork withPeopleTable(FileNetwork network, PeopleTable table, const ImportOptions& options) {
    const FileParts file = partsOfFile(table.path, options.stop);
    const auto chosen =
        table.sheet.empty() ? std::nullopt : std::optional(file.chosen(table.sheet));
    NameMatcher matcher(*network.people, options.stop);
    std::optional<Join> best;
    std::optional<InputError> refusal;
    for (std::size_t part = 0; part < file.parts.size(); ++part) {
        if (chosen ? part != *chosen : file.parts[part].hidden) continue;
        try {
            Join join = joinRows(
                readPeopleRows(
                    file.parts[part], table.id,
                    {{.bareSheet = network.choices.bareSheet}, options.stop, options.onProgress}),
                table.id, *network.people, matcher);
            if (!best || join.misfit() < best->misfit()) best = std::move(join);
        } catch (const InputError& error) {
            const std::string place = file.parts.size() > 1
                                          ? fmt::format("In {}: ", inQuotes(file.parts[part].name))
                                          : "";
            const std::string earlier = refusal ? refusal->what() + std::string(" ") : "";
            refusal.emplace(earlier + place + error.what(), error.key());
        }
    }
    if (!best) throw refusal.value_or(InputError("The file holds no table."));
    if (table.id.empty()) table.id = best->id;
    if (best->table.hasSheetDetails) network.choices.bareSheet = false;
    network.peopleTable = std::move(table);
    network.joined = std::make_shared<const JoinedTable>(std::move(best->table));
    return network;
}

std::string matchText(const FileNetwork& network, std::size_t listed) {
    const JoinedTable& table = *network.joined;
    const NameList& names = network.people->names;
    const std::size_t lacking = table.withoutRow.size();
    std::string text = lacking == 0
                           ? fmt::format("All {} people matched a row.", names.size())
                           : fmt::format("{} of {} people matched a row. Without a row: {}.",
                                         names.size() - lacking, names.size(),
                                         someNames(lacking, listed, [&](std::size_t i) {
                                             return names[table.withoutRow[i]];
                                         }));
    if (table.strangers.size() > 0) {
        text += fmt::format(" In the table, but not in the network: {}.",
                            someNames(table.strangers.size(), listed,
                                      [&](std::size_t i) { return table.strangers[i]; }));
    }
    if (table.repeatedRows > 0) {
        text +=
            fmt::format(" Later rows of the same person were left aside: {}.", table.repeatedRows);
    }
    return text;
}

}  // namespace groundswell
