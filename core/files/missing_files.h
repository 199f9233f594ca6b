#pragma once

#include <optional>
#include <string>

#include "core/files/scenario_file.h"

// A scenario whose files have been moved.

namespace groundswell {

/// The path of the network's file, or else of its table of people, if it could not be read.
std::optional<std::string> missingFileOf(const Scenario& scenario);

/// The project as it would open if `found` stood for the file that its scenario lacks, in the
/// pinned scenarios too. A table of people that has gone is looked for beside a network that is
/// found. Throws InputError or Cancelled.
OpenedProject withFileFound(Project project, const std::filesystem::path& found,
                            const OpenOptions& options = {});

}  // namespace groundswell
