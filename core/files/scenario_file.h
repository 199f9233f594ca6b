#pragma once

#include <filesystem>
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

/// Throws InputError.
OpenedWorkbook parseWorkbook(std::string_view bytes);
OpenedWorkbook openWorkbook(const std::filesystem::path& path);

/// Text that parses back to an equal workbook.
std::string workbookText(const Workbook& workbook);

/// Throws InputError rather than write a file that would not open, and NoResult if writing fails.
void saveWorkbook(const Workbook& workbook, const std::filesystem::path& path);

}  // namespace groundswell
