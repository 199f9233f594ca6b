#pragma once

#include "core/studies/calendar.h"
#include "ui/tables/text_table.h"
#include "ui/words/wording.h"

namespace groundswell {

/// What is spent on each group and how many of it hear, in the calendar's own sums.
TextTable outcomeByGroup(const Calendar& calendar, const Campaign& campaign, Units units);

/// The inputs, in two columns of names and values if those fit into `width`. A planner's leave out
/// the choice of model.
TextTable assumptionsTable(const Campaign& campaign, Units units, double width);

/// Whether `assumptionsTable` leaves some inputs to the table of groups.
bool hasInputsByGroup(const Campaign& campaign, Units units);

}  // namespace groundswell
