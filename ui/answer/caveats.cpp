#include "ui/answer/caveats.h"

#include <algorithm>

#include "core/scenario/real_prices.h"

namespace groundswell {
namespace {

/// A sentence in which %1 stands for the sum. Null if the levers' limits are why.
const char* whyUnspent(const Result& result) {
    const Scenario& scenario = result.scenario();
    if (result.campaign->today() >= scenario.duration * (1 - sameTime)) {
        return "%1 of the budget was never spent.";
    }
    // The marginal reach is that of the plan before rounding, which then had a use for all of it.
    if (scenario.reward().roundTo > 0 && result.marginalReach != 0.0) {
        return "%1 of the budget is left over, because rewards are rounded and ads cannot take the "
               "rest. Finer rounding would put it to use.";
    }
    if (std::any_of(result.rules.begin(), result.rules.end(),
                    [](const RuleOutcome& rule) { return rule.binds; })) {
        return "%1 of the budget is left over, because the rules allow no more spending where it "
               "would help.";
    }
    constexpr double nearlyEveryone = 0.9995;
    if (result.reach() > nearlyEveryone) {
        return "%1 of the budget is left over, because nearly everyone is reached without it.";
    }
    return nullptr;
}

}  // namespace

QString unspentCaveat(const Result& result, const Wording& words) {
    // Where nothing at all is spent, the advice says why.
    if (result.unspent() == 0 || result.spend() == 0 || result.status == Status::Running) return {};
    const QString sum = words.spendText(result.unspent());
    if (const char* reason = whyUnspent(result)) return QString(reason).arg(sum);
    QStringList limits;
    for (const Lever lever : result.scenario().levers.all()) {
        const Parameter limit = withChannelName(
            result.scenario(), parameter(leverPath(result.scenario(), lever) + ".max"));
        if (result.outcome.spend(lever) > 0) {
            limits << QString("“%1”").arg(qText(limit.input(words.units()).name));
        }
    }
    return QString(
               "%1 of the budget is left over, because the levers are at their limits wherever "
               "they help. To use it, raise one of these: %2.")
        .arg(sum, limits.join(", "));
}

QString priceCaveat(const Result& result, const Wording& words) {
    if (words.isPaper()) return {};
    const bool freeAds = hasFreeFirstAds(result.scenario());
    if (!paysOnlyExtraReferrals(result.scenario())) {
        return freeAds ? "As in the paper, the first ads are free, so a small budget buys too much."
                       : QString();
    }
    QString cause =
        freeAds ? "As in the paper, the first ads are free and only extra referrals are paid."
                : "As in the paper, only the extra referrals are paid.";
    constexpr double worthSaying = 1e-3;
    if (result.everyReferralSpend() <= result.spend() * (1 + worthSaying)) return cause;
    return paragraphOf({cause, QString("Paying for all of them, this plan would cost %1.")
                                   .arg(words.spendText(result.everyReferralSpend()))});
}

}  // namespace groundswell
