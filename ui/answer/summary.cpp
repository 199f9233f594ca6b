#include "ui/answer/summary.h"

#include <algorithm>
#include <cmath>

namespace groundswell {
namespace {

QString roughShare(double share) {
    return formatShare(share, 2);
}

double spendShare(const Result& result, std::size_t group) {
    return result.spend() > 0 ? result.outcome.groups[group].spend() / result.spend() : 0;
}

/// The group whose share of the money most exceeds its share of the audience.
std::size_t favouredGroup(const Result& result) {
    const auto excess = [&](std::size_t m) {
        return spendShare(result, m) - result.campaign->audience.groups[m].share;
    };
    std::size_t best = 0;
    for (std::size_t m = 1; m < result.campaign->groupCount(); ++m) {
        if (excess(m) > excess(best)) best = m;
    }
    return best;
}

bool spendsEvenly(const Result& result) {
    const std::size_t top = favouredGroup(result);
    return spendShare(result, top) < 1.15 * result.campaign->audience.groups[top].share;
}

QString whomAdvice(const Result& result, const Wording& words) {
    const Audience& audience = result.campaign->audience;
    if (audience.groups.size() == 1) {
        return words.pick("With one group, everyone is treated alike.",
                          "One control serves all degrees.");
    }
    if (spendsEvenly(result)) return "Spend about the same on each person, however well connected.";
    const std::size_t top = favouredGroup(result);
    return words
        .pick("Favour people with %1: %2 of the audience, %3 of the money.",
              "Group %1: %2 of the nodes, %3 of the spend.")
        .arg(words.group(audience, top), roughShare(audience.groups[top].share),
             roughShare(spendShare(result, top)));
}

double leverSpend(const Moment& moment, Lever lever) {
    return moment.total(lever == Lever::Direct ? &GroupState::directSpend
                                               : &GroupState::wordOfMouthSpend);
}

/// "early (half by day 9)", from the time at which half of the lever's money has gone.
QString timing(const Result& result, Lever lever, const Wording& words) {
    const Trajectory& curve = result.curves[Strategy::Optimal];
    const double half = leverSpend(result.outcome, lever) / 2;
    const auto moment = std::find_if(curve.begin(), curve.end(), [&](const Moment& each) {
        return leverSpend(each, lever) >= half;
    });
    const double duration = result.scenario().duration;
    const double time = moment == curve.end() ? duration : moment->time;
    const bool inWholeDays = !words.isPaper() && words.time(duration) >= 5;
    const QString when =
        words.pick("day ", "t = ") +
        formatNumber(inWholeDays ? std::ceil(words.time(time)) : words.time(time), 2);
    if (time < 0.43 * duration) return "early (half by " + when + ')';
    if (time > 0.57 * duration) return "late (half after " + when + ')';
    return "throughout";
}

QString whenAdvice(const Result& result, const Wording& words) {
    const double rewards = leverSpend(result.outcome, Lever::WordOfMouth) / result.spend();
    const QString ads =
        words.pick("Advertise ", "Recruit directly ") + timing(result, Lever::Direct, words);
    const QString lever = words.lever(Lever::WordOfMouth).toLower();
    const QString paid = timing(result, Lever::WordOfMouth, words);
    if (rewards < 0.005) return ads + '.';
    if (rewards > 0.995) return QString("Put it all into %1, %2.").arg(lever, paid);
    return QString("%1, and put %2 into %3 %4.").arg(ads, roughShare(rewards), lever, paid);
}

QString adviceOn(const Result& result, const Wording& words) {
    if (result.scenario().budget == 0 && result.spend() == 0) {
        return "There is no budget to plan with. Raise it to see what it buys.";
    }
    if (result.spend() == 0) return "Money cannot add to the reach here, so the plan spends none.";
    if (result.unspent() > 0) {
        return QString(
                   "The levers are at their limits wherever they help, so %1 of the budget is left "
                   "over. Only "
                   "higher limits could put it to use.")
            .arg(words.spendText(result.unspent()));
    }
    return whomAdvice(result, words) + ' ' + whenAdvice(result, words);
}

QString comparisonOf(const Result& result, const Wording& words) {
    if (words.isPaper()) {
        return QString("Static control reaches %1, bang-bang %2, and no control %3.")
            .arg(words.reachText(result.reach(Strategy::Static)),
                 words.reachText(result.reach(Strategy::BangBang)),
                 words.reachText(result.reach(Strategy::None)));
    }
    const auto lead = [&](Strategy other) {
        const double gain = result.reach() - result.reach(other);
        return words.reach(gain) < 0.5 ? QString("no more") : words.reachText(gain) + " more";
    };
    return QString("That is %1 than steady spending, and %2 than no campaign.")
        .arg(lead(Strategy::Static), lead(Strategy::None));
}

KeyFigure topGroupFigure(const Result& result, const Wording& words) {
    const Audience& audience = result.campaign->audience;
    if (result.spend() == 0) return {"Top target", "–"};
    if (spendsEvenly(result)) {
        return {words.lever(Lever::Direct),
                roughShare(leverSpend(result.outcome, Lever::Direct) / result.spend()),
                "of the spend"};
    }
    const std::size_t top = favouredGroup(result);
    return {"Top target: " + words.pick(words.group(audience, top), QString("m = %1").arg(top + 1)),
            roughShare(spendShare(result, top)), "of the spend"};
}

std::vector<KeyFigure> keyFigures(const Result& result, const std::optional<NextSum>& next,
                                  const Wording& words) {
    if (words.isPaper()) {
        const auto gainOver = [&](Strategy other) {
            return formatShare(result.reach() / result.reach(other) - 1);
        };
        return {{"Gain over static", gainOver(Strategy::Static)},
                {"Gain over bang-bang", gainOver(Strategy::BangBang)},
                {"Marginal reach dJ/dB",
                 result.marginalReach ? formatNumber(*result.marginalReach, 4) : "∞"},
                topGroupFigure(result, words)};
    }
    const double extraPeople = words.reach(result.reach() - result.reach(Strategy::None));
    const Unit money = words.spendUnit();
    KeyFigure more{"More money buys", "–"};
    if (next) {
        const QString people = words.reachText(next->reach);
        more = {"Next " + money.text(next->money) + " buys", people,
                people == "1" ? "more person" : "more people"};
    }
    return {{"Reach", formatShare(result.reach()), "of the audience"},
            {"Cost per extra person",
             extraPeople >= 0.5 ? money.text(words.spend(result.spend()) / extraPeople) : "–"},
            more,
            topGroupFigure(result, words)};
}

QString durationText(double seconds) {
    return seconds < 1 ? formatNumber(1000 * seconds, 2) + " ms" : formatNumber(seconds, 2) + " s";
}

}  // namespace

Summary summarise(const Result& result, const std::optional<NextSum>& nextSum, Units units) {
    const Wording words(units, result.scenario());
    const QString everyone = formatNumber(std::round(result.scenario().display.population));
    // Rounding to three digits must not pass the size of the audience.
    const bool nearlyAll = roundedTo(words.reach(result.reach()), 3) > words.reach(1);
    const QString reached = nearlyAll
                                ? words.reachUnit().text(std::round(words.reach(result.reach())))
                                : words.reachText(result.reach());
    const QString subject = result.status == Status::Running
                                ? "The best plan so far"
                                : words.pick("This plan", "The optimal control");
    return {.headline = subject + words.pick(" reaches " + reached + " of " + everyone + " people.",
                                             " reaches J = " + reached + '.'),
            .comparison = comparisonOf(result, words),
            .advice = adviceOn(result, words),
            .figures = keyFigures(result, nextSum, words)};
}

Summary summarise(const Workspace& workspace) {
    const Planner& planner = workspace.planner;
    Summary summary{.headline =
                        planner.problem() ? "There is no plan yet." : "Optimising the plan"};
    if (planner.result()) {
        summary = summarise(*planner.result(), planner.nextSum(), workspace.appearance.units());
    }
    summary.warning = workspace.caveat();
    if (planner.problem()) {
        summary.warning = (planner.result() ? "Out of date. " : "") + planner.problem()->message;
    }
    return summary;
}

QString everyReferralNote(const Result& result, const Wording& words) {
    if (result.everyReferralSpend() <= result.spend() * (1 + 1e-3)) return {};
    return QString(
               "Rewards are paid only for the extra referrals that they cause. If every referral "
               "had to be paid, "
               "this plan would cost %1, not %2.")
        .arg(words.spendText(result.everyReferralSpend()), words.spendText(result.spend()));
}

QString paperCheckNote(const Planner& planner, Units units) {
    const SharedResult& check = planner.paperCheck();
    if (!check || !planner.result()) return planner.paperCheckFailure();
    const Result& ours = *planner.result();
    const Wording words(units, ours.scenario());
    const auto reach = [&](double share, int digits) {
        return words.isPaper()
                   ? formatNumber(share, digits)
                   : formatNumber(std::round(100 * words.reach(share)) / 100, digits) + " people";
    };
    if (check->status == Status::Running) {
        return QString("The paper's method, dashed, is at step %1 and reaches %2.")
            .arg(check->solver.evaluations)
            .arg(reach(check->reach(), 7));
    }
    QString note = QString(
                       "The paper's method, dashed, reaches %1 in %2; Groundswell reaches %3 in "
                       "%4. They differ by %5.")
                       .arg(reach(check->reach(), 7), durationText(check->solver.seconds),
                            reach(ours.reach(), 7), durationText(ours.solver.seconds),
                            reach(std::abs(ours.reach() - check->reach()), 2));
    for (const std::string& notice : check->notices) note += ' ' + qText(notice);
    return note;
}

QString solverStatus(const Result& result, const Wording& words) {
    if (result.status == Status::Running) return QString("Step %1").arg(result.solver.evaluations);
    const bool converged = result.status == Status::Converged;
    const QString state = QString(converged ? "Converged in %1" : "Not converged after %1")
                              .arg(durationText(result.solver.seconds));
    const QString money = result.unspent() > 0
                              ? QString("%1 left unspent").arg(words.spendText(result.unspent()))
                              : "all of the budget used";
    return QString("%1  ·  %2").arg(state, money);
}

}  // namespace groundswell
