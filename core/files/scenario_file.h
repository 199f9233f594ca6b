#pragma once

#include <filesystem>
#include <functional>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

#include "core/scenario/workbook.h"

// The scenario file, which docs/scenario-file.md defines.

namespace groundswell {

/// The newest format that this version reads, and the one that it writes.
constexpr int scenarioFormat = 1;
constexpr std::size_t largestScenarioFile = 16 << 20;

struct OpenedWorkbook {
    Workbook workbook;                 ///< Every scenario in it is valid.
    std::vector<std::string> notices;  ///< Sentences that the user should see.
};

/// For the network files that a scenario names, which may take seconds to read.
struct OpenOptions {
    std::stop_token stop;
    std::function<void(double)> onProgress;  ///< Given the share of one such file that is read.
};

/// Relative paths start from `folder`, or from the working folder. Throws InputError or Cancelled.
OpenedWorkbook parseWorkbook(std::string_view bytes, const std::filesystem::path& folder = {},
                             const OpenOptions& options = {});
OpenedWorkbook openWorkbook(const std::filesystem::path& path, const OpenOptions& options = {});

/// Text that parses back to an equal workbook.
std::string workbookText(const Workbook& workbook);

/// Network files are named relative to `path`.
/// Throws InputError rather than write a file that would not open, and NoResult if writing fails.
void saveWorkbook(const Workbook& workbook, const std::filesystem::path& path);

}  // namespace groundswell
