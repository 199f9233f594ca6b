#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace groundswell {

/// The shortest text that reads back as the same number, whatever the locale.
std::string numberText(double value);

/// A finite number in C syntax that fills the whole text, whatever the locale.
std::optional<double> parseNumber(std::string_view text);

std::string_view trimmed(std::string_view text);

/// The code points in UTF-8 text.
std::size_t characterCount(std::string_view text);

/// Lowers the ASCII letters and leaves the rest.
std::string lowered(std::string_view text);

/// The text cut to a length that suits a message, on one line.
std::string excerpt(std::string_view text);

/// The candidate that takes the fewest edits to reach from `word`. There must be one.
std::string nearestWord(std::string_view word, const std::vector<std::string>& candidates);

}  // namespace groundswell
