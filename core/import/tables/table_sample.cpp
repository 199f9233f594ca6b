#include "core/import/tables/table_sample.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "core/import/reading/sheet.h"
#include "core/import/reading/text_stream.h"
#include "core/import/tables/headings.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

constexpr std::size_t mostSampledRows = 300;
constexpr std::size_t mostSampledCells = 200'000;

/// 1 Mar 2024 or March 1, 2024.
bool isDateInWords(std::string_view cell) {
    const auto digits =
        std::ranges::count_if(cell, [](char each) { return each >= '0' && each <= '9'; });
    const std::size_t word = cell.find_first_not_of("0123456789 -.");
    return digits >= 4 && word < 5 && cell.find_first_of(" -") != cell.npos &&
           cell.find('@') == cell.npos && (word > 0 || cell.find(", ") != cell.npos) &&
           isOneOf(lowered(cell.substr(word, 3)),
                   "jan feb mar apr may jun jul aug sep oct nov dec");
}

/// 2024-01-31, 31.01.2024 or 1/31/24, perhaps with a time after it; or 12:30.
bool isDate(std::string_view cell) {
    if (isDateInWords(cell)) return true;
    std::string pattern(cell.substr(0, 11));
    for (char& letter : pattern) {
        if (letter >= '0' && letter <= '9') letter = '9';
    }
    for (const char* form : {"9999-99-99", "9999/99/99", "99.99.9999", "99-99-9999", "99/99/99",
                             "9/99/99", "99/9/99", "9/9/99"}) {
        if (pattern.starts_with(form)) return true;
    }
    return pattern == "99:99" || pattern == "99:99:99";
}

bool isHashName(std::string_view cell) {
    return cell.size() > 1 && cell[0] == '#' && cell[1] != ' ' && cell[1] != '#';
}

bool hasOddQuotes(std::string_view cell) {
    return std::ranges::count(cell, '"') % 2 != 0;
}

TableSample splitSample(std::string_view text, bool ended, char separator, bool hashNames) {
    TableSample sample{.separator = separator, .hashNames = hashNames};
    CellSplitter splitter(separator, hashNames);
    CellSplitter commentSplitter(separator, true);
    const auto secondIsHashName = [&](Cells cells) {
        return !hashNames && cells.size() > 1 && isHashName(cells[1]) && !cells[0].empty();
    };
    std::size_t line = 1;
    std::size_t cells = 0;
    std::size_t hashRows = 0;
    bool gap = false;
    while (sample.rows.size() < mostSampledRows &&
           (cells < mostSampledCells || sample.rows.size() < 4)) {
        const std::string_view row =
            text.substr(sample.end, splitter.takeRow(text.substr(sample.end)));
        if (row.empty()) break;
        const std::string_view comment = splitter.comment();
        if (secondIsHashName(splitter.cells()) ||
            (isHashName(comment) && commentSplitter.takeRow(row) > 0 &&
             secondIsHashName(commentSplitter.cells()))) {
            return splitSample(text, ended, separator, true);
        }
        if (!comment.empty()) {
            if (!sample.rows.empty() && isHashName(comment) &&
                comment.find(separator) != comment.npos) {
                ++hashRows;
            }
            if (sample.rows.empty() && sample.comments.size() < mostSampledRows) {
                sample.comments.emplace_back(
                    comment.substr(std::min(comment.find_first_not_of("#%/"), comment.size())));
            }
        } else if (withoutEmptyEnd(splitter.cells()).empty()) {
            gap = true;
        } else if (sample.end > 0 || !lowered(row.substr(0, 4)).starts_with("sep=")) {
            const Cells found = splitter.cells();
            sample.rows.push_back(
                {{found.begin(), found.end()},
                 line,
                 sample.end,
                 std::exchange(gap, false),
                 row[0] == '"',
                 splitter.hasStrayQuote() || std::ranges::any_of(found, hasOddQuotes)});
            cells += found.size();
        }
        line += std::ranges::count(row, '\n');
        sample.end += row.size();
    }
    // Rows that begin with an order number, such as #1001, are too many to be comments.
    if (!hashNames && separator != ' ' && hashRows > 0 && hashRows >= sample.rows.size()) {
        return splitSample(text, ended, separator, true);
    }
    sample.whole = ended && sample.end == text.size();
    return sample;
}

