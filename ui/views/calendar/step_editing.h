#pragma once

#include "ui/document/workspace.h"
#include "ui/views/calendar/step_table.h"

namespace groundswell {

/// Puts what was typed into one step of the user's own plan, as one undo step. Ad money for all
/// groups is split as it was before, or else by their sizes. Returns why it was refused, or empty.
QString editMyStep(Workspace& workspace, const Campaign& campaign, std::size_t step,
                   const StepColumn& column, const QString& typed);

}  // namespace groundswell
