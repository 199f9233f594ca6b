#include "ui/report/report_text.h"

#include <QLocale>
#include <cmath>

#include "core/network/people.h"
#include "core/scenario/real_prices.h"
#include "ui/answer/outlay.h"
#include "ui/words/days.h"
#include "ui/words/findings_text.h"
#include "ui/words/range_text.h"

namespace groundswell {
namespace {

QString longDate(QDate date) {
    return QLocale().toString(date, "d MMMM yyyy");
}

QString splitSentences(const Result& result, const Wording& words) {
    const double ads = kindSpend(result.outcome, LeverKind::Ads);
    const double rewards = kindSpend(result.outcome, LeverKind::Reward);
    const QString total = words.spendText(result.spend());
    constexpr double trace = 1e-6;
    if (result.spend() == 0) return "The plan spends nothing.";
    if (rewards <= trace * result.spend()) {
        return QString("The plan costs %1, none of it in rewards.").arg(total);
    }
    const QString split =
        ads <= trace * result.spend()
            ? QString("The plan is expected to cost %1, none of it in ads.").arg(total)
            : QString("The plan is expected to cost %1, of which %2 goes to rewards.")
                  .arg(total, formatShare(rewards / result.spend(), 2));
    return paragraphOf({split,
                        "Rewards are paid by result, so they cost more if the message "
                        "spreads better than expected, and less if it spreads worse."});
}

QString runsOutSentences(const Result& result, const Wording& words) {
    constexpr double worthSaying = 0.005;
    if (!result.mayRunOut() || result.range->runsOut < worthSaying) return {};
    return QString(
               "The chance that the money runs out early is %1, most likely around %2. Spending "
               "must then stop, or the budget rise.")
        .arg(runsOutChance(*result.range), words.dayEnding(*result.range->runsOutAt));
}

QString everyReferralSentences(const Result& result, const Wording& words) {
    constexpr double worthSaying = 1e-3;
    if (result.everyReferralSpend() <= result.spend() * (1 + worthSaying)) return {};
    if (const double claimed = result.scenario().reward().claimed; claimed > 0) {
        return QString(
                   "Of the referrals that would have happened anyway, %1 are taken to claim the "
                   "reward. If all did, the plan would cost %2.")
            .arg(formatShare(claimed, 2), words.spendText(result.everyReferralSpend()));
    }
    return QString(
               "These sums pay only for the extra referrals that a reward causes. A scheme that "
               "pays for every referral would cost %1, not %2.")
        .arg(words.spendText(result.everyReferralSpend()), words.spendText(result.spend()));
}

}  // namespace

QString briefSentence(const Scenario& scenario, const Wording& words) {
    if (words.isPaper()) return {};
    const QString length = words.unit(Quantity::Days).text(scenario.display.days);
    const QString budget = words.spendText(scenario.budget);
    const QDate first = firstDate(scenario.display);
    if (!first.isValid()) return QString("%1, with a budget of %2.").arg(length, budget);
    const QDate last = first.addDays(qRound64(std::ceil(scenario.display.days)) - 1);
    return QString("%1, from %2 to %3, with a budget of %4.")
        .arg(length, longDate(first), longDate(last), budget);
}

QStringList moneyParagraphs(const Result& result, const Wording& words) {
    if (words.isPaper()) return {everyReferralSentences(result, words)};
    const double fees = result.campaign->ambassadorFees();
    const QString ambassadors =
        fees > 0 ? QString("The cost includes %1 in ambassadors' fees.").arg(words.spendText(fees))
                 : "";
    return {
        paragraphOf({splitSentences(result, words), ambassadors, runsOutSentences(result, words)}),
        everyReferralSentences(result, words),
        hasFreeFirstAds(result.scenario())
            ? "The first ads are taken to cost next to nothing, so real ads will reach fewer "
              "people for this money."
            : ""};
}

QString overspentSentence(const Result& result, const Wording& words) {
    constexpr double worthSaying = 1e-3;
    const double budget = result.scenario().budget;
    if (result.campaign->today() == 0 || result.spend() <= budget * (1 + worthSaying)) return {};
    return QString("The campaign has already spent %1 more than its budget.")
        .arg(words.spendText(result.spend() - budget));
}

QString rangeParagraph(const Result& result, const Wording& words) {
    if (!result.range) {
        return words.pick(
            "No range is given: the forecast takes every assumption as exact, and the real count "
            "may be far from it.",
            {});
    }
    const Uncertainty doubt = result.scenario().uncertainty.value_or(Uncertainty());
    const QString range =
        words
            .pick("In 8 cases out of 10, the plan reaches from %1 to %2.",
                  "The 10th and 90th percentiles of J are %1 and %2.")
            .arg(words.reachedText(result.range->low()), words.reachedPhrase(result.range->high()));
    const std::optional<Progress>& progress = result.scenario().progress;
    if (progress && !progress->observed.empty()) {
        return paragraphOf({range, "That allows for the doubt that the counts so far leave."});
    }
    return paragraphOf(
        {range,
         words
             .pick("That allows for errors of about %1 in how catchy the message is and %2 "
                   "in how well ads work, and for spending to stop when the budget is gone.",
                   "The logarithms of β and of the effect of u have deviations of %1 and %2.")
             .arg(formatShare(doubt.spreadingRate, 2), formatShare(doubt.direct, 2))});
}

QString progressParagraph(const Result& result, const Wording& words) {
    const Campaign& campaign = *result.campaign;
    const std::optional<Progress>& progress = campaign.scenario.progress;
    if (!progress || progress->until == 0) return {};
    QString done =
        words
            .pick("The campaign has run to the end of %1, and has cost %2 so far.",
                  "The control is fixed up to t = %1, and has cost %2 so far.")
            .arg(words.pick(words.dayEnding(progress->until), formatNumber(progress->until)),
                 words.spendText(result.plans[Strategy::None].score.spend));
    if (progress->observed.empty()) return done;
    return paragraphOf({done, findingsSentences(result, words)});
}

QString calendarLegend(const Result& result, const Wording& words) {
    if (words.isPaper()) return {};
    const bool rewards = result.scenario().reward().max.largest() > 0;
    return paragraphOf(
        {"Ad money is for the whole period.",
         rewards ? "A reward is all that is offered for one referral, with any part that goes to "
                   "the friend. The expected payout is what all rewards should come to."
                 : "",
         words.byOutcome(
             QString("The new %1 are a running total.").arg(words.many()),
             "The people reached are a running total, with those who knew at the start.")});
}

QString inputsLegend(const Wording& words) {
    if (words.countsOutcomes()) {
        return "Catchiness is the chance that someone who talks brings a given friend in within a "
               "week. A channel's price is what one result costs when spending lightly; it rises "
               "as more is spent.";
    }
    return words.pick(
        "Catchiness is the chance that someone who talks tells a given friend in a week. The ad "
        "price is what it costs that one person takes notice when advertising is light; it rises "
        "as the same group is shown more ads.",
        {});
}

QStringList limitParagraphs(const Result& result, const Wording& words, bool isOptimised) {
    QStringList limits{
        paragraphOf({"The assumptions are estimates, and the forecast is no better than they are.",
                     words.byOutcome({}, "It counts who hears the message, not who acts on it."),
                     result.campaign->channelCount() > 1
                         ? "Channels are taken not to help or hinder each other, except through "
                           "the people whom they have won."
                         : ""})};
    if (!plansOnPeople(result.scenario())) {
        limits << "The forecast knows how many contacts people have, but not who knows whom. Where "
                  "friends share friends it runs high, sometimes by half.";
    }
    if (const FileNetwork* list = contactListOf(result.scenario().network)) {
        limits << paragraphOf(
            {list->unused.direction
                 ? "The contact list says which way its links run, but each person is taken to "
                   "tell the other. The forecast may be far too high."
                 : "",
             list->unused.weight.empty() ? ""
                                         : "The contact list has stronger and weaker links, but "
                                           "all are taken to be alike."});
        limits.removeAll(QString());
    }
    if (isOptimised) {
        limits << (result.status == Status::Converged
                       ? "The search for this plan stopped where small changes no longer helped. "
                         "That does not prove that no quite different plan is better."
                       : "The search for this plan ended early, so a better one may exist.");
    }
    if (words.isPaper()) limits << qTexts(result.notices);
    return limits;
}

}  // namespace groundswell