template <typename Test>
bool holdsForMost(const TableSample& sample, Test test) {
    const auto& rows = sample.rows;
    // The last rows are the surest to be data, not titles.
    const auto count = std::ranges::count_if(rows, test) * 2;
    return count > std::ssize(rows) ||
           (count > 0 && count == std::ssize(rows) && test(rows.back()));
}

/// Whether the first cell is itself a row, as when "1 2 0,5" or "a,b,x;y" is cut in the wrong
/// place.
bool hidesColumns(const SampleRow& row, char separator) {
    // A telephone number is written in groups too.
    if (row.quoted || row.at(0).starts_with('+')) return false;
    std::string_view first = row.at(0);
    if (std::ranges::count(first, ',') > 1 || first.ends_with(',') || first.ends_with(';') ||
        first.find(" {") != first.npos) {
        return true;
    }
    std::vector<bool> numbers;
    for (auto word = takeWord(first); !word.empty(); word = takeWord(first)) {
        numbers.push_back(parseNumber(word).has_value());
    }
    return (numbers.size() > 1 && numbers[0] && numbers[1]) ||
           (separator == ',' && numbers.size() == 3 && numbers[2] && isNumber(kindOf(row.at(1))));
}

bool hasKnownHeader(const TableSample& sample) {
    const std::size_t rows = std::min(sample.rows.size(), lowestHeaderRow);
    return std::any_of(sample.rows.begin(), sample.rows.begin() + rows, [](const SampleRow& row) {
        const auto ends = namedEnds(row.cells);
        return !row.badQuote && !row.at(0).ends_with(',') && !row.at(0).ends_with(';') &&
               ((ends && ends->certain) || namedDegreeColumns(row.cells));
    });
}

/// Whether the rows all have as many cells as the last, but for a title or two.
bool isRegular(const TableSample& sample) {
    const std::size_t cells = sample.rows.back().cells.size();
    const auto differs = [&](const SampleRow& row) { return row.cells.size() != cells; };
    const auto first = std::ranges::find_if_not(sample.rows, differs);
    return std::none_of(first, sample.rows.end(), differs) &&
           std::all_of(sample.rows.begin(), first,
                       [](const SampleRow& row) { return row.filled() == 1; }) &&
           2 * (first - sample.rows.begin()) < std::ssize(sample.rows);
}

template <typename Row>
bool namesPeopleTwice(const Row& cells) {
    const auto namesPeople = [](std::string_view cell) { return Heading(cell).namesPeople(); };
    return std::ranges::count_if(cells, namesPeople) > 1;
}

/// Whether every row fits a header of everyday words, whatever its cells may look like.
bool fitsItsHeader(const TableSample& sample) {
    const auto top =
        std::ranges::find_if(sample.rows, [](const SampleRow& row) { return row.filled() > 1; });
    return top != sample.rows.end() && isRegular(sample) && namesPeopleTwice(top->cells) &&
           !hidesColumns(*top, sample.separator);
}

/// Whether the row above the first that has several cells is a header that was left in one piece.
bool leavesHeaderWhole(const TableSample& sample, char otherSeparator) {
    CellSplitter splitter(otherSeparator);
    for (const SampleRow& row : sample.rows) {
        if (row.cells.size() > 1) break;
        const std::string line = row.cells[0] + '\n';
        splitter.takeRow(line);
        if (namesPeopleTwice(splitter.cells())) return true;
    }
    return false;
}

/// Under a heading such as "Full name", the spaces are inside the names.
bool isColumnOfNames(const TableSample& bySpaces) {
    if (bySpaces.rows.size() < 2 || bySpaces.rows[0].cells.size() > 2) return false;
    const auto& top = bySpaces.rows[0].cells;
    const Heading heading(top.size() == 1 ? top[0] : top[0] + ' ' + top[1]);
    return heading.role == Role::Person && !namedEnds(top) &&
           (top.size() == 1 || lowered(top[1]) == "name") &&
           kindOf(SampleRows(bySpaces.rows).subspan(1), 0) == CellKind::Text;
}

