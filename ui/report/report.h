#pragma once

#include "core/studies/contest.h"
#include "ui/document/workspace.h"
#include "ui/pictures/picture.h"

namespace groundswell {

/// A4 pages on the plan on screen, which must exist, or on the user's `own` plan if that is given.
/// The answer and all about its money come first; then its range, rules, charts and calendar, the
/// assumptions and the limits of the forecast.
Picture reportPicture(const Workspace& workspace, const Contest* own = nullptr);

/// Asks for a file, and writes the report as PDF. Does nothing while there is no plan.
void askToSaveReport(QWidget* parent, Workspace& workspace, const Contest* own);

}  // namespace groundswell
