#include "ui/answer/summary.h"

#include <algorithm>
#include <cmath>

#include "core/planning/rules.h"
#include "core/scenario/real_prices.h"
#include "core/studies/campaign_log.h"
#include "ui/answer/advice.h"
#include "ui/answer/caveats.h"
#include "ui/answer/outlay.h"
#include "ui/answer/people_notes.h"
#include "ui/document/examples.h"
#include "ui/words/range_text.h"
#include "ui/words/rule_text.h"

namespace groundswell {
namespace {

/// People who are added. What a few coins buy is an expected number, and needs its fraction.
QString gainText(double share, const Wording& words) {
    constexpr double handful = 10;
    const double people = words.reach(share);
    return people < handful ? formatNumber(std::round(10 * people) / 10) : words.reachText(share);
}

QString headlineOf(const Result& result, const Wording& words) {
    const bool running = result.status == Status::Running;
    if (words.isPaper()) {
        return QString(running ? "The best plan so far reaches J = %1."
                               : "The optimal control reaches J = %1.")
            .arg(words.reachText(result.reach()));
    }
    if (words.countsOutcomes()) {
        const QString count = words.reachedPhrase(result.reach());
        const double brought = words.reached(result.reach());
        if (running) return QString("The best plan so far brings %1.").arg(count);
        if (result.spend() == 0 || brought < 0.5) return QString("This plan brings %1.").arg(count);
        const double each = words.spend(result.spend()) / brought;
        constexpr double centsMatterBelow = 10;
        const QString cost = each < centsMatterBelow ? words.spendUnit().priceText(each)
                                                     : words.spendUnit().text(std::round(each));
        if (isFinished(result.scenario())) {
            return QString("By the fit, you won %1, at %2 each.").arg(count, cost);
        }
        return QString(result.campaign->today() > 0 ? "From here, you can get to %1, at %2 each."
                                                    : "This plan brings %1, at %2 each.")
            .arg(count, cost);
    }
    const char* sentence = "This plan reaches %1 of %2 people.";
    if (result.campaign->today() > 0) sentence = "From here, you can reach %1 of %2 people.";
    if (running) sentence = "The best plan so far reaches %1 of %2 people.";
    if (isFinished(result.scenario())) sentence = "By the fit, you reached %1 of %2 people.";
    return QString(sentence).arg(words.reachText(result.reach()),
                                 formatNumber(std::round(words.reach(1))));
}

QString rangeOf(const Result& result, const Wording& words) {
    if (result.isEstimate()) return "An estimate, until simulated.";
    if (!result.range || isFinished(result.scenario())) return {};
    return QString("Probably %1 to %2.")
        .arg(words.reachedText(result.range->low()), words.reachedText(result.range->high()));
}

QString comparisonOf(const Result& result, const Wording& words) {
    if (words.isPaper()) {
        return QString("Static control reaches %1, bang-bang %2, and no control %3.")
            .arg(words.reachText(result.reach(Strategy::Static)),
                 words.reachText(result.reach(Strategy::BangBang)),
                 words.reachText(result.reach(Strategy::None)));
    }
    const double added = result.reach() - result.reachWithoutCampaign;
    if (words.reach(added) < 0.05) {
        return words.byOutcome("As many would come with no campaign.",
                               "As many would hear with no campaign.");
    }
    if (result.campaign->today() > 0 && !isFinished(result.scenario())) {
        const double stillToGain = result.reach() - result.reach(Strategy::None);
        if (words.reach(stillToGain) < 0.05) {
            return words.byOutcome("As many would come if you stopped today.",
                                   "As many would hear if you stopped today.");
        }
        return QString("That is %1 more than if you stopped today.")
            .arg(gainText(stillToGain, words));
    }
    if (isFinished(result.scenario()) || !result.has(Strategy::BestSteady)) {
        return QString("That is %1 more than with no campaign.").arg(gainText(added, words));
    }
    const double lead = result.reach() - result.reach(Strategy::BestSteady);
    // The headline alone would give the plan the credit for them all.
    if (words.reach(added) < words.reached(result.reachWithoutCampaign)) {
        return words
            .byOutcome(
                "Most would come anyway. The plan adds %1, and the best steady plan would add %2.",
                "Most would hear anyway. The plan adds %1, and the best steady plan would add %2.")
            .arg(gainText(added, words), gainText(added - lead, words));
    }
    // Where groups differ in worth, or chance plays a part, the steady plan can count a few more.
    if (words.reach(lead) < 0.5) {
        return QString("That is %1 more than no campaign, and no more than the best steady plan.")
            .arg(gainText(added, words));
    }
    return QString("That is %1 more than the best steady plan, and %2 more than no campaign.")
        .arg(words.reachText(lead), gainText(added, words));
}

KeyFigure topTargetFigure(const Result& result, const Wording& words) {
    if (result.spend() == 0) return {"Top target", "–"};
    const auto ofSpend = [&](const QString& label, double spend) {
        return KeyFigure{label, formatShare(spend / result.spend(), 2), "of the spend"};
    };
    if (result.scenario().hasNamedChannels()) {
        const auto spendOf = [&](Lever lever) { return result.outcome.spend(lever); };
        const Lever most = std::ranges::max(result.scenario().levers.all(), {}, spendOf);
        return ofSpend(words.lever(most), spendOf(most));
    }
    const std::optional<std::size_t> top = topTarget(result);
    if (!top) {
        const Lever used =
            kindSpend(result.outcome, LeverKind::Ads) > 0 ? Lever::channel(0) : Lever::reward();
        return ofSpend(words.lever(used), kindSpend(result.outcome, used.kind));
    }
    return ofSpend(
        words.isPaper()
            ? QString("Top target: m = %1").arg(*top + 1)
            : QString("Top target: %1").arg(words.group(result.campaign->audience, *top)),
        result.outcome.groups[*top].spend());
}

KeyFigure profitFigure(const Result& result, const Wording& words) {
    const double profit = result.profit().value_or(0);
    return {"Profit", words.profitText(profit),
            result.spend() > 0 ? QString("%1 return").arg(formatShare(profit / result.spend(), 2))
                               : QString()};
}

/// A share of a whole market says little about orders. Where they come from says more.
KeyFigure shareFigure(const Result& result, const Wording& words) {
    const double brought = result.reach() - result.scenario().initialReach;
    constexpr double sliver = 0.05;
    if (!words.countsOutcomes() || result.reach() > sliver || !(brought > 0)) {
        return {"Reach", formatShare(result.reach()), "of the audience"};
    }
    const double bought = result.outcome.total(&GroupState::byAdvertising) +
                          result.outcome.total(&GroupState::fromOutside);
    return {"By word of mouth", formatShare(std::max(1 - bought / brought, 0.0), 2), "of them"};
}

std::vector<KeyFigure> paperFigures(const Result& result, const Wording& words) {
    const auto gainOver = [&](Strategy other) {
        return formatShare(result.reach() / result.reach(other) - 1);
    };
    return {{"Gain over static", gainOver(Strategy::Static)},
            result.profit() ? profitFigure(result, words)
                            : KeyFigure{"Gain over bang-bang", gainOver(Strategy::BangBang)},
            {"Marginal reach dJ/dB",
             result.marginalReach ? formatNumber(*result.marginalReach, 4) : "∞"},
            topTargetFigure(result, words)};
}

std::vector<KeyFigure> plannerFigures(const Result& result, const std::optional<NextSum>& next,
                                      const Wording& words) {
    const Unit money = words.spendUnit();
    KeyFigure more{"More money buys", "–"};
    if (next) {
        const bool isOne = std::round(10 * words.reach(next->reach)) == 10;
        more = {QString("Next %1 buys").arg(money.text(next->money)), gainText(next->reach, words),
                QString("more %1").arg(isOne ? words.one() : words.many())};
    }
    const std::optional<double> cost = costPerExtraPerson(result);
    return {result.profit() ? profitFigure(result, words) : shareFigure(result, words),
            {QString("Cost per extra %1").arg(words.one()), cost ? money.priceText(*cost) : "–"},
            more,
            topTargetFigure(result, words)};
}

void changeToRealPrices(Workspace& workspace) {
    workspace.document.edit("Use real prices", [](Project& project) {
        useRealPrices(project.scenario);
        // One of the paper's examples is then no longer what its name and notes say.
        const std::vector<Example> all = examples();
        if (std::any_of(all.begin(), all.end(), [&](const Example& each) {
                return each.isFromPaper() && each.notes.toStdString() == project.scenario.notes;
            })) {
            dropExampleWords(project.scenario);
        }
    });
}

Note noteOnRules(const QString& text, Note::Tone tone) {
    return {text, tone, "Show the rules",
            [](Workspace& workspace) { emit workspace.rulesRequested(); }};
}

std::vector<Note> notesOn(const Result& result, const Wording& words) {
    std::vector<Note> notes{noteOnRules(rulesCost(result, words.units()), Note::Tone::Quiet),
                            {unspentCaveat(result, words)},
                            {.text = priceCaveat(result, words),
                             .actionName = "Use real prices",
                             .action = changeToRealPrices}};
    const std::vector<Note> onPeople = peopleNotes(result, words);
    notes.insert(notes.begin(), onPeople.begin(), onPeople.end());
    std::erase_if(notes, [](const Note& note) { return note.text.isEmpty(); });
    for (const std::string& notice : result.notices) notes.push_back({qText(notice)});
    // It comes last, so that nothing else moves when it follows a drag.
    if (const QString warning = runsOutWarning(result, words.units()); !warning.isEmpty()) {
        notes.push_back({warning});
    }
    return notes;
}

QString durationText(double seconds) {
    return seconds < 1 ? formatNumber(1000 * seconds, 2) + " ms" : formatNumber(seconds, 2) + " s";
}

}  // namespace

Summary summarise(const Result& result, const std::optional<NextSum>& nextSum, Units units) {
    const Wording words(units, result.scenario());
    return {.headline = headlineOf(result, words),
            .range = rangeOf(result, words),
            .comparison = comparisonOf(result, words),
            .advice = adviceOn(result, words),
            .notes = notesOn(result, words),
            .figures = words.isPaper() ? paperFigures(result, words)
                                       : plannerFigures(result, nextSum, words)};
}

Summary summarise(const Workspace& workspace) {
    const Planner& planner = workspace.planner;
    const auto& problem = planner.problem();
    Summary summary{.headline = problem ? "There is no plan yet." : "Optimising the plan"};
    if (planner.result()) {
        summary = summarise(*planner.result(), planner.nextSum(), workspace.appearance.units());
    }
    if (problem && !problem->rules.empty()) {
        // Under a drag the last plan is still up, and its tiles keep their places.
        for (KeyFigure& figure : summary.figures) figure = {figure.label, "–"};
        return {.headline = "No plan keeps all the rules.",
                .notes = {noteOnRules(problem->message, Note::Tone::Warning)},
                .figures = summary.figures};
    }
    if (planner.isSettling() && summary.range.isEmpty() && hasRange(planner.result()->scenario())) {
        summary.range = "Working out the range…";
    }
    if (!planner.settlingFailure().isEmpty()) summary.notes.push_back({planner.settlingFailure()});
    if (const auto shifted = workspace.ruleWatch.questioned(); !shifted.empty()) {
        const QString question =
            QString("New groups or dates have altered %1. Is that what you mean?")
                .arg(qText(ruleNames(shifted)));
        summary.notes.insert(summary.notes.begin(), noteOnRules(question, Note::Tone::Warning));
    }
    if (problem) {
        // The others are about a plan that no longer stands.
        summary.notes = {{paragraphOf({planner.result() ? "Out of date." : "", problem->message}),
                          Note::Tone::Warning}};
        offerToFindFile(summary.notes[0], workspace.document.scenario());
    } else if (!workspace.caveat().text.isEmpty()) {
        summary.notes.insert(summary.notes.begin(), workspace.caveat());
    }
    return summary;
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
    const QString note =
        QString(
            "The paper's method, dashed, reaches %1 in %2; Groundswell reaches %3 in "
            "%4. They differ by %5.")
            .arg(reach(check->reach(), 7), durationText(check->solver.seconds),
                 reach(ours.reach(), 7), durationText(ours.solver.seconds),
                 reach(std::abs(ours.reach() - check->reach()), 2));
    return paragraphOf(QStringList{note} + qTexts(check->notices));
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
