#include "app/cli/plain_text.h"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "core/support/date_text.h"
#include "core/support/text.h"

namespace groundswell::cli {

std::string peopleText(const Display& display, double share) {
    return countText(display.people(share));
}

std::string peoplePhrase(const Display& display, double share) {
    return outcomeText(display, share);
}

std::string percentText(double share) {
    const double percent = 100 * share;
    return std::abs(percent) >= 100 ? countText(percent) + '%' : fmt::format("{:.3g}%", percent);
}

std::string priceText(const Display& display, double price) {
    const double money = price * display.moneyPerUnit;
    constexpr double smallestInCents = 0.095;
    if (money > 0 && money < smallestInCents) {
        return fmt::format("{}{:.2g}", display.currency, money);
    }
    const double cents = std::round(100 * money);
    return fmt::format("{}{}.{:02.0f}", display.currency, countText(std::floor(cents / 100)),
                       std::fmod(cents, 100));
}

std::string dayText(const Scenario& scenario, double time) {
    const double day =
        std::min(std::floor(dayOfTime(scenario, time)) + 1, std::ceil(scenario.display.days));
    const auto date = dateOfDay(scenario.display, day);
    return date ? isoDateText(*date) : "day " + countText(day);
}

std::string daysText(const Display& display, double startDay, double endDay) {
    const CalendarRow span{startDay, endDay};
    const auto first = dateOfDay(display, span.firstDay());
    const auto last = dateOfDay(display, span.lastDay());
    const bool oneDay = span.firstDay() == span.lastDay();
    std::string text;
    if (first && last) {
        text = oneDay ? isoDateText(*first) : isoDateText(*first) + " to " + isoDateText(*last);
    } else {
        text = oneDay ? "Day " + countText(span.lastDay())
                      : fmt::format("Days {}–{}", countText(span.firstDay()),
                                    countText(span.lastDay()));
    }
    const bool whole = startDay == std::floor(startDay) && endDay == span.lastDay();
    return whole ? text : fmt::format("{} ({:.3g} days)", text, endDay - startDay);
}

std::string columnsText(const TextRows& rows, std::size_t textColumns) {
    std::vector<std::size_t> widths(rows.front().size());
    const auto alignedCells = [&](const std::vector<std::string>& row) {
        return row.size() < widths.size() ? row.size() - 1 : row.size();
    };
    for (const auto& row : rows) {
        for (std::size_t i = 0; i < alignedCells(row); ++i) {
            widths[i] = std::max(widths[i], characterCount(row[i]));
        }
    }
    std::string text;
    for (const auto& row : rows) {
        std::string line;
        for (std::size_t i = 0; i < row.size(); ++i) {
            const std::string gap(i < alignedCells(row) ? widths[i] - characterCount(row[i]) : 0,
                                  ' ');
            line += i < textColumns ? row[i] + gap : gap + row[i];
            line += "  ";
        }
        line.erase(line.find_last_not_of(' ') + 1);
        text += line + '\n';
    }
    return text;
}

std::string countHeading(const Display& display) {
    return display.outcome ? fmt::format("New {}", display.outcome->many) : "People";
}

}  // namespace groundswell::cli
