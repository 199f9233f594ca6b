#pragma once

#include "ui/document/workspace.h"

namespace groundswell {

/// Lets the user describe an event, starting from `draft`, as one undo step. It replaces the event
/// at `index`, or is added if that is the number of events.
void editEvent(QWidget* parent, Workspace& workspace, std::size_t index, const Event& draft);

}  // namespace groundswell
