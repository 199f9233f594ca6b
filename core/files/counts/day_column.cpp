#include "core/files/counts/day_column.h"

#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/format.h>

#include "core/import/reading/question.h"
#include "core/import/reading/sheet.h"
#include "core/support/date_text.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

constexpr double daysOfWeek = 7;

/// What a date's cell holds, before it is known which number is what.
struct WrittenDate {
    std::vector<int> numbers;
    bool yearFirst = false;
    int namedMonth = 0;  ///< From 1.
};

/// From 1, or 0 if the word is not the start of one of the names.
template <std::size_t Size>
int placeOfName(const std::string& word, const std::array<std::string_view, Size>& names) {
    constexpr std::size_t shortest = 3;
    for (std::size_t i = 0; i < Size; ++i) {
        if (word.size() >= shortest && names[i].starts_with(word)) return static_cast<int>(i) + 1;
    }
    return 0;
}

/// 20270308, perhaps with the hour and the minute after it.
std::optional<WrittenDate> compactDate(std::string_view cell) {
    const bool fits = (cell.size() == 8 || cell.size() == 10 || cell.size() == 12) &&
                      cell.starts_with("20") &&
                      cell.find_first_not_of("0123456789") == std::string_view::npos;
    if (!fits) return {};
    const auto part = [&](std::size_t from, std::size_t length) {
        return static_cast<int>(parseNumber(cell.substr(from, length)).value_or(0));
    };
    if (part(4, 2) < 1 || part(4, 2) > 12 || part(6, 2) < 1 || part(6, 2) > 31) return {};
    return WrittenDate{{part(0, 4), part(4, 2), part(6, 2)}, true};
}

std::optional<WrittenDate> writtenDate(std::string_view cell) {
    constexpr std::array<std::string_view, 12> months{
        "january", "february", "march",     "april",   "may",      "june",
        "july",    "august",   "september", "october", "november", "december"};
    constexpr std::array<std::string_view, 7> weekdays{
        "monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"};
    constexpr std::array<std::string_view, 7> fillers{"st", "nd", "rd", "th", "of", "t", "at"};
    if (const std::size_t colon = cell.find(':'); colon != std::string_view::npos) {
        cell = cell.substr(0, cell.substr(0, colon).find_last_not_of("0123456789") + 1);
    }
    if (auto compact = compactDate(trimmed(cell))) return compact;
    WrittenDate date;
    for (const std::string& word : wordsIn(cell)) {
        if (const auto number = parseNumber(word); number && word.size() <= 4) {
            if (word.size() == 3) return {};  // thousands, as in 3,000.50
            if (date.numbers.empty()) date.yearFirst = word.size() == 4;
            date.numbers.push_back(static_cast<int>(*number));
        } else if (const int month = placeOfName(word, months); month > 0 && date.namedMonth == 0) {
            date.namedMonth = month;
        } else if (placeOfName(word, weekdays) == 0 &&
                   std::find(fillers.begin(), fillers.end(), word) == fillers.end()) {
            return {};
        }
    }
    const std::size_t parts = date.numbers.size() + (date.namedMonth > 0 ? 1 : 0);
    // Without a year, "8.3" is a number of days, but "8/3" and "8.3." are dates.
    const bool yearless = parts == 2 && !date.yearFirst &&
                          (date.namedMonth > 0 || cell.find('/') != std::string_view::npos ||
                           std::count(cell.begin(), cell.end(), '.') == 2);
    if (parts != 3 && !yearless) return {};
    return date;
}

