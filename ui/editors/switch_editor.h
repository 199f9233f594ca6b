#pragma once

#include <QCheckBox>

#include "ui/document/workspace.h"

namespace groundswell {

/// A box to tick, for a parameter that is a yes or a no. Its object name is the parameter's key.
QCheckBox* makeSwitch(Workspace& workspace, const std::string& key);

}  // namespace groundswell
