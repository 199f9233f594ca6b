#pragma once

#include "core/studies/calendar.h"
#include "ui/tables/text_table.h"
#include "ui/words/wording.h"

namespace groundswell {

enum class CalendarMeasure { Money, People };

/// The totals, then a row for each period and lever, with a column of `measure` for each group.
TextTable calendarText(const Calendar& exact, const Campaign& campaign, Units units,
                       CalendarMeasure measure);

/// `calendarText` as bars, stacked by group.
ChartData calendarChart(const Calendar& calendar, const Campaign& campaign, Units units,
                        CalendarMeasure measure);

}  // namespace groundswell
