#pragma once

#include "core/files/counts/headed_rows.h"

namespace groundswell {

/// The table of counts in a file that may have titles, sheets and other tables. Throws InputError
/// and CountsQuestion.
HeadedRows findCountsTable(std::string_view bytes, Interview& interview);

}  // namespace groundswell
