#include "ui/words/verdict.h"

#include <cmath>

namespace groundswell {
namespace {

QString countText(std::size_t count) {
    return formatNumber(static_cast<double>(count));
}

bool isBeyondChance(double difference, const Estimate& estimate) {
    return std::abs(difference) > 2 * estimate.standardError;
}

/// How far the optimised plan's forecast is off, or 0 if that is by chance or too little to matter.
double clearError(const RealityCheck& check) {
    const Ensemble& runs = check.ensembles[Strategy::Optimal];
    const double error = forecastError(check.forecast->reach(), runs);
    const bool clear = isBeyondChance(check.forecast->reach() - runs.reach().mean, runs.reach());
    return clear && std::abs(error) >= 0.01 ? error : 0;
}

QString forecastClause(const RealityCheck& check) {
    const Estimate& reach = check.ensembles[Strategy::Optimal].reach();
    if (reach.mean == 0) return "nobody heard in any run";
    if (const double error = clearError(check); error != 0) {
        if (error >= 2) {
            return QString("the forecast is %1 times the simulated reach")
                .arg(formatNumber(error + 1, 2));
        }
        return QString("the forecast is %1 too %2")
            .arg(formatShare(std::abs(error), 2), error > 0 ? "high" : "low");
    }
    return reach.standardError <= 0.025 * reach.mean ? "the forecast holds"
                                                     : "more runs are needed to judge the forecast";
}

QString causeOfError(const RealityCheck& check, const Wording& words) {
    const double error = clearError(check);
    if (std::abs(error) < 0.03) return {};
    if (check.forecast->scenario().model == ModelKind::MeanField &&
        (check.population->drawn || error < 0)) {
        return words.pick("The refined model is usually closer.",
                          "The edge-based model is usually closer.");
    }
    if (error < 0) return {};
    if (check.forecast->scenario().initialReach * check.population->size() < 10) {
        return "So few know at the start that chance holds the spread back.";
    }
    return check.population->drawn ? QString() : "Forecasts run high where friends share friends.";
}

/// "steady spending", or "static control".
QString rivalName(Strategy rival, const Wording& words) {
    if (rival == Strategy::BangBang) {
        return words.pick("spending all at the start", "bang-bang control");
    }
    return words.strategy(rival).toLower() +
           (words.isPaper() && rival == Strategy::Static ? " control" : "");
}

QString differenceText(double share, const Wording& words) {
    if (words.isPaper()) return formatNumber(share, 2);
    const double people = roundedTo(words.reach(share), 2);
    return formatNumber(people, 2);
}

QString moneySentence(const RealityCheck& check, const Wording& words) {
    const Estimate& spend = check.ensembles[Strategy::Optimal].spend;
    const double budget = check.forecast->scenario().budget;
    if (spend.mean == 0) return "It spends nothing.";
    const QString spent = QString("It spends %1 of a budget of %2")
                              .arg(words.spendText(spend.mean), words.spendText(budget));
    if (spend.high <= 1.02 * budget) return spent + '.';
    return spent + QString(", and over %1 in 1 run of 20.").arg(words.spendText(spend.high));
}

}  // namespace

Verdict verdictOn(const RealityCheck& check, const Wording& words) {
    const Ensemble& ours = check.ensembles[Strategy::Optimal];
    const Strategy rival = check.bestRival();
    const QString name = rivalName(rival, words);
    const Estimate lead = leadOf(ours, check.ensembles[rival]);
    const QString subject = words.pick("This plan", "The optimal control");

    QString ranking = QString("%1 and %2 are too close to call.").arg(subject, name);
    QString margin;
    if (isBeyondChance(lead.mean, lead)) {
        ranking = lead.mean > 0 ? subject + " still wins."
                                : QString("%1 loses to %2.").arg(subject, name);
        margin = QString(", %1 %2 than %3")
                     .arg(differenceText(std::abs(lead.mean), words),
                          lead.mean > 0 ? "more" : words.pick("fewer", "less"), name);
    } else if (ours.reachByRun == check.ensembles[rival].reachByRun) {
        ranking = QString("%1 does the same as %2.").arg(subject, name);
    }
    QString opening = forecastClause(check);
    opening[0] = opening[0].toUpper();
    QStringList detail{
        QString("%1 reaches %2 on average%3.")
            .arg(subject, words.reachText(ours.reach().mean) + words.pick(" people", ""), margin),
        moneySentence(check, words), causeOfError(check, words)};
    return {opening + ". " + ranking, detail.join(' ').trimmed()};
}

QString realityCaveat(const RealityCheck* check, const QString& failure, const Wording& words) {
    if (!check) {
        const QString warning = "This forecast can be far too hopeful on a real network";
        return failure.isEmpty() ? warning + ". Simulating it now."
                                 : warning + ", and is unchecked. " + failure;
    }
    const double reach = check->ensembles[Strategy::Optimal].reach().mean;
    return words
        .pick("Simulated on the network itself, it reaches %1 people: %2%3.",
              "Simulated on the graph itself, J = %1: %2%3.")
        .arg(words.reachText(reach), forecastClause(*check),
             check->finished()
                 ? ""
                 : QString(" (%1 of %2 runs)")
                       .arg(countText(check->runs()), countText(check->settings.runs)));
}

QString checkDescription(const RealityCheck& check) {
    const QString runs = check.finished()
                             ? countText(check.runs())
                             : countText(check.runs()) + " of " + countText(check.settings.runs);
    return QString("%1 runs on %2 network of %3 people")
        .arg(runs, check.population->drawn ? "a random" : "the imported",
             countText(check.population->size()));
}

QString filmDescription(const Film& film) {
    const QString everyone = countText(film.population->size());
    QString who = QString("all %1 people of the imported network").arg(everyone);
    if (film.population->drawn) {
        who = QString("a random network of %1 people, with the hubs in the middle").arg(everyone);
    }
    if (film.isSample()) {
        who = QString("%1 people; a sample of %2 is drawn, and the counts are of everyone")
                  .arg(everyone, countText(film.layout.dots.size()));
    }
    return QString("%1 on %2. Larger dots have more contacts.")
        .arg(film.take == 0 ? "A typical run" : "One run", who);
}

QString sourceName(Source source, const Wording& words) {
    const BySource<const char*> planner{
        {"Knew at the start", "Saw an ad", "Told by a friend", "Rewarded referral"}};
    const BySource<const char*> paper{
        {"Initially informed", "Recruited, u", "Told, α", "Told, αv"}};
    return words.pick(planner[source], paper[source]);
}

}  // namespace groundswell
