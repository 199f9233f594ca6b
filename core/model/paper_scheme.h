#pragma once

#include <memory>
#include <stop_token>

#include "core/model/objective.h"

namespace groundswell {

/// The mean-field model as the paper computes it: Heun's method on every degree class, one step for
/// each time point, with gradients by finite differences. Spend is summed by the trapezoid rule.
///
/// It shares no arithmetic with `makeModel`, which makes it a cross-check. It is inaccurate, or
/// not even finite, where hubs hear faster than the time points can follow.
std::unique_ptr<Objective> makePaperScheme(const Campaign& campaign,
                                           const std::stop_token& stop = {});

}  // namespace groundswell
