#pragma once

#include "ui/document/workspace.h"

namespace groundswell {

/// The adviser's first few suggestions, each with a button that tries it as one undo step.
std::vector<Note> suggestionNotes(const Workspace& workspace, std::size_t most);

}  // namespace groundswell