/// Numbers between tabs may have spaces between them further down.
bool holdsOnlyNumbers(const TableSample& sample) {
    return std::ranges::all_of(sample.rows, [](const SampleRow& row) {
        return std::ranges::all_of(row.cells, [](std::string_view cell) {
            const auto isDigits = [](std::string_view word) {
                return parseNumber(word).has_value();
            };
            if (!isDigits(takeWord(cell))) return false;
            return trimmed(cell).empty() || isDigits(takeWord(cell));
        });
    });
}

}  // namespace

CellKind kindOf(std::string_view cell) {
    if (cell.empty()) return CellKind::Empty;
    if (const auto number = sheetNumber(cell)) {
        return *number == std::floor(*number) ? CellKind::Whole : CellKind::Fraction;
    }
    return isDate(cell) ? CellKind::Date : CellKind::Text;
}

std::size_t SampleRow::width() const {
    std::size_t width = cells.size();
    while (width > 0 && cells[width - 1].empty()) --width;
    return width;
}

std::size_t SampleRow::filled() const {
    return cells.size() - std::ranges::count(cells, "");
}

CellKind kindOf(SampleRows rows, std::size_t column) {
    std::array<std::size_t, cellKinds> counts{};
    for (const SampleRow& row : rows) ++counts[static_cast<int>(kindOf(row.at(column)))];
    const auto count = [&](CellKind kind) { return counts[static_cast<int>(kind)]; };
    const std::size_t numbers = count(CellKind::Whole) + count(CellKind::Fraction);
    if (count(CellKind::Empty) == rows.size()) return CellKind::Empty;
    if (numbers > count(CellKind::Text) + count(CellKind::Date)) {
        return count(CellKind::Fraction) > 0 ? CellKind::Fraction : CellKind::Whole;
    }
    return count(CellKind::Date) > count(CellKind::Text) ? CellKind::Date : CellKind::Text;
}

NameSet namesIn(SampleRows rows, std::size_t column) {
    NameSet names;
    for (const SampleRow& row : rows) names.insert(row.at(column));
    names.erase("");
    return names;
}

std::size_t sharedCount(const NameSet& left, const NameSet& right) {
    return std::ranges::count_if(left, [&](std::string_view name) { return right.contains(name); });
}

bool countsRows(SampleRows rows, std::size_t column) {
    std::size_t expected = !rows.empty() && rows[0].at(column) == "0" ? 0 : 1;
    return std::ranges::all_of(
        rows, [&](const SampleRow& row) { return row.at(column) == std::to_string(expected++); });
}

TableSample sampleTable(std::string_view text, bool ended, const ImportChoices& choices) {
    std::optional<char> separator = choices.separator;
    if (!separator && text.size() > 5 && lowered(text.substr(0, 4)) == "sep=" && text[5] == '\n' &&
        text[4] != '"' && text[4] != '\n') {
        separator = text[4];
    }
    if (separator) return splitSample(text, ended, *separator, false);

    // The rarer a sign is inside names, the likelier that it separates them.
    std::optional<TableSample> best;
    for (const char candidate : {'\t', ';', '|', ','}) {
        if (text.find(candidate) == text.npos) continue;
        TableSample sample = splitSample(text, ended, candidate, false);
        if (hasKnownHeader(sample)) return sample;
        const auto fits = [&](const SampleRow& row) {
            return row.cells.size() > 1 && !row.badQuote && !hidesColumns(row, candidate);
        };
        // In lists of contacts, most rows may be one name alone.
        const bool lists =
            choices.layout == TableLayout::Lists && (std::ranges::any_of(sample.rows, fits) ||
                                                     text.find(candidate, sample.end) != text.npos);
        // But a rare sign may also stand between several names in one cell.
        const bool better = !best || (!lists && !sample.rows.empty() && isRegular(sample) &&
                                      (!isRegular(*best) || leavesHeaderWhole(*best, candidate)));
        if (better && (lists || holdsForMost(sample, fits) || fitsItsHeader(sample))) {
            best = std::move(sample);
        }
    }
    if (best && (best->separator != '\t' || !holdsOnlyNumbers(*best))) return std::move(*best);
    TableSample bySpaces = splitSample(text, ended, ' ', false);
    return isColumnOfNames(bySpaces) ? splitSample(text, ended, ',', false) : bySpaces;
}

}  // namespace groundswell
