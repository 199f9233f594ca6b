#pragma once

#include "core/studies/calendar.h"

namespace groundswell {

/// The calendar with each lever's spend in whole coins, so that what is printed adds up, along the
/// rows and down the columns, to the rounded total. `coin` is the user's money: 1, or 0.01. No sum
/// moves by a whole coin, and today's go to the nearest if they can, as those of the advice do.
Calendar inCoins(Calendar calendar, const Display& display, double coin);

/// Cents for a plan that costs very little, and otherwise whole units of money.
double usualCoin(const Calendar& calendar, const Display& display);

}  // namespace groundswell
