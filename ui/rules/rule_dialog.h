#pragma once

#include "ui/document/workspace.h"

namespace groundswell {

/// Lets the user build a rule from menus, starting from `draft`, as one undo step. It replaces the
/// rule at `index`, or is added if that is the number of rules. Returns whether it was accepted.
bool editRule(QWidget* parent, Workspace& workspace, std::size_t index, const Rule& draft);

}  // namespace groundswell
