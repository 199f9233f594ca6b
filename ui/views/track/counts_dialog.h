#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/studies/log_entry.h"
#include "ui/document/workspace.h"

namespace groundswell {

/// Reads pasted text or a file's bytes, puts the reader's questions to the user, and shows what it
/// has understood. Empty unless they accept that. There must be a plan.
std::optional<std::vector<LogEntry>> askToRecordCounts(QWidget* parent, Workspace& workspace,
                                                       std::string bytes);

}  // namespace groundswell
