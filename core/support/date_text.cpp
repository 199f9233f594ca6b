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

std::string isoTimeText(std::chrono::sys_seconds time) {
    const auto day = std::chrono::floor<std::chrono::days>(time);
    const auto seconds = (time - day).count();
    return fmt::format("{} {:02}:{:02}:{:02}", isoDateText(day), seconds / 3600, seconds / 60 % 60,
                       seconds % 60);
}

std::optional<std::chrono::sys_seconds> parseIsoTime(std::string_view text) {
    constexpr std::string_view form = "YYYY-MM-DD hh:mm:ss";
    std::string whole(text);
    if (whole.size() == form.rfind(':')) whole += ":00";
    const auto date = parseIsoDate(text.substr(0, form.find(' ')));
    if (!date || whole.size() != form.size()) return {};
    if (whole[form.find(' ')] == 'T') whole[form.find(' ')] = ' ';
    int seconds = 0;
    for (std::size_t at = form.find('h'); at < form.size(); at += 3) {
        seconds = 60 * seconds + 10 * (whole[at] - '0') + (whole[at + 1] - '0');
    }
    const std::chrono::sys_seconds time =
        std::chrono::sys_days(*date) + std::chrono::seconds(seconds);
    return isoTimeText(time) == whole ? std::optional(time) : std::nullopt;
}

}  // namespace groundswell
