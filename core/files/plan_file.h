#pragma once

#include <filesystem>
#include <string_view>

#include "core/files/csv_writer.h"
#include "core/model/plan.h"

// A plan as CSV: the columns time, direct_1 … direct_M and word_of_mouth_1 … word_of_mouth_M, in
// the model's units, with a row for each time point, or for the start of each step.

namespace groundswell {

Table planTable(const Plan& plan);

/// Reads a plan for this campaign, also after a spreadsheet has saved it again, as CSV or .xlsx. It
/// may have its own time points or steps. Throws an InputError that gives the row and the column.
Plan parsePlan(std::string_view bytes, const Campaign& campaign, const std::string& sheetName = {});
Plan openPlan(const std::filesystem::path& path, const Campaign& campaign,
              const std::string& sheetName = {});

}  // namespace groundswell
