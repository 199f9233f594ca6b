#pragma once

#include <chrono>
#include <string>
#include <variant>
#include <vector>

namespace groundswell {

/// Text, a number, a date, or a date with its time. A number that is not finite leaves its cell
/// empty.
using Cell =
    std::variant<std::string, double, std::chrono::year_month_day, std::chrono::sys_seconds>;
using Table = std::vector<std::vector<Cell>>;

}  // namespace groundswell