/// Days from the start to the end of that date. Empty if the calendar has no such date.
std::optional<double> daysUntil(const WrittenDate& written, bool dayFirst, const Display& display) {
    using namespace std::chrono;
    std::vector<int> numbers = written.numbers;
    if (written.namedMonth > 0) {
        numbers.insert(numbers.begin() + 1, written.namedMonth);
    } else if (!written.yearFirst && !dayFirst) {
        std::swap(numbers[0], numbers[1]);
    }
    if (written.yearFirst) std::swap(numbers[0], numbers[2]);
    if (numbers[0] > 31 || numbers[1] > 12) return {};
    const auto inYear = [&](int number) -> std::optional<double> {
        const year_month_day date{year(number), month(numbers[1]), day(numbers[0])};
        if (!date.ok()) return {};
        return static_cast<double>((sys_days(date) - sys_days(*display.startDate)).count() + 1);
    };
    if (numbers.size() == 3) return inYear(numbers[2] < 100 ? 2000 + numbers[2] : numbers[2]);
    const int startYear = static_cast<int>(display.startDate->year());
    const std::optional<double> nextYear = inYear(startYear + 1);
    const std::optional<double> sameYear = inYear(startYear);
    return sameYear < 0.0 && nextYear && *nextYear <= display.days ? nextYear : sameYear;
}

struct DateReading {
    std::vector<double> days;  ///< Up to the first cell that is no date in this order.
    bool withinCampaign = true;
};

DateReading dateReading(const CountsColumn& column, bool dayFirst, const Display& display) {
    DateReading reading;
    for (const ColumnCell& cell : column.cells) {
        const std::optional<WrittenDate> written = writtenDate(cell.text);
        const auto days = written ? daysUntil(*written, dayFirst, display) : std::nullopt;
        if (!days) break;
        reading.days.push_back(*days);
        reading.withinCampaign &= *days >= 0 && *days <= std::ceil(display.days);
    }
    return reading;
}

std::vector<double> readDates(const CountsColumn& column, const Display& display,
                              Interview& interview) {
    if (!display.startDate) {
        column.cells[0].refuse(
            "is a date, but the campaign has no start date. Give it one, or number the days.");
    }
    const std::array readings{dateReading(column, true, display),
                              dateReading(column, false, display)};
    const std::size_t further = readings[1].days.size() > readings[0].days.size() ? 1 : 0;
    const std::vector<double>& days = readings[further].days;
    if (days.size() < column.cells.size()) {
        column.cells[days.size()].refuse("is not a date. Write it like 2027-03-08.");
    }
    const std::vector<double>& other = readings[1 - further].days;
    if (other.size() < days.size() || other == days) return days;

    const std::size_t doubtful =
        std::mismatch(days.begin(), days.end(), other.begin()).first - days.begin();
    const ColumnCell& cell = column.cells[doubtful];
    const auto meaning = [&](std::size_t order) {
        const std::chrono::days gone(static_cast<int>(readings[order].days[doubtful]) - 1);
        return isoDateText(std::chrono::sys_days(*display.startDate) + gone);
    };
    if (readings[0].withinCampaign != readings[1].withinCampaign) {
        const std::size_t order = readings[0].withinCampaign ? 0 : 1;
        interview.tell(fmt::format("{} is read as {}, since only that order fits the campaign.",
                                   inQuotes(cell.text), meaning(order)));
        return readings[order].days;
    }
    const std::size_t order =
        interview.ask(fmt::format("Which date is {} in row {}?", inQuotes(cell.text), cell.row),
                      {fmt::format("{}: the day comes first", meaning(0)),
                       fmt::format("{}: the month comes first", meaning(1))});
    return readings[order].days;
}

/// "14", "Day 14", "W2" or "2 weeks".
struct NumberedPeriod {
    double number = 0;
    std::optional<double> length;  ///< In days, if the cell says.
};

NumberedPeriod numberedPeriod(const ColumnCell& cell) {
    constexpr std::array<std::pair<std::string_view, double>, 7> units{{{"days", 1},
                                                                        {"day", 1},
                                                                        {"d", 1},
                                                                        {"weeks", daysOfWeek},
                                                                        {"week", daysOfWeek},
                                                                        {"wk", daysOfWeek},
                                                                        {"w", daysOfWeek}}};
    const std::string text = lowered(cell.text);
    std::string_view digits = trimmed(std::string_view(text).substr(0, text.find('(')));
    NumberedPeriod period;
    for (const auto& [name, length] : units) {
        if (!digits.starts_with(name) && !digits.ends_with(name)) continue;
        digits =
            digits.substr(digits.starts_with(name) ? name.size() : 0, digits.size() - name.size());
        period.length = length;
        break;
    }
    const std::optional<double> number = sheetNumber(trimmed(digits));
    if (!number || digits.ends_with('%')) cell.refuse("is not a day, a week or a date.");
    period.number = *number;
    return period;
}

