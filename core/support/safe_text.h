#pragma once

#include <string>

// Text from a user's file goes on to other programs, which must not take it for a command.

namespace groundswell {

/// With an apostrophe in front if a spreadsheet would take it for a formula.
std::string withoutFormula(std::string text);

/// With a space for each control character that a terminal would act on. Lines and tabs stay.
std::string withoutControls(std::string text);

/// Without the characters that XML forbids: controls become spaces, and the rest U+FFFD.
std::string fitForXml(std::string text);

}  // namespace groundswell
