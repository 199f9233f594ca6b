#include "core/files/people_file.h"

#include <algorithm>
#include <iterator>

#include <fmt/format.h>

#include "core/support/cancellation.h"
#include "core/support/json_syntax.h"

namespace groundswell {

std::string peopleJson(const PeopleList& list, std::span<const Person> people) {
    // A line at a time, since a tree of a million objects would take a gigabyte.
    std::string text = "{\n  \"people\": [";
    for (const Person& person : people) {
        fmt::format_to(std::back_inserter(text),
                       R"({}{{"name": {}, "group": {}, "contacts": {}, "influence": {}, )"
                       R"("chance": {}, "ambassador": {}}})",
                       &person == people.data() ? "\n    " : ",\n    ",
                       Json(list.name(person)).dump(-1, ' ', false, Json::error_handler_t::replace),
                       list.group(person) + 1, list.contacts(person), list.influence(person),
                       list.chance(person), list.isAmbassador(person));
    }
    text += "\n  ]\n}\n";
    return text;
}

Table peopleTable(const PeopleList& list, std::span<const Person> people,
                  const std::stop_token& stop) {
    Table table{{"name", "group", "contacts", "influence", "chance", "ambassador", "group_name"}};
    for (const auto& column : list.columns()) {
        // Whoever reads the table by its headings must not get the user's "group" for ours.
        std::string heading = column->name;
        while (std::find(table[0].begin(), table[0].end(), Cell(heading)) != table[0].end()) {
            heading += " (yours)";
        }
        table[0].emplace_back(std::move(heading));
    }
    table.reserve(people.size() + 1);
    for (const Person person : people) {
        throwIfCancelled(stop);
        std::vector<Cell>& row = table.emplace_back();
        row.reserve(table[0].size());
        row.insert(row.end(), {list.name(person), static_cast<double>(list.group(person) + 1),
                               static_cast<double>(list.contacts(person)), list.influence(person),
                               list.chance(person), list.isAmbassador(person) ? "true" : "false",
                               list.groupName(person)});
        for (const auto& column : list.columns()) row.emplace_back(std::string(column->at(person)));
    }
    return table;
}

std::vector<Worksheet> peopleWorkbook(Table table) {
    constexpr std::size_t rowsInASheet = 1 << 20;
    std::vector<Worksheet> sheets;
    const auto addSheet = [&] {
        using enum NumberFormat;
        sheets.push_back({sheets.empty() ? "People" : fmt::format("People {}", sheets.size() + 1),
                          {table[0]},
                          {General, Whole, Whole, Money, Share}});
    };
    addSheet();
    for (auto row = table.begin() + 1; row != table.end(); ++row) {
        if (sheets.back().table.size() == rowsInASheet) addSheet();
        sheets.back().table.push_back(std::move(*row));
    }
    return sheets;
}

}  // namespace groundswell
