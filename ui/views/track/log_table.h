#pragma once

#include "ui/tables/text_table.h"
#include "ui/views/track/log_edit.h"
#include "ui/views/track/standing.h"

namespace groundswell {

/// A span of the campaign as a row names it: "Week 2", or "t = 1 to 2".
QString spanName(double from, double to, const Wording& words);

/// A row for each of `logOf`: what was expected, what was counted and what was done.
TextTable logTable(const CampaignStanding& standing, Units units);

/// What typing into one of its cells means. An empty text takes a figure back. Throws InputError.
LogEdit editOfCell(const Result& result, Units units, std::size_t row, int column,
                   const QString& typed);

}  // namespace groundswell
