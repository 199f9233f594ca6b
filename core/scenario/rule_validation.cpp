#include <fmt/format.h>

#include "core/scenario/parameters.h"
#include "core/scenario/validation.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

void checkRuleSums(const Rule& rule, const std::string& key) {
    if (!rule.min && !rule.max) {
        throw InputError(fmt::format(R"("{}" needs a "min", a "max" or both.)", key), key,
                         "It needs a least or a most sum.");
    }
    if (rule.min) amountBounds.check(key + ".min", *rule.min);
    if (rule.max) amountBounds.check(key + ".max", *rule.max);
    if (rule.min && rule.max && *rule.min > *rule.max) {
        refuse(key + ".min", numberText(*rule.min),
               fmt::format(R"(it cannot exceed "max", which is {})", numberText(*rule.max)),
               "Its least sum cannot be more than its most.");
    }
}

void checkRuleTimes(const Scenario& scenario, const Rule& rule, const std::string& key) {
    const auto checkTime = [&](const char* name, std::optional<double> time, const Bounds& bounds) {
        if (!time) return;
        bounds.check(key + name, *time);
        if (scenario.step) return;
        refuse(key + name, numberText(*time), R"(it needs a "step")",
               "A plan that changes smoothly cannot follow a rule about days. Change the plan in "
               "steps.");
    };
    checkTime(".from", rule.from, amountBounds);
    checkTime(".to", rule.to, amountBounds);
    checkTime(".each", rule.each, positiveBounds);
    const double from = rule.from.value_or(0);
    if (rule.to && *rule.to <= from) {
        refuse(key + ".to", numberText(*rule.to),
               fmt::format(R"(it must be later than "from", which is {})", numberText(from)),
               "It must end after it starts.");
    }
}

void checkRuleGroups(const Rule& rule, const std::string& key, std::size_t groups) {
    std::vector<bool> named(groups);
    for (std::size_t i = 0; i < rule.groups.size(); ++i) {
        const std::size_t group = rule.groups[i];
        const std::string path = fmt::format("{}.groups.{}", key, i + 1);
        if (group >= groups) {
            refuse(path, std::to_string(group + 1), fmt::format("the last group is {}", groups),
                   fmt::format("There is no group {}.", group + 1));
        }
        if (named[group]) {
            refuse(path, std::to_string(group + 1), "the rule names that group already",
                   fmt::format("It names group {} twice.", group + 1));
        }
        named[group] = true;
    }
}

/// What lies past the deadline does not count.
double windowsStatedBy(const Scenario& scenario, const Rule& rule) {
    const double end = std::min(rule.to.value_or(scenario.duration), scenario.duration);
    return piecesIn(scenario, end - rule.from.value_or(0), rule.each.value_or(scenario.duration));
}

}  // namespace

void checkRuleInputs(const Scenario& scenario, std::size_t groups) {
    if (scenario.rules.size() > mostRules) {
        refuse("rules", fmt::format("a list of {}", scenario.rules.size()),
               fmt::format("it may hold at most {}", mostRules),
               fmt::format("There can be at most {} rules.", mostRules));
    }
    double windows = 0;
    for (std::size_t i = 0; i < scenario.rules.size(); ++i) {
        const Rule& rule = scenario.rules[i];
        const std::string key = fmt::format("rules.{}", i + 1);
        inRule(i, [&] {
            checkRuleSums(rule, key);
            checkRuleTimes(scenario, rule, key);
            checkRuleGroups(rule, key, groups);
            windows += windowsStatedBy(scenario, rule);
            if (windows <= mostRuleWindows) return;
            throw InputError(
                fmt::format(R"("{}" brings the rules to more than {} windows in all.)", key,
                            mostRuleWindows),
                key,
                fmt::format(
                    "With it the rules cover more than {} periods. Make the periods longer.",
                    mostRuleWindows));
        });
    }
}

}  // namespace groundswell
