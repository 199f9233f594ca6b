#pragma once

#include <string>

#include "core/scenario/scenario.h"

// Numbers for the engine's own sentences, which are in English whatever the locale.

namespace groundswell {

/// A whole number with commas: "250,000".
std::string countText(double count);

/// A spend as the user's sum: "$20,000", or "$4.50" where the cents matter.
std::string moneyText(const Display& display, double spend);

/// The same with this many decimals, from 1.
std::string moneyText(const Display& display, double spend, int decimals);

/// A price, such as that of one referral, as the user's sum.
inline std::string offerText(const Display& display, double price) {
    return moneyText(display, price / display.population);
}

/// A number of what the campaign counts: "1 person", or "1,670 first orders".
std::string outcomeText(const Display& display, double share);

/// The day, from 1, on which this time falls.
std::string dayNumber(const Scenario& scenario, double time);

}  // namespace groundswell
