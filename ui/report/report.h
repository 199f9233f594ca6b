#pragma once

#include "ui/document/workspace.h"
#include "ui/pictures/picture.h"

namespace groundswell {

/// Two A4 pages on the plan on screen, which must exist: the answer and its charts; then the
/// calendar, the assumptions and the limits of the forecast.
Picture reportPicture(const Workspace& workspace);

/// Asks for a file, and writes the report as PDF. Does nothing while there is no plan.
void askToSaveReport(QWidget* parent, Workspace& workspace);

}  // namespace groundswell
