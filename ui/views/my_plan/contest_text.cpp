#include "ui/views/my_plan/contest_text.h"

#include <algorithm>

#include "core/planning/floors.h"
#include "ui/words/rule_text.h"

namespace groundswell {
namespace {

QString breachSentence(const Breach& breach, const Campaign& campaign, const Wording& words) {
    const Rule& rule = campaign.scenario.rules[breach.window.rule];
    const QString name = ruleSentence(rule, campaign.scenario, &campaign.audience, words.units());
    const QString spend = words.spendText(breach.spend);
    if (!rule.each) return QString("It breaks the rule “%1”: it spends %2 there.").arg(name, spend);
    const QString when = words.isPaper() ? QString("t = %1").arg(formatNumber(breach.window.from))
                                         : words.dayStarting(breach.window.from);
    if (breach.windows == 1) {
        return QString("It breaks the rule “%1”: it spends %2 in the period from %3.")
            .arg(name, spend, when);
    }
    return QString("It breaks the rule “%1” in %4 periods, and spends %2 in the one from %3.")
        .arg(name, spend, when, formatCount(breach.windows));
}

QString costSentence(const Contest& contest, const Wording& words) {
    const Result& mine = contest.mine;
    const QString cost = words.spendText(mine.spend());
    const QString reach = words.reachedPhrase(mine.reach());
    if (contest.overBudget > 0) {
        return QString("Your plan costs %1 and reaches %2.").arg(cost, reach);
    }
    if (mine.unspent() == 0) {
        return QString("Your plan costs %1 (all of the budget) and reaches %2.").arg(cost, reach);
    }
    return QString("Your plan costs %1 (%2 under budget) and reaches %3.")
        .arg(cost, words.spendText(mine.unspent()), reach);
}

QString scoreSentence(const Contest& contest) {
    const std::optional<double> share = contest.shareOfBestGain();
    if (!share || !contest.breaches.empty()) return {};
    constexpr double asGood = 0.9995;
    return *share > asGood ? "You have matched it."
                           : QString("You achieve %1 of its gain.").arg(formatShare(*share));
}

}  // namespace

QString rivalSentence(const Contest& contest, const Wording& words) {
    if (!contest.optimum) return "For the same money, no plan was found that keeps the rules.";
    return QString(contest.breaches.empty()
                       ? "For the same money, the optimised plan reaches %1."
                       : "For the same money, and within the rules, the optimised plan reaches %1.")
        .arg(words.reachedText(contest.optimum->reach()));
}

QStringList breachSentences(const Contest& contest, const Wording& words) {
    QStringList sentences;
    if (contest.overBudget > 0) {
        sentences << QString("It is %1 over the budget of %2.")
                         .arg(words.spendText(contest.overBudget),
                              words.spendText(contest.mine.scenario().budget));
    }
    for (const Breach& breach : contest.breaches) {
        sentences << breachSentence(breach, *contest.mine.campaign, words);
    }
    constexpr double unseen = 1e-3;
    if (floorShortfall(*contest.mine.campaign, contest.mine.outcome) > unseen) {
        sentences << "It leaves a group below its floor.";
    }
    return sentences;
}

QString contestVerdict(const Contest& contest, const Wording& words) {
    const std::vector<double>& values = contest.mine.plan().values;
    if (std::all_of(values.begin(), values.end(), [](double each) { return each == 0; }) ||
        contest.mine.plan() == contest.mine.plans[Strategy::None].plan) {
        return "Can you beat the optimiser? Type or draw each group's ad money and reward, or "
               "start from a plan that is ready.";
    }
    return paragraphOf({costSentence(contest, words),
                        contest.heldAtLimits ? "Parts of it are held at the levers' limits." : "",
                        rivalSentence(contest, words), scoreSentence(contest)});
}

}  // namespace groundswell
