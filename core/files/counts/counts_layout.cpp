#include "core/files/counts/counts_layout.h"

#include <algorithm>
#include <functional>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/files/counts/day_column.h"
#include "core/import/reading/question.h"
#include "core/import/small_table.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

bool hasDigit(std::string_view text) {
    return text.find_first_of("0123456789") != std::string_view::npos;
}

bool namesCounts(const CountsHeading& heading) {
    return heading.hasAny({"count", "counts", "counted", "reach", "reached", "heard", "people",
                           "aware", "total", "cumulative", "new", "share", "percent", "%"});
}

bool namesDays(const CountsHeading& heading) {
    return heading.hasAny({"day", "days", "week", "weeks", "wk", "date", "when", "period"}) &&
           !hasDigit(heading.text) && !namesCounts(heading);
}

/// Money, or what was only expected.
bool namesSomethingElse(const CountsHeading& heading) {
    return heading.hasAny({"spend", "spent", "cost", "money", "budget", "paid", "offer", "offered",
                           "reward", "rewards", "forecast", "plan", "planned", "expected", "target",
                           "goal"});
}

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

std::string_view cellOf(const SheetRow& row, std::size_t column) {
    return column < row.cells.size() ? std::string_view(row.cells[column]) : std::string_view();
}

/// A table's rows, beneath headings that are empty if it has none.
struct HeadedRows {
    std::vector<std::string> headings;
    std::vector<SheetRow> rows;
};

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
    if (!rows.empty()) return {rows[0].cells, {rows.begin() + 1, rows.end()}};

    // Headings in other words, or none: the table begins with the first row of two figures.
    rows = readSmallTable(bytes, sheet);
    const auto first = std::find_if(rows.begin(), rows.end(), [](const SheetRow& row) {
        return std::count_if(row.cells.begin(), row.cells.end(), hasDigit) > 1;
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

HeadedRows chosenTable(std::string_view bytes, Interview& interview) {
    try {
        return tableOfSheet(bytes, {});
    } catch (const ImportQuestion& question) {
        std::vector<std::string> options;
        for (const Answer& answer : question.answers()) {
            if (answer.choices.sheet.empty()) throw;
            options.push_back(answer.meaning);
        }
        if (options.empty()) throw;
        const std::size_t chosen = interview.ask(question.what(), options);
        return tableOfSheet(bytes, question.answers()[chosen].choices.sheet);
    }
}

/// The columns that may hold something, narrowed down until one is left.
class Candidates {
public:
    /// Starts with every column that holds a figure.
    explicit Candidates(const HeadedRows& table) : m_table(table) {
        for (std::size_t column = 0; column < table.headings.size(); ++column) {
            if (!firstFigure(column).empty()) m_columns.push_back(column);
        }
    }

    const std::vector<std::size_t>& columns() const { return m_columns; }
    CountsHeading heading(std::size_t column) const { return {m_table.headings[column]}; }
    std::string name(std::size_t column) const {
        const std::string& text = m_table.headings[column];
        return text.empty() ? fmt::format("column {}", column + 1) : inQuotes(text);
    }
    std::string_view firstFigure(std::size_t column) const {
        for (const SheetRow& row : m_table.rows) {
            if (hasDigit(cellOf(row, column))) return cellOf(row, column);
        }
        return {};
    }

    void drop(const std::function<bool(std::size_t)>& isUnfit) {
        std::erase_if(m_columns, isUnfit);
    }
    /// Keeps those that are likely, if any are.
    void prefer(const std::function<bool(std::size_t)>& isLikely) {
        if (std::any_of(m_columns.begin(), m_columns.end(), isLikely)) drop(std::not_fn(isLikely));
    }

    std::size_t choose(std::string_view content, Interview& interview) const {
        constexpr std::size_t mostOffered = 12;
        if (m_columns.empty()) throw InputError(fmt::format("No column holds {}.", content));
        if (m_columns.size() == 1) return m_columns[0];
        std::vector<std::string> options;
        for (std::size_t i = 0; i < std::min(m_columns.size(), mostOffered); ++i) {
            options.push_back(fmt::format("Read {}, which begins with {}", name(m_columns[i]),
                                          excerpt(firstFigure(m_columns[i]))));
        }
        return m_columns[interview.ask(fmt::format("Which column holds {}?", content), options)];
    }

private:
    const HeadedRows& m_table;
    std::vector<std::size_t> m_columns;
};

std::size_t columnOfDays(const HeadedRows& table, const Display& display, Interview& interview) {
    Candidates days(table);
    const auto holdsDates = [&](std::size_t at) { return looksLikeDate(days.firstFigure(at)); };
    days.prefer([&](std::size_t at) { return namesDays(days.heading(at)) || holdsDates(at); });
    days.prefer([&](std::size_t at) { return !days.heading(at).hasAny({"from", "start"}); });
    days.prefer([&](std::size_t at) { return holdsDates(at) == display.startDate.has_value(); });
    days.prefer([&](std::size_t at) { return !days.heading(at).hasAny({"week", "wk"}); });
    if (days.columns().size() == 2 && !namesDays(days.heading(days.columns()[0])) &&
        !namesCounts(days.heading(days.columns()[0]))) {
        return days.columns()[0];
    }
    return days.choose("the days", interview);
}

std::size_t columnOfCounts(const HeadedRows& table, std::size_t days, Interview& interview) {
    Candidates counts(table);
    counts.drop([&](std::size_t at) {
        return at == days || namesDays(counts.heading(at)) || looksLikeDate(counts.firstFigure(at));
    });
    const std::vector<std::size_t> figures = counts.columns();
    counts.drop([&](std::size_t at) { return namesSomethingElse(counts.heading(at)); });
    counts.prefer([&](std::size_t at) { return namesCounts(counts.heading(at)); });
    const std::size_t chosen = counts.choose("the counts", interview);
    if (figures.size() > 1) {
        interview.tell(fmt::format("The counts come from {}. The other figures are not read.",
                                   counts.name(chosen)));
    }
    return chosen;
}

}  // namespace

CountsLayout findCounts(std::string_view bytes, const Display& display, Interview& interview) {
    const HeadedRows table = chosenTable(bytes, interview);
    for (const SheetRow& row : table.rows) {
        if (row.cells.size() <= table.headings.size()) continue;
        throw InputError(fmt::format(
            "Row {} has {} cells, but the table has {} columns. Write 9,000 as 9000, or in quotes.",
            row.number, row.cells.size(), table.headings.size()));
    }
    const std::size_t days = columnOfDays(table, display, interview);
    const std::size_t counts = columnOfCounts(table, days, interview);
    CountsLayout layout{{{table.headings[days]}}, {{table.headings[counts]}}};
    std::vector<std::size_t> leftOut;
    for (const SheetRow& row : table.rows) {
        const std::string day(cellOf(row, days));
        const std::string count(cellOf(row, counts));
        const bool isSum = CountsHeading{row.cells[0]}.hasAny({"total", "totals", "sum"});
        if (count.empty() || count == "-" || count == "–" || isSum || row.cells == table.headings) {
            leftOut.push_back(row.number);
            continue;
        }
        if (day.empty()) ColumnCell{row.number, count}.refuse("has no day beside it.");
        layout.days.cells.push_back({row.number, day});
        layout.counts.cells.push_back({row.number, count});
    }
    if (layout.counts.cells.empty()) throw InputError("No row has both a day and a count.");
    if (leftOut.size() == 1) {
        interview.tell(fmt::format("Row {} holds no day's count, and is left out.", leftOut[0]));
    } else if (!leftOut.empty()) {
        interview.tell(fmt::format("{} rows hold no day's count and are left out, from row {} on.",
                                   leftOut.size(), leftOut[0]));
    }
    return layout;
}

}  // namespace groundswell
