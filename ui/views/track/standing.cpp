#include "ui/views/track/standing.h"

#include <algorithm>
#include <cmath>

#include "core/studies/campaign_log.h"
#include "core/studies/goal.h"
#include "core/support/input_error.h"
#include "ui/answer/plan_charts.h"
#include "ui/words/colours.h"
#include "ui/words/findings_text.h"

namespace groundswell {
namespace {

/// A smaller gap, as a share of what was expected, is less than a count can be trusted for.
constexpr double notableGap = 0.02;

std::optional<double> firstOutcome(const CampaignStanding& standing) {
    return outcomeOf(standing.firstForecast, standing.result->scenario());
}

/// How far the last count is ahead of the first forecast, as a share of that.
std::optional<double> gapOf(const CampaignStanding& standing) {
    const Scenario& scenario = standing.result->scenario();
    const Count& last = scenario.progress->observed.back();
    const double expected = forecastAt(standing.firstForecast, last.time).value_or(0);
    const double from = scenario.countedFrom();
    if (expected <= from) return {};
    return (last.share - from) / (expected - from) - 1;
}

QString gapSentence(double gap, const Scenario& scenario) {
    const bool over = isFinished(scenario);
    if (std::abs(gap) < notableGap) return over ? "You ended on track." : "You are on track.";
    const QString size = formatShare(std::round(100 * std::abs(gap)) / 100);
    if (gap < 0) return QString(over ? "You ended %1 behind." : "You are %1 behind.").arg(size);
    return QString(over ? "You ended %1 ahead." : "You are %1 ahead.").arg(size);
}

QString forecastSentence(const CampaignStanding& standing, const Wording& words) {
    const std::optional<double> first = firstOutcome(standing);
    const double now = standing.result->reach();
    if (!first || words.reachedText(*first) == words.reachedText(now)) return {};
    if (isFinished(standing.result->scenario())) {
        return QString("The first forecast was %1.").arg(words.reachedText(*first));
    }
    return QString(now < *first ? "The forecast has fallen from %1 to %2."
                                : "The forecast has risen from %1 to %2.")
        .arg(words.reachedText(*first), words.reachedText(now));
}

QString moneySentence(const Result& result, const Wording& words) {
    const double budget = result.scenario().budget;
    const double spent = spentSoFar(result);
    // Rewards are paid by result, so their cost is an estimate until it is entered.
    const std::vector<LogRow> log = logOf(result);
    const bool estimated = std::any_of(log.begin(), log.end(), [](const LogRow& row) {
        return row.rewardSpend > 0 && !row.rewardSpendIsKnown;
    });
    const auto sumText = [&](double spend) {
        if (!estimated) return words.spendText(spend);
        return QString("about %1").arg(words.spendUnit().text(roundedTo(words.spend(spend), 3)));
    };
    if (isFinished(result.scenario())) return QString("The campaign cost %1.").arg(sumText(spent));
    if (spent >= budget) return "Nothing is left to spend.";
    return QString("You have %1 left, which the advice above now plans.")
        .arg(sumText(budget - spent));
}

QString catchUpSentence(const CampaignStanding& standing, const Wording& words) {
    const std::optional<double> first = firstOutcome(standing);
    if (!standing.catchUp || !first) return {};
    const QString target = words.reachedText(*first);
    if (!standing.catchUp->spend) {
        return QString("Money alone can no longer reach %1.").arg(target);
    }
    return QString("To reach %1 after all, add about %2 to the budget.")
        .arg(target, words.spendUnit().text(roundedTo(words.spend(*standing.catchUp->spend), 2)));
}

QList<QPointF> countPoints(const std::vector<Count>& counts, const Scenario& scenario,
                           const Wording& words) {
    QList<QPointF> points;
    for (const Count& count : counts) {
        if (count.time > scenario.duration * (1 + sameTime)) break;
        points.append({words.time(count.time), words.reached(count.share)});
    }
    return points;
}

}  // namespace

std::optional<WhatChanged> changesOf(const CampaignStanding& standing,
                                     const std::stop_token& stop) {
    const std::optional<double> first = firstOutcome(standing);
    if (!first || standing.result->status == Status::Running) return {};
    return whatChanged(*standing.result, *first, stop);
}

std::optional<CatchUp> catchUpOf(const CampaignStanding& standing, const std::stop_token& stop) {
    const Result& result = *standing.result;
    const Scenario& scenario = result.scenario();
    const std::optional<double> first = firstOutcome(standing);
    // On people, tens of solves are too long to run unasked. The Explore view has the same goal.
    if (!first || result.reach() > *first * (1 - notableGap) || isFinished(scenario) ||
        result.status == Status::Running || !result.campaign->calibration.findings.explainsCounts ||
        plansOnPeople(scenario)) {
        return {};
    }
    try {
        const Goal goal =
            seekGoal(scenario, *first, {.stop = stop, .baselines = false, .range = false});
        if (!goal.reachable) return CatchUp{};
        const double more = goal.result.scenario().budget - scenario.budget;
        return more > 0 ? std::optional(CatchUp{more}) : std::nullopt;
    } catch (const NoResult&) {
        return {};
    }
}

QString standingSentences(const CampaignStanding& standing, Units units) {
    const Scenario& scenario = standing.result->scenario();
    if (scenario.progress->observed.empty()) {
        return "The campaign has started. Enter a count as soon as you have one.";
    }
    const std::optional<double> gap = gapOf(standing);
    QString findings = findingsSentences(*standing.result, {units, scenario});
    if (findings.isEmpty() && gap) {
        findings = std::abs(*gap) < notableGap
                       ? "The counts bear out your inputs."
                       : "The counts do not show why. Counting by source would help.";
        if (std::abs(*gap) >= notableGap && scenario.progress->hasSources()) {
            findings = "That may be chance.";
        }
    }
    return paragraphOf({gap ? gapSentence(*gap, scenario) : QString(), findings});
}

QString outlookSentences(const CampaignStanding& standing, Units units) {
    const Result& result = *standing.result;
    const Wording words(units, result.scenario());
    return paragraphOf(
        {forecastSentence(standing, words),
         result.campaign->today() > 0
             ? moneySentence(result, words)
             : words.byOutcome(QString("A count is all the new %1 so far.").arg(words.many()),
                               "A count is everyone who has heard so far, those who knew at the "
                               "start included."),
         catchUpSentence(standing, words)});
}

ChartData standingChart(const CampaignStanding& standing, Units units) {
    const Result& result = *standing.result;
    const Scenario& scenario = result.scenario();
    const Wording words(units, scenario);
    ChartData chart{.title = words.pick("Counts and forecasts", "Observed and forecast i(t)"),
                    .x = words.timeAxis(),
                    .y = words.reachAxis()};
    const bool over = isFinished(scenario);
    if (result.range && !over) {
        Series band{.name = "Likely range",
                    .colour = strategyColour(Strategy::Optimal).faded(0.16),
                    .shape = Shape::Area};
        for (const ForecastRange::Point& point : result.range->band) {
            band.points.append({words.time(point.time), words.reached(point.high)});
            band.base.append(words.reached(point.low));
        }
        chart.series.push_back(std::move(band));
    }
    if (!standing.firstForecast.empty()) {
        chart.series.push_back({.name = "First forecast",
                                .colour = {ThemeColour::Muted},
                                .points = countPoints(standing.firstForecast, scenario, words),
                                .dash = Qt::DashLine});
    }
    chart.series.push_back(strategySeries(Strategy::Optimal, over ? "Fit" : "Forecast now",
                                          reachOverTime(result.curves[Strategy::Optimal], words)));
    if (!scenario.progress->observed.empty()) {
        chart.series.push_back({.name = "Counted",
                                .points = countPoints(scenario.progress->observed, scenario, words),
                                .shape = Shape::Dots,
                                .width = 4});
    }
    if (const double today = result.campaign->today(); today > 0 && !over) {
        chart.markers.push_back({.x = words.time(today), .label = "Today"});
    }
    return chart;
}

}  // namespace groundswell
