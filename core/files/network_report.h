#pragma once

#include <string>

#include "core/import/network_file.h"

// What the `network` command prints.

namespace groundswell {

/// What was found and what was dropped, without the notes.
std::string networkSummary(const ImportedNetwork& imported);
std::string networkJson(const ImportedNetwork& imported);

}  // namespace groundswell
