#pragma once

#include <memory>
#include <stop_token>
#include <string>

#include "core/planning/budget_fit.h"

namespace groundswell {

/// The paper's method is trusted while its own reach is within this of the true one.
constexpr double publishedTolerance = 1e-3;

/// Throws an InputError that names the first thing in the scenario which the paper does not have.
void checkWithinThePaper(const Scenario& scenario);

/// The paper's scheme for this campaign, once it is known to be worth starting. Throws NoResult
/// where the scheme is unstable from the start or, unless
/// `patient`, would take many minutes. `start` is a plan with its true reach.
std::unique_ptr<Objective> checkedPaperScheme(const Campaign& campaign, const ScoredPlan& start,
                                              bool patient, const std::stop_token& stop);

/// The sentence for a scheme that gives `ownReach` to a plan that reaches `trueReach`.
std::string instabilityNotice(double ownReach, double trueReach);

}  // namespace groundswell
