#pragma once

#include <chrono>
#include <string>
#include <variant>
#include <vector>

namespace groundswell {

/// Text, a number or a date. A number that is not finite leaves its cell empty.
using Cell = std::variant<std::string, double, std::chrono::year_month_day>;
using Table = std::vector<std::vector<Cell>>;

}  // namespace groundswell
