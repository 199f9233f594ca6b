#include "core/support/date_text.h"

#include <charconv>

#include <fmt/format.h>

namespace groundswell {

std::string isoDateText(std::chrono::year_month_day date) {
    return fmt::format("{:04}-{:02}-{:02}", static_cast<int>(date.year()),
                       static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()));
}

std::optional<std::chrono::year_month_day> parseIsoDate(std::string_view text) {
    if (text.size() != std::string_view("YYYY-MM-DD").size()) return {};
    const auto digits = [text](std::size_t start, std::size_t count) {
        unsigned value = 0;
        std::from_chars(text.data() + start, text.data() + start + count, value);
        return value;
    };
    const auto year = static_cast<int>(digits(0, 4));
    const std::chrono::year_month_day date{
        std::chrono::year(year), std::chrono::month(digits(5, 2)), std::chrono::day(digits(8, 2))};
    if (year == 0 || !date.ok() || isoDateText(date) != text) return {};
    return date;
}

}  // namespace groundswell
