#include "core/files/people_file.h"

#include <algorithm>
#include <cmath>
#include <iterator>

#include <fmt/format.h>

#include "core/support/cancellation.h"
#include "core/support/date_text.h"
#include "core/support/json_syntax.h"
#include "core/support/text.h"

namespace groundswell {

namespace {

/// A number only if a spreadsheet would keep all that the text says: not 007, +44 or a long id.
Cell typedCell(std::string_view text) {
    constexpr std::size_t mostDigits = 15;
    if (const auto date = parseIsoDate(text)) return *date;
    if (const auto time = parseIsoTime(text)) return *time;
    const std::string_view digits = text.substr(text.starts_with('-') ? 1 : 0);
    const bool padded = digits.size() > 1 && digits[0] == '0' && digits[1] != '.';
    const bool plain = digits.find_first_not_of("0123456789.") == digits.npos &&
                       std::min(digits.find('.'), digits.size()) <= mostDigits;
    const auto number = plain && !padded ? parseNumber(text) : std::nullopt;
    return number ? Cell(*number) : Cell(std::string(text));
}

/// Parallel to the column's values. Where many are text, as postcodes may be, so are all.
std::vector<Cell> cellsOf(const PeopleColumn& column) {
    std::vector<Cell> cells;
    std::size_t codes = 0;
    for (std::size_t i = 0; i < column.values.size(); ++i) {
        const bool isText =
            std::holds_alternative<std::string>(cells.emplace_back(typedCell(column.values[i])));
        codes += isText && column.values[i].find_first_of("0123456789") != std::string_view::npos
                     ? 1
                     : 0;
    }
    for (std::size_t i = 0; 20 * codes > cells.size() && i < cells.size(); ++i) {
        cells[i] = std::string(column.values[i]);
    }
    return cells;
}

double toDecimals(double value, int decimals) {
    const double scale = std::pow(10, decimals);
    return std::round(value * scale) / scale;
}

}  // namespace

std::string peopleJson(const PeopleList& list, std::span<const Person> people,
                       std::optional<int> bestCount) {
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
    text +=
        bestCount ? fmt::format("\n  ],\n  \"best_count\": {}\n}}\n", *bestCount) : "\n  ]\n}\n";
    return text;
}

Table peopleTable(const PeopleList& list, std::span<const Person> people,
                  const std::stop_token& stop) {
    Table table{{"name", "group", "contacts", "influence", "chance", "ambassador", "group_name"}};
    PeopleColumns columns = list.columns();
    for (const auto& ids : idColumnsOf(list.network())) {
        const auto isSame = [&](const auto& each) { return each->name == ids->name; };
        if (std::none_of(columns.begin(), columns.end(), isSame)) columns.push_back(ids);
    }
    std::vector<std::vector<Cell>> values;
    for (const auto& column : columns) {
        values.push_back(cellsOf(*column));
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
        row.insert(row.end(),
                   {list.name(person), static_cast<double>(list.group(person) + 1),
                    static_cast<double>(list.contacts(person)),
                    toDecimals(list.influence(person), 2), toDecimals(list.chance(person), 3),
                    list.isAmbassador(person) ? "true" : "false", list.groupName(person)});
        for (std::size_t i = 0; i < columns.size(); ++i) {
            const std::uint32_t value = columns[i]->valueOf[person];
            row.push_back(value == PeopleColumn::none ? Cell() : values[i][value]);
        }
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
