#pragma once

#include "ui/words/wording.h"

// Rules in words. The engine's messages number them from 1, in the order of the scenario.

namespace groundswell {

/// "No advertising from 15 March to 21 March", without a full stop. The rule need not be valid.
/// `audience` is the scenario's; without it, groups go by their numbers.
QString ruleSentence(const Rule& rule, const Scenario& scenario, const Audience* audience,
                     Units units);

/// When a rule holds, as it ends a sentence: "in week 2". Empty for always.
QString periodText(const Rule& rule, const Scenario& scenario, Units units);

/// One for each of the campaign's rules.
QStringList ruleSentences(const Campaign& campaign, Units units);

/// What the plan spends under one rule, and whether the rule binds or the past has broken it.
/// Empty while the solve is running.
QString ruleStatus(const Result& result, std::size_t index, Units units);

/// What the rules cost together, or empty if there are none.
QString rulesCost(const Result& result, Units units);

/// Whether any rule is more than a blackout, and so is ignored by the simpler strategies.
bool hasRulesOfSums(const Scenario& scenario);

/// Whether a simpler strategy reaches more than the plan, which only ignoring rules lets it do.
bool outdoesByBreakingRules(const Result& result, Strategy strategy);

/// The first few rules, to stand under an exported picture. Empty if there are none.
QString rulesCaption(const Campaign& campaign, Units units);

}  // namespace groundswell
