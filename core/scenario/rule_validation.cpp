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

void checkFloor(const Rule& rule, const std::string& key) {
    if (rule.lever || rule.from || rule.to || rule.each || rule.min || rule.max) {
        throw InputError(
            fmt::format(R"("{}" has "reached", so it may have only "groups" besides.)", key), key,
            "A floor holds at the deadline, and has no sums, levers or dates.");
    }
    const double share = rule.reached.value_or(0);
    if (!Bounds{0, 1}.contains(share)) {
        refuse(key + ".reached", numberText(share), "it is a share, so it must be from 0 to 1",
               "A floor must be from 0% to 100% of a group.");
    }
}

void checkNeedsSteps(const Scenario& scenario, const std::string& key, std::optional<double> time,
                     const Bounds& bounds, const char* withoutSteps) {
    if (!time) return;
    bounds.check(key, *time);
    if (!scenario.step) refuse(key, numberText(*time), R"(it needs a "step")", withoutSteps);
}

void checkRuleTimes(const Scenario& scenario, const Rule& rule, const std::string& key) {
    constexpr auto withoutSteps =
        "A plan that changes smoothly cannot follow a rule about days. Change the plan in steps.";
    checkPeriod(scenario, key, rule.from, rule.to, withoutSteps);
    checkNeedsSteps(scenario, key + ".each", rule.each, positiveBounds, withoutSteps);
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

void checkPeriod(const Scenario& scenario, const std::string& key, std::optional<double> from,
                 std::optional<double> to, const char* withoutSteps) {
    checkNeedsSteps(scenario, key + ".from", from, amountBounds, withoutSteps);
    checkNeedsSteps(scenario, key + ".to", to, amountBounds, withoutSteps);
    if (to && *to <= from.value_or(0)) {
        refuse(key + ".to", numberText(*to),
               fmt::format(R"(it must be later than "from", which is {})",
                           numberText(from.value_or(0))),
               "It must end after it starts.");
    }
}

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
            if (rule.isFloor()) {
                checkFloor(rule, key);
            } else {
                checkRuleSums(rule, key);
            }
            checkChannelIndex(scenario, key, rule.channel);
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
