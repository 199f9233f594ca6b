#pragma once

#include <filesystem>
#include <functional>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

#include "core/scenario/project.h"

// The scenario file, which docs/scenario-file.md defines.

namespace groundswell {

/// The newest format that this version reads, and the one that it writes.
constexpr int scenarioFormat = 1;
/// Room for the names of a million people, which a campaign that has started keeps.
constexpr std::size_t largestScenarioFile = 64 << 20;

struct OpenedProject {
    Project project;                   ///< Every scenario in it is valid, or lacks a file.
    std::vector<std::string> notices;  ///< Sentences that the user should see.
};

struct OpenOptions {
    // For the network files that a scenario names, which may take seconds to read.
    std::stop_token stop;
    std::function<void(double)> onProgress;  ///< Given the share of one such file that is read.

    /// Changes the scenario, but not the pinned ones, before it is checked.
    std::function<void(Scenario&)> change;
};

/// Relative paths start from `folder`, or from the working folder. Throws InputError or Cancelled.
OpenedProject parseProject(std::string_view bytes, const std::filesystem::path& folder = {},
                           const OpenOptions& options = {});
OpenedProject openProject(const std::filesystem::path& path, const OpenOptions& options = {});

/// Text that parses back to an equal project.
std::string projectText(const Project& project);

/// Network files are named relative to `path`.
/// Throws InputError rather than write a file that would not open, and NoResult if writing fails.
void saveProject(const Project& project, const std::filesystem::path& path);

}  // namespace groundswell
