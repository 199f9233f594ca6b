#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <string_view>

namespace groundswell {

/// "2027-03-01"
std::string isoDateText(std::chrono::year_month_day date);

/// A day that the calendar has, written exactly as `isoDateText` writes it.
std::optional<std::chrono::year_month_day> parseIsoDate(std::string_view text);

/// "2027-03-01 14:30:00"
std::string isoTimeText(std::chrono::sys_seconds time);
/// Takes that, or the same without its seconds or with a T for its space.
std::optional<std::chrono::sys_seconds> parseIsoTime(std::string_view text);

}  // namespace groundswell
