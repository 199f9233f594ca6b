#pragma once

#include "ui/words/wording.h"

// What someone who pays for a plan must know about its money. Each is empty if there is nothing to
// say.

namespace groundswell {

/// How much of the budget is left over, and whether the limits, the rules or rounding left it.
QString unspentCaveat(const Result& result, const Wording& words);

/// Which of the paper's prices make the plan look cheaper than it would be in life, and what paying
/// for every referral would cost. In paper units they go without saying.
QString priceCaveat(const Result& result, const Wording& words);

}  // namespace groundswell
