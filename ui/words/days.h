#pragma once

#include <QDate>
#include <optional>

#include "core/scenario/scenario.h"

// A planner's days and dates, from times in the model's units.

namespace groundswell {

constexpr int daysPerWeek = 7;

/// The days that have passed at this time, unless that is in the middle of a day.
std::optional<int> wholeDays(const Scenario& scenario, double time);

/// The campaign's first day. Not valid if its days are only numbered.
QDate firstDate(const Display& display);

}  // namespace groundswell
