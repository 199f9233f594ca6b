#pragma once

#include "core/studies/contest.h"
#include "ui/words/wording.h"

// The user's own plan in words, for the window and for the report.

namespace groundswell {

/// A sentence for the budget, and one for each rule, that the plan breaks.
QStringList breachSentences(const Contest& contest, const Wording& words);

/// What the optimiser reaches with the same money.
QString rivalSentence(const Contest& contest, const Wording& words);

/// What the plan costs and reaches, and how the optimiser does with the same money.
QString contestVerdict(const Contest& contest, const Wording& words);

}  // namespace groundswell
