#pragma once

#include "core/files/counts/column.h"
#include "core/files/counts/interview.h"
#include "core/scenario/scenario.h"

namespace groundswell {

/// The two columns that matter, with a cell for each row that has a count.
struct CountsLayout {
    CountsColumn days;
    CountsColumn counts;
};

/// Finds the sheet, the table in it and its columns. Throws InputError and CountsQuestion.
CountsLayout findCounts(std::string_view bytes, const Display& display, Interview& interview);

}  // namespace groundswell
