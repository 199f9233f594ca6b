#pragma once

#include <optional>

#include "ui/words/wording.h"

namespace groundswell {

/// For a planner, an instruction for the step that starts today: "Week 1: put $2,900 into ads for
/// people with 19+ contacts, and offer $2.00 a referral." In paper units, whom the optimal control
/// favours and when, for which the result needs its curves.
QString adviceOn(const Result& result, const Wording& words);

/// The group on which the plan spends most per person. Empty if it treats all about alike.
std::optional<std::size_t> topTarget(const Result& result);

}  // namespace groundswell
