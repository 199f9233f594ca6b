#pragma once

#include <string>
#include <vector>

#include "core/files/workbook_writer.h"
#include "core/scenario/parameters.h"
#include "core/studies/calendar.h"

// The calendar for spreadsheets and programs. docs/command-line.md defines the keys and columns.

namespace groundswell {

/// A heading, a row for each period, group and source of people, and the total. This long form is
/// the one that a spreadsheet can filter and pivot. A planner's sums are in cents that add up.
Table calendarTable(const Calendar& calendar, const Campaign& campaign, Units units);

/// A sheet with a row for each period, and one with `calendarTable`. `title` names the first.
std::vector<Worksheet> calendarWorkbook(const Calendar& calendar, const Campaign& campaign,
                                        Units units, const std::string& title = "Calendar");

/// In people, days and money, unrounded.
std::string calendarJson(const Calendar& calendar, const Campaign& campaign);

}  // namespace groundswell
