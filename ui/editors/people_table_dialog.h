#pragma once

#include "ui/document/workspace.h"

namespace groundswell {

/// Gives the scenario's contact list a table with a row for each person, or changes or removes the
/// one that it has. It shows who matched and who did not before anything is changed.
void editPeopleTable(QWidget* parent, Workspace& workspace);

}  // namespace groundswell
