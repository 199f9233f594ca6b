#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "core/scenario/money_text.h"
#include "core/studies/calendar.h"

// Numbers and tables for a terminal, in people, days and money.

namespace groundswell::cli {

/// "48,400"
std::string peopleText(const Display& display, double share);
/// "48,400 people", or "1 person"
std::string peoplePhrase(const Display& display, double share);
/// "19.4%"
std::string percentText(double share);
/// A price of the model as money, with its cents: "$2.00".
std::string priceText(const Display& display, double price);
/// The day in which a time of the model falls: "day 8", or its date.
std::string dayText(const Scenario& scenario, double time);
/// From one count of days since the launch to another: "Days 8–14", or their dates.
std::string daysText(const Display& display, double startDay, double endDay);

using TextRows = std::vector<std::vector<std::string>>;

/// The rows in columns, of which the first `textColumns` are flush left and the rest flush right.
/// The last cell of a row that is shorter than the first is a remark, which may run on.
std::string columnsText(const TextRows& rows, std::size_t textColumns = 1);

/// For a column of what the campaign counts: "People", or "New first orders".
std::string countHeading(const Display& display);

}  // namespace groundswell::cli
