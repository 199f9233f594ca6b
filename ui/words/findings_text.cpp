#include "ui/words/findings_text.h"

#include <algorithm>
#include <cmath>

namespace groundswell {
namespace {

/// How far a fitted factor is from 1, in the steps of 5% that counts can tell apart.
QString roughChange(const FittedFactor& factor) {
    constexpr double steps = 20;
    return formatShare(std::abs(std::round(steps * (factor.value - 1)) / steps));
}

QString priceSentence(const Cause& cause, const Wording& words) {
    const QString name =
        cause.kind == Cause::Channel ? isolated(words.lever(cause.channel)) : "Advertising";
    const auto priceText = [&](double price) {
        return words.spendUnit().text(roundedTo(words.spend(price) / words.reach(1), 2));
    };
    if (cause.price && priceText(*cause.price) != priceText(cause.statedPrice) &&
        (*cause.price > cause.statedPrice) == (cause.change < 0)) {
        return QString("%1: each %2 has cost %3, not %4")
            .arg(name, words.one(), priceText(*cause.price), priceText(cause.statedPrice));
    }
    return QString(cause.change < 0 ? "%1: likely to bring less from now on"
                                    : "%1: likely to bring more from now on")
        .arg(name);
}

QString replanningSentence(const WhatChanged& changed, const Wording& words) {
    const auto rise = [&](Lever lever) {
        return changed.newSpend[lever] - changed.firstSpend[lever];
    };
    const std::span<const Lever> levers = changed.newSpend.all();
    const Lever gainer = *std::max_element(levers.begin(), levers.end(),
                                           [&](Lever a, Lever b) { return rise(a) < rise(b); });
    if (!(rise(gainer) > 0)) return "Planning the rest again";
    return QString("Planning the rest again, with %1 more for %2")
        .arg(words.spendUnit().text(roundedTo(words.spend(rise(gainer)), 2)),
             words.leverInSentence(gainer));
}

QString causeText(const Cause& cause, const WhatChanged& changed, const Wording& words) {
    const bool helps = cause.change > 0;
    switch (cause.kind) {
        case Cause::Conduct: return "What was done differs from the first plan";
        case Cause::Channel:
        case Cause::Ads: return priceSentence(cause, words);
        case Cause::Outside:
            return helps ? "More come by themselves" : "Events bring fewer than expected";
        case Cause::Talk: return helps ? "Word of mouth is stronger" : "Word of mouth is weaker";
        case Cause::Trend: return "The trend of the counts, and how interest tends to go on";
        case Cause::Replanning: return replanningSentence(changed, words);
        case Cause::Other: break;
    }
    return "Everything else, such as changes to the inputs";
}

}  // namespace

QString findingsSentences(const Result& result, const Wording& words) {
    const Findings& fit = result.campaign->calibration.findings;
    if (!fit.explainsCounts) return "No believable fit explains these counts.";
    if (words.isPaper()) {
        return QString("The fit multiplies β by %1, and the effect of u by %2.")
            .arg(formatNumber(fit.talk.value), formatNumber(fit.ads.value));
    }
    QStringList sentences;
    if (fit.talk.differs()) {
        sentences << QString(fit.talk.value < 1
                                 ? "The message is about %1 less catchy than you thought."
                                 : "The message is about %1 catchier than you thought.")
                         .arg(roughChange(fit.talk));
    }
    const Scenario& scenario = result.scenario();
    if (scenario.hasNamedChannels() && scenario.progress->hasSources()) {
        for (const Lever channel : scenario.levers.channels()) {
            const FittedFactor& factor = fit.channels[channel.index];
            if (!factor.differs()) continue;
            sentences << QString(factor.value < 1
                                     ? "Money on %1 brings about %2 less than you thought."
                                     : "Money on %1 brings about %2 more than you thought.")
                             .arg(isolated(words.lever(channel)), roughChange(factor));
        }
    } else if (fit.ads.differs()) {
        sentences << QString(fit.ads.value < 1 ? "Ads reach about %1 fewer %2 for the money."
                                               : "Ads reach about %1 more %2 for the money.")
                         .arg(roughChange(fit.ads), words.many());
    }
    return paragraphOf(sentences);
}

QStringList causeSentences(const WhatChanged& changed, const Wording& words) {
    QStringList sentences;
    for (const Cause& cause : changed.causes) {
        sentences << QString(cause.change > 0 ? "%1 (+%2)." : "%1 (−%2).")
                         .arg(causeText(cause, changed, words),
                              words.reachText(std::abs(cause.change)));
    }
    return sentences;
}

TextTable replanTable(const WhatChanged& changed, const Wording& words) {
    TextTable table{{{"Still to spend"}, {"Keeping the\nfirst plan"}, {"With the\nnew plan"}}};
    const auto cell = [&](double spend) {
        return TextCell::of(words.isPaper() ? spend : std::round(words.spend(spend)),
                            words.spendUnit());
    };
    for (const Lever lever : changed.newSpend.all()) {
        if (changed.firstSpend[lever] + changed.newSpend[lever] <= 0) continue;
        table.rows.push_back(
            {{words.lever(lever)}, cell(changed.firstSpend[lever]), cell(changed.newSpend[lever])});
    }
    return table;
}

}  // namespace groundswell
