#include "ui/rules/rule_steps.h"

#include <algorithm>

#include "ui/words/days.h"

namespace groundswell {

bool lacksSteps(const Scenario& scenario) {
    const auto ruleNeedsThem = [](const Rule& rule) { return rule.from || rule.to || rule.each; };
    const auto eventNeedsThem = [](const Event& event) { return event.from || event.to; };
    return !scenario.step && (std::ranges::any_of(scenario.rules, ruleNeedsThem) ||
                              std::ranges::any_of(scenario.events, eventNeedsThem));
}

void addMissingSteps(Scenario& scenario, Units units) {
    if (!lacksSteps(scenario)) return;
    constexpr int fewestWeeklySteps = 4;
    const bool weekly = scenario.display.days >= fewestWeeklySteps * daysPerWeek;
    scenario.step = units == Units::Paper ? scenario.duration / 10
                                          : scenario.timeOfDay(weekly ? daysPerWeek : 1);
}

}  // namespace groundswell
