#pragma once

#include <string>

#include "core/scenario/scenario.h"

// Numbers for the engine's own sentences, which are in English whatever the locale.

namespace groundswell {

/// A whole number with commas: "250,000".
std::string countText(double count);

/// A spend as the user's sum: "$20,000", or "$4.50" where the cents matter.
std::string moneyText(const Display& display, double spend);

}  // namespace groundswell
