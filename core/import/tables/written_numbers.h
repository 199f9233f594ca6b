#pragma once

#include <optional>
#include <string>
#include <string_view>

// Large numbers as people and spreadsheets write them.

namespace groundswell {

/// The cell without the spaces and apostrophes that some countries put between thousands.
std::string withoutSpacing(std::string_view cell);

/// The number that `text` is where `decimal` is the decimal mark. The other mark parts thousands.
std::optional<double> numberWith(std::string text, char decimal);

/// A count as social networks show it, such as 1.2K or 3M.
std::optional<double> shortenedCount(std::string_view cell);

/// Whether the cell is a count that is shortened, or has marks or spaces between its thousands.
bool isWrittenCount(std::string_view cell);

}  // namespace groundswell
