#pragma once

#include "core/studies/ambassador_gains.h"
#include "ui/words/wording.h"

namespace groundswell {

/// A bar for each ambassador and each who would come next, beside what the best-connected people
/// would add.
ChartData gainsChart(const AmbassadorGains& gains, const Campaign& campaign);

/// How the picks compare with the best-connected people.
QString gainsVerdict(const AmbassadorGains& gains, const Campaign& campaign, const Wording& words);

}  // namespace groundswell
