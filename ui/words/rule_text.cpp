#include "ui/words/rule_text.h"

#include <QLocale>
#include <algorithm>
#include <cmath>

#include "ui/words/days.h"

namespace groundswell {
namespace {

QString listInWords(QStringList items) {
    const QString last = items.takeLast();
    return items.isEmpty() ? last : QString("%1 and %2").arg(items.join(", "), last);
}

/// Empty if the rule names no groups.
QString ruleGroupsText(const Rule& rule, const Audience* audience, const Wording& words) {
    if (rule.groups.empty()) return {};
    std::vector<std::size_t> groups = rule.groups;
    std::sort(groups.begin(), groups.end());
    const bool byName = audience && !words.isPaper() && groups.back() < audience->groups.size();
    QStringList names;
    for (const std::size_t group : groups) {
        names << (byName ? words.group(*audience, group) : formatCount(group + 1));
    }
    if (byName) return listInWords(names);
    return QString(groups.size() == 1 ? "group %1" : "groups %1").arg(listInWords(names));
}

/// "rewards for 19+ contacts". Empty if the rule counts all spending.
QString ruleSubject(const Rule& rule, const Audience* audience, const Wording& words) {
    QString groups = ruleGroupsText(rule, audience, words);
    if (!rule.lever) return groups;
    QString lever = rule.lever == LeverKind::Reward
                        ? words.pick("rewards", "word of mouth")
                        : words.pick("advertising", "direct recruitment");
    if (rule.channel) lever = words.lever(Lever::channel(*rule.channel));
    return groups.isEmpty() ? lever : QString("%1 for %2").arg(lever, groups);
}

QString ruleDemand(const Rule& rule, const QString& subject, const Wording& words) {
    if (rule.isBlackout() && rule.min.value_or(0) == 0) {
        if (subject.isEmpty()) return "No spending";
        return QString(rule.lever ? "No %1" : "No spending on %1").arg(subject);
    }
    QString sum = "Any sum";
    if (rule.min && rule.min == rule.max) {
        sum = QString("Exactly %1").arg(words.spendText(*rule.min));
    } else if (rule.min && rule.max) {
        sum = QString("Between %1 and %2")
                  .arg(words.spendText(*rule.min), words.spendText(*rule.max));
    } else if (rule.min) {
        sum = QString("At least %1").arg(words.spendText(*rule.min));
    } else if (rule.max) {
        sum = QString("At most %1").arg(words.spendText(*rule.max));
    }
    if (!subject.isEmpty()) return QString("%1 on %2").arg(sum, subject);
    return rule.each ? sum : QString("%1 in all").arg(sum);
}

QString ruleRepetition(const Rule& rule, const Scenario& scenario, const Wording& words) {
    // Nothing in each week is nothing at all.
    if (!rule.each || rule.isBlackout()) return {};
    const QString length = formatNumber(words.time(*rule.each), 4);
    if (words.isPaper()) return QString("in each interval of %1").arg(length);
    const std::optional<int> days = wholeDays(scenario, *rule.each);
    if (days == 1) return "each day";
    return days == daysPerWeek ? "each week" : QString("in each stretch of %1 days").arg(length);
}

/// A period that runs from the end of day `passed` to the end of day `last`, or to the deadline.
QString periodInWholeDays(int passed, std::optional<int> last, QDate start) {
    if (!start.isValid() && passed % daysPerWeek == 0 && last.value_or(0) % daysPerWeek == 0) {
        const int first = passed / daysPerWeek + 1;
        if (!last) return QString("from week %1 on").arg(first);
        if (*last / daysPerWeek == first) return QString("in week %1").arg(first);
        return QString("in weeks %1 to %2").arg(first).arg(*last / daysPerWeek);
    }
    const auto name = [&](int day) {
        if (!start.isValid()) return QString("day %1").arg(formatNumber(day));
        constexpr int daysPerYear = 365;
        const bool needsYear = last.value_or(passed) > daysPerYear;
        return QLocale().toString(start.addDays(day - 1), needsYear ? "d MMMM yyyy" : "d MMMM");
    };
    if (!last) return QString("from %1 on").arg(name(passed + 1));
    if (*last == passed + 1) return QString("on %1").arg(name(*last));
    return QString("from %1 to %2").arg(name(passed + 1), name(*last));
}

QString rulePeriod(const Rule& rule, const Scenario& scenario, const Wording& words) {
    const double from = rule.from.value_or(0);
    if (from == 0 && !rule.to) return {};
    const std::optional<int> passed = wholeDays(scenario, from);
    const std::optional<int> last = rule.to ? wholeDays(scenario, *rule.to) : std::nullopt;
    if (!words.isPaper() && passed && (last || !rule.to)) {
        return periodInWholeDays(*passed, last, firstDate(scenario.display));
    }
    const QString first = formatNumber(words.time(from), 4);
    if (!rule.to) {
        return words.pick("from %1 days after the start", "from t = %1 on").arg(first);
    }
    return words.pick("from %1 to %2 days after the start", "from t = %1 to t = %2")
        .arg(first, formatNumber(words.time(*rule.to), 4));
}

/// Whether rounding the offers keeps a rule that binds visibly short of its bounds.
bool isRoundedAway(const Rule& rule, const RuleOutcome& outcome, const Scenario& scenario) {
    if (!outcome.binds || scenario.reward().roundTo == 0 || rule.lever == LeverKind::Ads) {
        return false;
    }
    constexpr double visible = 0.01;
    return std::none_of(outcome.spend.begin(), outcome.spend.end(), [&](double spend) {
        return (rule.max && spend >= *rule.max * (1 - visible)) ||
               (rule.min && spend <= *rule.min * (1 + visible));
    });
}

/// Whether the rules cost less than the headline can show.
bool costNothing(const Result& result, const Wording& words) {
    const double cost = result.reachWithoutRules.value_or(0) - result.reach();
    return words.reach(cost) < (words.isPaper() ? 5e-6 : 1.5);
}

/// Rules can cost reach although none binds, where a round offer would overstep one of them.
bool mayBarARoundOffer(const Rule& rule, const Result& result, const Wording& words) {
    return result.scenario().reward().roundTo > 0 && rule.lever != LeverKind::Ads &&
           !costNothing(result, words) &&
           std::none_of(result.rules.begin(), result.rules.end(),
                        [](const RuleOutcome& each) { return each.binds; });
}

QString spendUnderRule(const Rule& rule, const RuleOutcome& outcome, const Result& result,
                       const Wording& words) {
    // The search leaves traces where it has no use for a lever.
    const auto text = [&](double spend) {
        constexpr double trace = 1e-6;
        return words.spendText(spend <= trace * result.spend() ? 0 : spend);
    };
    const auto ends = std::minmax_element(outcome.spend.begin(), outcome.spend.end());
    const bool rounded = isRoundedAway(rule, outcome, result.scenario());
    if (outcome.spend.size() == 1) {
        return QString(rounded ? "With round offers, the plan spends %1." : "The plan spends %1.")
            .arg(text(*ends.first));
    }
    constexpr double alike = 1e-3;
    if (*ends.second - *ends.first <= alike * *ends.second) {
        return QString("The plan spends %1 each time.").arg(text(*ends.second));
    }
    return QString("The plan spends %1 to %2 each time.")
        .arg(text(*ends.first), text(*ends.second));
}

}  // namespace

QString periodText(const Rule& rule, const Scenario& scenario, Units units) {
    return rulePeriod(rule, scenario, {units, scenario});
}

QString ruleSentence(const Rule& rule, const Scenario& scenario, const Audience* audience,
                     Units units) {
    const Wording words(units, scenario);
    if (rule.reached) {
        const QString share = formatShare(*rule.reached, 4);
        if (rule.groups.empty()) return QString("Every group reaches at least %1").arg(share);
        return QString(rule.groups.size() == 1 ? "At least %1 of %2 is reached"
                                               : "At least %1 is reached in each of %2")
            .arg(share, ruleGroupsText(rule, audience, words));
    }
    return paragraphOf({ruleDemand(rule, ruleSubject(rule, audience, words), words),
                        ruleRepetition(rule, scenario, words), rulePeriod(rule, scenario, words)});
}

QStringList ruleSentences(const Campaign& campaign, Units units) {
    QStringList sentences;
    for (const Rule& rule : campaign.scenario.rules) {
        sentences << ruleSentence(rule, campaign.scenario, &campaign.audience, units);
    }
    return sentences;
}

QString ruleStatus(const Result& result, std::size_t index, Units units) {
    if (index >= result.rules.size()) return {};
    const Scenario& scenario = result.scenario();
    const Rule& rule = scenario.rules[index];
    const RuleOutcome& outcome = result.rules[index];
    if (!outcome.reached.empty()) {
        return QString(outcome.binds ? "It binds. The lowest share reached is %1."
                                     : "It does not bind. The lowest share reached is %1.")
            .arg(formatShare(std::ranges::min(outcome.reached)));
    }
    if (outcome.spend.empty()) return "It lies after the deadline, so it changes nothing.";

    const Wording words(units, scenario);
    const QString spend = spendUnderRule(rule, outcome, result, words);
    if (outcome.brokenByPast) return paragraphOf({"What has already happened breaks it.", spend});
    const double end = std::min(rule.to.value_or(scenario.duration), scenario.duration);
    const bool over = end <= result.campaign->today() + sameTime * scenario.duration;
    QString state = "It does not bind.";
    if (over) {
        state = "It is over, and was kept.";
    } else if (outcome.binds) {
        state = words.byOutcome("It binds: easing it would bring more.",
                                "It binds: easing it would reach more people.");
    } else if (mayBarARoundOffer(rule, result, words)) {
        state = "It would not bind if offers were not rounded.";
    }
    return rule.isBlackout() ? state : paragraphOf({state, spend});
}

QString rulesCost(const Result& result, Units units) {
    if (!result.reachWithoutRules || result.rules.empty()) return {};
    const Wording words(units, result.scenario());
    const bool one = result.rules.size() == 1;
    const double cost = *result.reachWithoutRules - result.reach();
    if (costNothing(result, words)) {
        return one ? "The rule costs no reach." : "The rules cost no reach.";
    }
    return (one ? words.pick("The rule costs %1: without it, the plan would reach %2.",
                             "The rule costs %1: without it, J = %2.")
                : words.pick("The rules cost %1: without them, the plan would reach %2.",
                             "The rules cost %1: without them, J = %2."))
        .arg(words.reachPhrase(cost), words.reachedText(*result.reachWithoutRules));
}

bool hasRulesOfSums(const Scenario& scenario) {
    return !std::all_of(scenario.rules.begin(), scenario.rules.end(),
                        [](const Rule& rule) { return rule.isBlackout(); });
}

bool outdoesByBreakingRules(const Result& result, Strategy strategy) {
    const std::vector<Rule>& rules = result.scenario().rules;
    constexpr double visible = 1e-3;
    if (strategy == Strategy::BestSteady) return false;
    if (result.reach(strategy) <= result.reach() * (1 + visible)) return false;
    for (std::size_t i = 0; i < result.rules.size(); ++i) {
        if (result.rules[i].binds && !rules[i].isBlackout()) return true;
    }
    return false;
}

QString rulesCaption(const Campaign& campaign, Units units) {
    const std::vector<Rule>& rules = campaign.scenario.rules;
    if (rules.empty()) return {};
    constexpr qsizetype mostListed = 6;
    const QStringList all = ruleSentences(campaign, units);
    const QString listed = all.mid(0, mostListed).join("; ");
    return paragraphOf(
        {all.size() <= mostListed
             ? QString("Rules: %1.").arg(listed)
             : QString("The first of %1 rules: %2.").arg(formatCount(rules.size()), listed),
         units == Units::Paper && hasRulesOfSums(campaign.scenario)
             ? "The simpler strategies keep no rules but blackouts."
             : ""});
}

}  // namespace groundswell
