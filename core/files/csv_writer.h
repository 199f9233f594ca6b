#pragma once

#include <string>

#include "core/support/table.h"

namespace groundswell {

/// How a spreadsheet expects numbers. With decimal commas, cells are separated by semicolons.
enum class DecimalMark { Point, Comma };

/// The table as CSV that a spreadsheet opens as meant: numbers keep every digit, text never starts
/// a formula, and a byte-order mark announces UTF-8 if there is anything but ASCII.
std::string csvText(const Table& table, DecimalMark mark = DecimalMark::Point);

}  // namespace groundswell
