#pragma once

#include "core/studies/reality_check.h"
#include "ui/words/wording.h"

// A reality check in words. A difference counts only beyond two standard errors.

namespace groundswell {

struct Verdict {
    QString headline;  ///< How far off the forecast is, and whether the optimised plan still wins.
    QString detail;    ///< The figures behind both, and the money spent.
};

Verdict verdictOn(const RealityCheck& check, const Wording& words);

/// Whether the runs agree with the forecast, and are enough to tell.
bool forecastHolds(const RealityCheck& check);

/// What stands beside the headline of an imported network. `check` is null while there are no runs.
QString realityCaveat(const RealityCheck* check, const QString& failure, const Wording& words);

}  // namespace groundswell
