#pragma once

#include <string>
#include <variant>
#include <vector>

namespace groundswell {

/// Text, or a number. A number that is not finite leaves its cell empty.
using Cell = std::variant<std::string, double>;
using Table = std::vector<std::vector<Cell>>;

}  // namespace groundswell
