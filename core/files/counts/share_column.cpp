#include "core/files/counts/share_column.h"

#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/format.h>

#include "core/import/reading/question.h"
#include "core/scenario/money_text.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

enum class CountUnit { Unstated, People, Percent, Share };

struct WrittenCount {
    double number = 0;
    CountUnit unit = CountUnit::Unstated;
    bool operator==(const WrittenCount&) const = default;
};

/// The digits of "1,250,000" or "12,50,000". Empty if a mark stands where no thousands end.
std::optional<std::string> withoutThousandsMarks(std::string_view whole, char mark) {
    std::string digits;
    for (bool first = true;; first = false) {
        const std::size_t end = whole.find_first_of(std::string{mark, ' ', '\''});
        const std::string_view group = whole.substr(0, end);
        digits += group;
        if (end == std::string_view::npos) {
            return first || group.size() == 3 ? std::optional(digits) : std::nullopt;
        }
        if (group.size() < (first ? 1U : 2U) || group.size() > 3 || digits[0] == '0') return {};
        whole.remove_prefix(end + 1);
    }
}

std::optional<WrittenCount> writtenCount(const std::string& cell, char decimalMark) {
    std::string plain = lowered(cell);
    // No-break, narrow and thin spaces, and the curly apostrophe, all set thousands apart.
    for (const std::string_view mark : {"\u00a0", "\u202f", "\u2009", "\u2019"}) {
        for (auto at = plain.find(mark); at != std::string::npos; at = plain.find(mark, at)) {
            plain.replace(at, mark.size(), " ");
        }
    }
    std::string_view text = trimmed(plain);
    const auto drops = [&](std::string_view ending) {
        const bool found = text.ends_with(ending);
        if (found) text = trimmed(text.substr(0, text.size() - ending.size()));
        return found;
    };
    CountUnit unit = drops("people") ? CountUnit::People : CountUnit::Unstated;
    double factor = 1;
    if (drops("%")) {
        unit = CountUnit::Percent;
    } else if (drops("k")) {
        unit = CountUnit::People;
        factor = 1000;
    }
    if (text.starts_with('+')) text.remove_prefix(1);
    const std::size_t point = text.find(decimalMark);
    auto digits = withoutThousandsMarks(text.substr(0, point), decimalMark == '.' ? ',' : '.');
    if (!digits) return {};
    if (point != std::string_view::npos) digits->append(".").append(text.substr(point + 1));
    const std::optional<double> number = parseNumber(*digits);
    if (!number) return {};
    return WrittenCount{*number * factor, unit};
}

/// Up to the first cell that is no number with this decimal mark.
std::vector<WrittenCount> writtenCounts(const CountsColumn& column, char decimalMark) {
    std::vector<WrittenCount> counts;
    for (const ColumnCell& cell : column.cells) {
        const std::optional<WrittenCount> count = writtenCount(cell.text, decimalMark);
        if (!count) break;
        counts.push_back(*count);
    }
    return counts;
}

bool namesShares(const CountsHeading& heading) {
    return heading.hasAny({"%", "percent", "percentage", "pct", "share", "fraction"});
}

/// Settles whether "9.000" is nine or nine thousand.
std::vector<WrittenCount> readNumbers(const CountsColumn& column, const Scenario& scenario,
                                      Interview& interview) {
    std::array readings{writtenCounts(column, '.'), writtenCounts(column, ',')};
    if (readings[1].size() > readings[0].size()) std::swap(readings[0], readings[1]);
    if (readings[0].size() < column.cells.size()) {
        const ColumnCell& cell = column.cells[readings[0].size()];
        cell.refuse(writtenCount(cell.text, '.') || writtenCount(cell.text, ',')
                        ? "uses points and commas otherwise than the rows above it."
                        : "is not a number of people or a share.");
    }
    if (readings[1].size() < readings[0].size() || readings[0] == readings[1]) return readings[0];

    const std::size_t doubtful =
        std::mismatch(readings[0].begin(), readings[0].end(), readings[1].begin()).first -
        readings[0].begin();
    if (readings[0][doubtful].number < readings[1][doubtful].number) {
        std::swap(readings[0], readings[1]);
    }
    const auto& [thousands, decimals] = readings;
    const ColumnCell& cell = column.cells[doubtful];
    if (thousands[doubtful].unit == CountUnit::Percent || namesShares(column.heading)) {
        return decimals;
    }
    const double large = thousands[doubtful].number;
    const double asDecimal = decimals[doubtful].number;
    const Display& display = scenario.display;
    if (asDecimal < display.people(scenario.initialReach) && large <= display.population) {
        if (cell.text != countText(large)) {
            interview.tell(
                fmt::format("{} is read as {} people.", inQuotes(cell.text), countText(large)));
        }
        return thousands;
    }
    return readings[interview.ask(
        fmt::format("Which number is {} in row {}?", inQuotes(cell.text), cell.row),
        {numberText(large), numberText(asDecimal)})];
}