/// The length in days of what a bare number counts.
double periodOf(const CountsColumn& column, double lastNumber, const Display& display,
                Interview& interview) {
    const bool days = column.heading.hasAny({"day", "days"});
    const bool weeks = column.heading.hasAny({"week", "weeks", "wk"});
    if (days != weeks) return weeks ? daysOfWeek : 1;
    if (column.heading.hasAny({"month", "months", "year", "hour", "minute"})) {
        throw InputError(fmt::format("Counts by {} cannot be used. Export them by day or by week.",
                                     inQuotes(column.heading.text)));
    }
    if (column.heading.hasAny({"date"})) {
        column.cells[0].refuse("is not a date. Write it like 2027-03-08.");
    }
    if (lastNumber > std::ceil(display.days / daysOfWeek)) return 1;
    const ColumnCell& cell = column.cells.back();
    const std::size_t answer =
        interview.ask(fmt::format("Is {} in row {} a day or a week of the campaign?",
                                  inQuotes(cell.text), cell.row),
                      {"A day", "A week"});
    return answer == 0 ? 1 : daysOfWeek;
}

/// Analytics tools count "Nth day" and "Nth week" from 0 at the start of the report, which a
/// comment gives. This is how many days of the campaign had passed by then.
double daysBeforeReport(const CountsColumn& column, const Display& display, Interview& interview) {
    for (const std::string& word : wordsIn(column.comments)) {
        const std::optional<WrittenDate> written = compactDate(word);
        if (!written || !display.startDate) continue;
        if (const std::optional<double> days = daysUntil(*written, true, display)) return *days - 1;
    }
    interview.tell(
        fmt::format("{} counts from 0, and is taken to begin on the campaign's first day.",
                    inQuotes(column.heading.text)));
    return 0;
}

std::vector<double> readNumberedDays(const CountsColumn& column, const Display& display,
                                     Interview& interview) {
    std::vector<NumberedPeriod> periods;
    double lastNumber = 0;
    for (const ColumnCell& cell : column.cells) {
        periods.push_back(numberedPeriod(cell));
        lastNumber = std::max(lastNumber, periods.back().number);
    }
    const bool fromZero = column.heading.hasAny({"nth"});
    const double before = fromZero ? daysBeforeReport(column, display, interview) : 0;
    std::optional<double> bareLength;
    std::vector<double> days;
    for (const NumberedPeriod& period : periods) {
        if (!period.length && !bareLength) {
            bareLength = periodOf(column, lastNumber, display, interview);
        }
        const double length = period.length ? *period.length : *bareLength;
        const double end = before + (period.number + (fromZero ? 1 : 0)) * length;
        // The last week may be a short one.
        days.push_back(end - length < display.days ? std::min(end, display.days) : end);
    }
    return days;
}

}  // namespace

bool looksLikeDate(std::string_view cell) {
    return writtenDate(cell).has_value();
}

std::vector<double> readDays(const CountsColumn& column, const Display& display,
                             Interview& interview) {
    if (!looksLikeDate(column.cells[0].text)) return readNumberedDays(column, display, interview);
    std::vector<double> days = readDates(column, display, interview);
    if (column.holdsMoments) return days;
    // A week's figures are often filed under its first day, and no count is due on the very first.
    const bool weekly =
        column.heading.hasAny({"week", "wk", "w", "from", "start"}) ||
        (days.front() != days.back() && std::all_of(days.begin(), days.end(), [](double day) {
             return std::fmod(day, daysOfWeek) == 1;
         }));
    const ColumnCell& cell = column.cells[0];
    if (weekly && !column.heading.hasAny({"end", "ending", "ended", "to"}) &&
        interview.ask(fmt::format("When was the count for {} in row {} taken?", inQuotes(cell.text),
                                  cell.row),
                      {"At the end of that day", "At the end of the week that starts then"}) == 1) {
        for (double& day : days) {
            if (day <= display.days) day = std::min(day + daysOfWeek - 1, display.days);
        }
    }
    return days;
}

}  // namespace groundswell
