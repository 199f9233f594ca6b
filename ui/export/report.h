#pragma once

#include "ui/document/workspace.h"
#include "ui/export/picture.h"

namespace groundswell {

/// Two A4 pages on the plan on screen, which must exist: the answer and its charts; then the
/// calendar, the assumptions and the limits of the forecast.
Picture reportPicture(const Workspace& workspace);

}  // namespace groundswell
