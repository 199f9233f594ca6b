#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/import/reading/question.h"
#include "core/support/bounds.h"

// `ImportChoices` in words, as the command line and the scenario file give them.

namespace groundswell {

/// "links", "lists", "matrix", "degrees" and "counts", in the order of `TableLayout`.
std::vector<std::string> layoutWords();

/// "comma", "semicolon", "tab", "space" or "pipe", or else the sign itself.
std::string separatorWord(char separator);
/// Takes such a word or one sign. Empty if it is neither.
std::optional<char> parseSeparator(std::string_view word);
constexpr const char* separatorRule = "it must be comma, semicolon, tab, space, pipe or one sign";

/// The sign between several names in a cell, which may be given as a separator's word or as "line".
std::string parseSplit(std::string_view word);

/// The words between commas. Empty text gives none.
std::vector<std::string> parseNobody(std::string_view words);

/// "both", "forward" and "backward", in the order of `Direction`.
std::vector<std::string> directionWords();

/// From "Daily=30,Weekly=4". Empty unless each is a word and a number of at least 0.
std::optional<std::map<std::string, double>> parseStrengths(std::string_view text);
constexpr const char* strengthsRule =
    "it must give words numbers of at least 0, as in Daily=30,Weekly=4,Never=0";
constexpr Bounds strengthBounds{0, 1e12};

/// The flags of `network` that make these choices, as they would be typed in a shell.
std::string choiceFlags(const ImportChoices& choices);
/// The answer with its flags.
std::string answerText(const Answer& answer);
/// The note, and then how to undo what it tells of.
std::string noteText(const ImportNote& note);

}  // namespace groundswell
