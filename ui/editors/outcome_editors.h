#pragma once

// What a campaign counts, and what each one is worth by group.

#include <QWidget>

#include "ui/document/workspace.h"

namespace groundswell {

/// A menu of people who hear, the usual things to count, and a word of the user's own.
QWidget* makeOutcomeChooser(Workspace& workspace);

/// A menu that leads to the table of groups, or takes their worth from a column of the list.
QWidget* makeWorthByGroupButton(Workspace& workspace);

}  // namespace groundswell
