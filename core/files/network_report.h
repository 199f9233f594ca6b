#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/files/network_file.h"

// An import in words: for people, for the command line and for the scenario file.

namespace groundswell {

/// "links", "lists", "matrix" and "degrees", in the order of `TableLayout`.
std::vector<std::string> layoutWords();

/// "comma", "semicolon", "tab", "space" or "pipe", or else the sign itself.
std::string separatorWord(char separator);
/// Takes such a word or one sign. Empty if it is neither.
std::optional<char> parseSeparator(std::string_view word);
constexpr const char* separatorRule = "it must be comma, semicolon, tab, space, pipe or one sign";

/// What was found and what was dropped, without the notes.
std::string networkSummary(const ImportedNetwork& imported);
std::string networkJson(const ImportedNetwork& imported);

}  // namespace groundswell
