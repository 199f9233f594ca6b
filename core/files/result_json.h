#pragma once

#include <string>

#include "core/planning/result.h"

// What the command line prints with --json. docs/command-line.md defines the keys.

namespace groundswell {

std::string resultJson(const Result& result);
std::string scoreJson(const Score& score);

}  // namespace groundswell
