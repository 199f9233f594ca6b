#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// `ImportChoices` in words, as the command line and the scenario file give them.

namespace groundswell {

/// "links", "lists", "matrix" and "degrees", in the order of `TableLayout`.
std::vector<std::string> layoutWords();

/// "comma", "semicolon", "tab", "space" or "pipe", or else the sign itself.
std::string separatorWord(char separator);
/// Takes such a word or one sign. Empty if it is neither.
std::optional<char> parseSeparator(std::string_view word);
constexpr const char* separatorRule = "it must be comma, semicolon, tab, space, pipe or one sign";

}  // namespace groundswell