/// What the numbers are that have no unit of their own. There must be one.
CountUnit unitOfBare(const CountsColumn& column, const std::vector<WrittenCount>& counts,
                     Interview& interview) {
    const ColumnCell* example = nullptr;
    double largest = 0;
    bool whole = true;
    bool besidePercentages = false;
    for (std::size_t i = 0; i < counts.size(); ++i) {
        besidePercentages |= counts[i].unit == CountUnit::Percent;
        if (counts[i].unit != CountUnit::Unstated) continue;
        whole &= counts[i].number == std::floor(counts[i].number);
        if (!example || counts[i].number > largest) example = &column.cells[i];
        largest = std::max(largest, counts[i].number);
    }
    const bool shares = namesShares(column.heading);
    if (largest > 100 || largest == 0 || (whole && !shares && !besidePercentages)) {
        return shares ? CountUnit::Percent : CountUnit::People;
    }
    if (shares && largest > 1) return CountUnit::Percent;
    if (column.heading.hasAny({"share", "fraction"}) && !column.heading.hasAny({"%", "percent"})) {
        return CountUnit::Share;
    }
    // A workbook holds 3.6% as 0.036, so even a heading with "%" does not settle it.
    const bool isFraction = largest <= 1;
    const std::size_t answer =
        interview.ask(fmt::format("What is {} in row {}?", inQuotes(example->text), example->row),
                      {isFraction ? fmt::format("{:.6g}% of the audience", 100 * largest)
                                  : fmt::format("{:.6g} people", largest),
                       fmt::format("{:.6g}% of the audience", largest)});
    if (answer == 1) return CountUnit::Percent;
    return isFraction ? CountUnit::Share : CountUnit::People;
}

}  // namespace

std::vector<double> readShares(const CountsColumn& column, const Scenario& scenario,
                               Interview& interview) {
    const std::vector<WrittenCount> counts = readNumbers(column, scenario, interview);
    for (std::size_t i = 0; i < counts.size(); ++i) {
        if (counts[i].number < 0) column.cells[i].refuse("is fewer than nobody.");
    }
    std::optional<CountUnit> bare;
    std::vector<double> shares;
    for (const WrittenCount& count : counts) {
        const bool isBare = count.unit == CountUnit::Unstated;
        if (isBare && !bare) bare = unitOfBare(column, counts, interview);
        switch (isBare ? *bare : count.unit) {
            case CountUnit::Percent: shares.push_back(count.number / 100); break;
            case CountUnit::Share: shares.push_back(count.number); break;
            default: shares.push_back(count.number / scenario.display.population);
        }
    }
    return shares;
}

double readSum(const ColumnCell& cell) {
    const std::size_t first = cell.text.find_first_of("-0123456789");
    const std::size_t last = cell.text.find_last_of("0123456789k");
    const std::string number =
        first <= last && last != std::string::npos ? cell.text.substr(first, last + 1 - first) : "";
    const std::optional<WrittenCount> withPoint = writtenCount(number, '.');
    const std::optional<WrittenCount> withComma = writtenCount(number, ',');
    if (!withPoint && !withComma) cell.refuse("is not a sum of money.");
    if (number.starts_with('-') || cell.text.starts_with('(')) cell.refuse("is less than nothing.");
    return std::max(withPoint.value_or(WrittenCount{}).number,
                    withComma.value_or(WrittenCount{}).number);
}

}  // namespace groundswell
