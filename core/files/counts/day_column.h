#pragma once

#include "core/files/counts/column.h"
#include "core/files/counts/interview.h"
#include "core/scenario/scenario.h"

namespace groundswell {

/// Whether a cell is written as a date, whichever day it may mean.
bool looksLikeDate(std::string_view cell);

/// For each cell, how many days of the campaign had passed by the end of the day, week or date that
/// it names. Throws InputError and CountsQuestion.
std::vector<double> readDays(const CountsColumn& column, const Display& display,
                             Interview& interview);

}  // namespace groundswell
