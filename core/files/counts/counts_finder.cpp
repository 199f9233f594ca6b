#include "core/files/counts/counts_finder.h"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/files/counts/counts_headings.h"
#include "core/files/counts/day_column.h"
#include "core/import/small_table.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

bool isCountsHeader(const SheetRow& row) {
    // A title that has fallen into words, at its spaces or commas, is longer than any header.
    constexpr std::size_t mostWords = 3;
    const auto isDays = [](const std::string& cell) {
        return namesDays({cell}) && wordsIn(cell).size() <= mostWords;
    };
    const auto isFilled = [](const std::string& cell) { return !cell.empty(); };
    return std::count_if(row.cells.begin(), row.cells.end(), isFilled) > 1 &&
           std::any_of(row.cells.begin(), row.cells.end(), isDays) &&
           std::none_of(row.cells.begin(), row.cells.end(), [](const std::string& cell) {
               return cell.find_first_of("\t;") != std::string::npos || looksLikeDate(cell) ||
                      parseNumber(cell);
           });
}

HeadedRows tableOfSheet(std::string_view bytes, const std::string& sheet) {
    std::vector<SheetRow> rows = readSmallTable(bytes, sheet, isCountsHeader);
    // A title such as "Spring launch, by week" passes for a header, but has no figures beneath it.
    if (rows.size() > 1 && std::none_of(rows[1].cells.begin(), rows[1].cells.end(), hasDigit)) {
        std::vector<SheetRow> lower =
            readSmallTable(bytes, sheet, [title = rows[0].number](const SheetRow& row) {
                return row.number > title && isCountsHeader(row);
            });
        if (!lower.empty()) rows = std::move(lower);
    }
    if (!rows.empty()) return {rows[0].cells, {rows.begin() + 1, rows.end()}, rows[0].comments};

    // Headings in other words, or none: the table begins with the first row of two figures, or of a
    // date and more.
    rows = readSmallTable(bytes, sheet);
    const auto first = std::find_if(rows.begin(), rows.end(), [](const SheetRow& row) {
        return std::count_if(row.cells.begin(), row.cells.end(), hasDigit) > 1 ||
               (row.cells.size() > 1 &&
                std::any_of(row.cells.begin(), row.cells.end(), looksLikeDate));
    });
    const auto hasLoneFigure = [](const SheetRow& row) {
        return std::any_of(row.cells.begin(), row.cells.end(), [](const std::string& cell) {
            return parseNumber(cell) || looksLikeDate(cell);
        });
    };
    if (first == rows.end()) {
        throw InputError(
            R"(No counts were found. They need two columns, such as "Day" and "Reached".)");
    }
    const auto start = std::find_if(rows.begin(), first, hasLoneFigure);
    HeadedRows table{std::vector<std::string>(first->cells.size()), {start, rows.end()}};
    if (start != rows.begin() && start[-1].cells.size() >= first->cells.size()) {
        table.headings = start[-1].cells;
    } else if (std::all_of(start, rows.end(), [&](const SheetRow& row) {
                   return cellOf(row, 0).size() <= 3 && cellOf(row, 1).size() == 3 &&
                          bytes.find(fmt::format("{}", fmt::join(row.cells, ","))) !=
                              std::string_view::npos;
               })) {
        ColumnCell{first->number, fmt::format("{}", fmt::join(first->cells, ","))}.refuse(
            "may be one number. Give each count its day, under the headings \"Day\" and "
            "\"Reached\".");
    }
    return table;
}

/// A row of other words, after a gap, heads another table. Those without days are left aside.
std::vector<HeadedRows> tablesWithin(HeadedRows all, Interview& interview) {
    std::vector<HeadedRows> tables{{all.headings, {}, all.comments}};
    bool isAside = false;
    std::size_t before = all.rows.empty() ? 0 : all.rows[0].number;
    for (SheetRow& row : all.rows) {
        const bool heads = row.number > std::exchange(before, row.number) + 1 &&
                           row.cells.size() > 1 &&
                           (isAside || row.cells != tables.back().headings) &&
                           std::none_of(row.cells.begin(), row.cells.end(), hasDigit);
        if (!heads) {
            if (!isAside) tables.back().rows.push_back(std::move(row));
            continue;
        }
        isAside = !isCountsHeader(row);
        if (isAside) {
            interview.tell(
                fmt::format("The table in row {} has no days, and is not read.", row.number));
        } else {
            tables.push_back({row.cells, {}, row.comments.empty() ? all.comments : row.comments});
        }
    }
    return tables;
}

}  // namespace

HeadedRows findCountsTable(std::string_view bytes, Interview& interview) {
    std::vector<HeadedRows> tables = tablesWithin(
        inChosenSheet([&](const std::string& sheet) { return tableOfSheet(bytes, sheet); },
                      interview),
        interview);
    if (tables.size() == 1) return std::move(tables[0]);
    std::vector<std::string> options;
    options.reserve(tables.size());
    for (const HeadedRows& table : tables) {
        options.push_back(fmt::format("Read table {}, which has {}", options.size() + 1,
                                      excerpt(fmt::format("{}", fmt::join(table.headings, ", ")))));
    }
    return std::move(
        tables[interview.ask("The file holds several tables. Which has the counts?", options)]);
}

}  // namespace groundswell
