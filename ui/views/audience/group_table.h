#pragma once

#include "ui/document/workspace.h"
#include "ui/tables/text_table.h"

namespace groundswell {

/// A row for each group: who is in it, its limits and costs, and what the plan does for it.
TextTable groupTable(const Result& result, Units units);

/// Applies what was typed into a cell of `groupTable`. Returns what is wrong with it, or nothing.
QString editGroupCell(Workspace& workspace, std::size_t group, int column, const QString& typed);

}  // namespace groundswell
