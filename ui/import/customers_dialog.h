#pragma once

#include <QWidget>

#include "ui/document/workspace.h"

namespace groundswell {

/// Shows what a list of customers says about word of mouth, and its best referrers. If the user
/// accepts, that becomes the scenario's, as one undo step.
void offerToLearn(QWidget* parent, Workspace& workspace, const QString& path);

}  // namespace groundswell
