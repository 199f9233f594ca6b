#pragma once

#include <string>
#include <vector>

#include "core/model/model.h"
#include "core/planning/optimise.h"
#include "core/planning/rule_outcome.h"

// From a campaign's rules to a problem's limits, and from its optimum back to the rules.

namespace groundswell {

/// Whether nothing more may be spent in one of the rule's windows, as in a blackout.
bool isUsedUp(const Rule& rule, double spent);

/// What a trajectory spends within one rule's window.
double spendIn(const RuleWindow& window, const Campaign& campaign, const Trajectory& trajectory);

/// What has been spent up to today, the ambassadors' fees included.
struct PastSpend {
    double total = 0;
    std::vector<double> byWindow;  ///< Parallel to `Campaign::windows`.
};

PastSpend pastSpendOf(Model& model, const Campaign& campaign);

/// Adds a limit for each bound that the rest of the campaign can still break. A window whose
/// maximum the past has used up is blacked out.
void addRules(Problem& problem, const PastSpend& past);

/// `priced` is the optimum of `problem` whose prices say what binds, and `shown` the one whose
/// spend is reported. They differ if offers were rounded.
std::vector<RuleOutcome> ruleOutcomes(const Problem& problem, const PastSpend& past,
                                      const Optimum& priced, const Optimum& shown);

/// Fills in what each floor's groups have reached at the deadline.
void reportFloors(std::vector<RuleOutcome>& outcomes, const Campaign& campaign,
                  const Moment& deadline);

/// "rule 2", or "rule 1, rule 2 and rule 5". The indices count from 0, and may repeat.
std::string ruleNames(std::vector<std::size_t> rules);

}  // namespace groundswell
