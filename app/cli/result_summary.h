#pragma once

#include <string>

#include "core/planning/result.h"
#include "core/studies/calendar.h"

namespace groundswell::cli {

/// The scenario's name and an empty line, if it has a name.
std::string titleLines(const Scenario& scenario);

/// The answer, what to do, the groups and the rules, for a person to read.
std::string resultSummary(const Result& result);

enum class GroupLines { Always, IfFew };

/// A line for each period, and under it one for each group on which anything is spent.
std::string calendarSummary(const Calendar& exact, const Campaign& campaign, GroupLines lines);

}  // namespace groundswell::cli
