#include "ui/words/verdict.h"

#include <cmath>

namespace groundswell {
namespace {

bool isBeyondChance(double difference, const Estimate& estimate) {
    return std::abs(difference) > 2 * estimate.standardError;
}

/// How far the optimised plan's forecast is off, or 0 if that is by chance or too little to matter.
double clearError(const RealityCheck& check) {
    const Ensemble& runs = check.ensembles[Strategy::Optimal];
    const double error = forecastError(check.forecast->reach(), runs);
    Estimate chance = runs.reach();
    if (const auto& earlier = check.forecast->simulation) {
        chance.standardError = std::hypot(chance.standardError, earlier->reach.standardError);
    }
    const bool clear = isBeyondChance(check.forecast->reach() - chance.mean, chance);
    return clear && std::abs(error) >= 0.01 ? error : 0;
}

/// How the forecast has fared.
struct Finding {
    QString sentence;
    QString clause;  ///< The same, to follow a colon.
};

Finding findingOn(const RealityCheck& check) {
    const Estimate& reach = check.ensembles[Strategy::Optimal].reach();
    if (reach.mean == 0) return {"Nobody heard in any run.", "nobody heard in any run"};
    const auto stating = [](const QString& number, const QString& sentence, const QString& clause) {
        return Finding{sentence.arg(number), clause.arg(number)};
    };
    const double error = clearError(check);
    if (error >= 2) {
        return stating(formatNumber(error + 1, 2), "The forecast is %1 times the simulated reach.",
                       "the forecast is %1 times the simulated reach");
    }
    if (error > 0) {
        return stating(formatShare(error, 2), "The forecast is %1 too high.",
                       "the forecast is %1 too high");
    }
    if (error < 0) {
        return stating(formatShare(-error, 2), "The forecast is %1 too low.",
                       "the forecast is %1 too low");
    }
    if (forecastHolds(check)) return {"The forecast holds.", "the forecast holds"};
    return {"More runs are needed to judge the forecast.",
            "more runs are needed to judge the forecast"};
}

/// Names a model that is usually closer to the runs than this one, if there is one.
QString closerModelAdvice(ModelKind kind, const Wording& words) {
    switch (kind) {
        case ModelKind::MeanField:
            return words.pick("The refined model is usually closer.",
                              "The edge-based model is usually closer.");
        case ModelKind::EdgeBased:
        case ModelKind::Network: break;
    }
    return {};
}

QString causeOfError(const RealityCheck& check, const Wording& words) {
    const double error = clearError(check);
    if (std::abs(error) < 0.03 || check.forecast->simulation) return {};
    QString advice = closerModelAdvice(check.forecast->scenario().model, words);
    if (!advice.isEmpty() && (check.population->drawn || error < 0)) return advice;
    if (error < 0) return {};
    if (check.forecast->scenario().initialReach * check.population->size() < 10) {
        return "So few know at the start that chance holds the spread back.";
    }
    return check.population->drawn ? QString() : "Forecasts run high where friends share friends.";
}

/// "steady spending", or "static control".
QString rivalName(Strategy rival, const Wording& words) {
    switch (rival) {
        case Strategy::Optimal: return words.pick("this plan", "the optimal control");
        case Strategy::Static: return words.pick("steady spending", "static control");
        case Strategy::BangBang:
            return words.pick("spending all at the start", "bang-bang control");
        case Strategy::BestSteady: return "the best steady plan";
        case Strategy::None: return words.pick("no campaign", "no control");
    }
    return {};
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
    const QString spent = words.spendText(spend.mean);
    if (spend.high <= 1.02 * budget) {
        return QString("It spends %1 of a budget of %2.").arg(spent, words.spendText(budget));
    }
    return QString("It spends %1 of a budget of %2, and over %3 in 1 run of 20.")
        .arg(spent, words.spendText(budget), words.spendText(spend.high));
}

QString rankingSentence(const RealityCheck& check, const Estimate& lead, const Wording& words) {
    const Strategy rival = check.bestRival(words.strategies(*check.forecast));
    const QString name = rivalName(rival, words);
    if (isBeyondChance(lead.mean, lead)) {
        if (lead.mean > 0) {
            return words.pick("This plan still wins.", "The optimal control still wins.");
        }
        return words.pick("This plan loses to %1.", "The optimal control loses to %1.").arg(name);
    }
    if (check.ensembles[Strategy::Optimal].reachByRun == check.ensembles[rival].reachByRun) {
        return words
            .pick("This plan does the same as %1.", "The optimal control does the same as %1.")
            .arg(name);
    }
    return words
        .pick("This plan and %1 are too close to call.",
              "The optimal control and %1 are too close to call.")
        .arg(name);
}

QString reachSentence(const RealityCheck& check, const Estimate& lead, const Wording& words) {
    const QString reach = words.reachedPhrase(check.ensembles[Strategy::Optimal].reach().mean);
    if (!isBeyondChance(lead.mean, lead)) {
        return words
            .pick("This plan reaches %1 on average.", "The optimal control reaches %1 on average.")
            .arg(reach);
    }
    const QString sentence =
        lead.mean > 0 ? words.pick("This plan reaches %1 on average, %2 more than %3.",
                                   "The optimal control reaches %1 on average, %2 more than %3.")
                      : words.pick("This plan reaches %1 on average, %2 fewer than %3.",
                                   "The optimal control reaches %1 on average, %2 less than %3.");
    return sentence.arg(reach, differenceText(std::abs(lead.mean), words),
                        rivalName(check.bestRival(words.strategies(*check.forecast)), words));
}

}  // namespace

bool forecastHolds(const RealityCheck& check) {
    constexpr double telling = 0.025;  // two standard errors are then within 5%
    const Estimate& reach = check.ensembles[Strategy::Optimal].reach();
    return reach.mean > 0 && clearError(check) == 0 && reach.standardError <= telling * reach.mean;
}

Verdict verdictOn(const RealityCheck& check, const Wording& words) {
    const Estimate lead =
        leadOf(check.ensembles[Strategy::Optimal],
               check.ensembles[check.bestRival(words.strategies(*check.forecast))]);
    return {paragraphOf({findingOn(check).sentence, rankingSentence(check, lead, words)}),
            paragraphOf({reachSentence(check, lead, words), moneySentence(check, words),
                         causeOfError(check, words)})};
}

QString realityCaveat(const RealityCheck* check, const QString& failure, const Wording& words) {
    if (!check && failure.isEmpty()) {
        return "This forecast can be far too hopeful on a real network. Simulating it now.";
    }
    if (!check) {
        return paragraphOf(
            {"This forecast can be far too hopeful on a real network, and is unchecked.", failure});
    }
    const QString reach = words.reachedPhrase(check->ensembles[Strategy::Optimal].reach().mean);
    const QString finding = findingOn(*check).clause;
    if (check->finished()) {
        return words
            .pick("Simulated on the network itself, it reaches %1: %2.",
                  "Simulated on the graph itself, J = %1: %2.")
            .arg(reach, finding);
    }
    return words
        .pick("Simulated on the network itself, it reaches %1: %2 (%3 of %4 runs).",
              "Simulated on the graph itself, J = %1: %2 (%3 of %4 runs).")
        .arg(reach, finding, formatCount(check->runs()), formatCount(check->settings.runs));
}

}  // namespace groundswell
