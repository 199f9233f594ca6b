#include "ui/answer/advice.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "ui/answer/outlay.h"

namespace groundswell {
namespace {

/// A group is favoured once each of its people gets this many times the average.
constexpr double favouredRatio = 1.15;

/// Less money than this would be written as $0.00.
constexpr double halfCent = 0.005;

/// Of `groups`, the one whose people get most of `spend` each, unless all get about the same.
std::optional<std::size_t> favouredAmong(const std::vector<std::size_t>& groups,
                                         const std::vector<double>& spend,
                                         const Audience& audience) {
    const auto perPerson = [&](std::size_t m) { return spend[m] / audience.groups[m].share; };
    std::optional<std::size_t> top;
    double allSpend = 0;
    double allPeople = 0;
    for (const std::size_t m : groups) {
        allSpend += spend[m];
        allPeople += audience.groups[m].share;
        if (!top || perPerson(m) > perPerson(*top)) top = m;
    }
    if (allSpend == 0 || perPerson(*top) < favouredRatio * allSpend / allPeople) return {};
    return top;
}

/// What a planner does at one point of a plan, in money.
struct Orders {
    std::vector<double> ads;  ///< By group: for the whole step, or a day's worth if smooth.
    ByLever<std::vector<double>> byChannel;  ///< The same, for each.
    std::vector<double> offers;              ///< By group, in whole cents.

    double adMoney() const { return std::accumulate(ads.begin(), ads.end(), 0.0); }
    double topOffer() const { return *std::max_element(offers.begin(), offers.end()); }
    double leastOffer() const { return *std::min_element(offers.begin(), offers.end()); }
    /// Any channel stands for all of them.
    bool uses(Lever lever) const {
        return (lever.isChannel() ? adMoney() : topOffer()) >= halfCent;
    }

    /// Leaves out a group whose money neither shows in whole sums nor counts beside the rest.
    std::vector<std::size_t> advertised() const {
        const double least = std::min(0.5, 0.005 * adMoney());
        std::vector<std::size_t> groups;
        for (std::size_t m = 0; m < ads.size(); ++m) {
            if (ads[m] >= least) groups.push_back(m);
        }
        return groups;
    }
};

/// Words a planner's instruction for the point of the plan that today starts.
class Instruction {
public:
    Instruction(const Result& result, const Wording& words, std::size_t point)
        : m_campaign(*result.campaign),
          m_plan(result.plan()),
          m_words(words),
          m_point(point),
          m_now(ordersAt(point)) {
        if (!m_now.uses(Lever::channel(0))) return;
        m_firstInLine = m_now.advertised();
        if (const auto top = favouredAmong(m_firstInLine, m_now.ads, m_campaign.audience)) {
            m_nextInLine = std::exchange(m_firstInLine, {*top});
            std::erase(m_nextInLine, *top);
        }
    }

    QString text() const {
        if (m_campaign.scenario.hasNamedChannels() && m_now.uses(Lever::channel(0))) {
            return purchases();
        }
        const QString details = paragraphOf({furtherAds(), differingOffers()});
        // Where today takes several sentences, what follows is left to the charts and the calendar.
        return paragraphOf({opening(), details.isEmpty() ? outlook() : details});
    }

private:
    Orders ordersAt(std::size_t point) const {
        const double days =
            m_plan.isStepped() ? m_words.time(m_plan.time(point + 1) - m_plan.time(point)) : 1;
        Orders orders{.byChannel = ByLever<std::vector<double>>(m_plan.channels)};
        for (std::size_t m = 0; m < m_plan.groups; ++m) {
            const auto outlay = [&](Lever lever) {
                return shownOutlay(m_campaign, m_words, lever, m, m_plan.at(lever, m, point),
                                   m_plan.time(point));
            };
            double& ads = orders.ads.emplace_back();
            for (const Lever channel : m_campaign.levers.channels()) {
                ads += orders.byChannel[channel].emplace_back(days * outlay(channel));
            }
            orders.offers.push_back(std::round(100 * outlay(Lever::reward())) / 100);
        }
        return orders;
    }

    QString adMoneyText(const std::vector<std::size_t>& groups) const {
        double money = 0;
        for (const std::size_t m : groups) money += m_now.ads[m];
        const QString sum = m_words.spendUnit().text(money);
        return m_plan.isStepped() ? sum : QString("%1 a day").arg(sum);
    }
    QString offerText(double offer) const { return m_words.spendUnit().text(offer); }
    QString people(const std::vector<std::size_t>& groups) const {
        return m_words.people(m_campaign.audience, groups);
    }

    /// Offers that are not rounded always differ a little, which is not worth a sentence.
    bool areOffersAlike() const {
        const double tolerated = m_campaign.scenario.reward().roundTo > 0 ? 1 : favouredRatio;
        return m_now.topOffer() <= tolerated * m_now.leastOffer();
    }

    QString period() const {
        return m_plan.isStepped() ? m_words.period(m_plan.time(m_point), m_plan.time(m_point + 1))
                                  : "At the start";
    }

    QString commonOffer() const {
        const double top = m_now.topOffer();
        if (m_now.leastOffer() == top) {
            return m_words.offerPhrase(top, m_campaign.scenario.reward().friendsShare);
        }
        return QString("%1 to %2 a referral").arg(offerText(m_now.leastOffer()), offerText(top));
    }

    /// "Week 1: $5,200 on Social ads, $1,300 on Creators. Offer $25 a referral."
    QString purchases() const {
        const auto moneyOf = [&](Lever channel) {
            return std::accumulate(m_now.byChannel[channel].begin(), m_now.byChannel[channel].end(),
                                   0.0);
        };
        const auto all = m_campaign.levers.channels();
        std::vector<Lever> channels(all.begin(), all.end());
        std::ranges::stable_sort(channels, std::greater(), moneyOf);
        std::erase_if(channels, [&](Lever each) {
            return moneyOf(each) < std::min(0.5, 0.005 * m_now.adMoney());
        });
        QStringList items;
        QString aim;
        for (const Lever channel : channels) {
            items << QString(m_plan.isStepped() ? "%1 on %2" : "%1 a day on %2")
                         .arg(m_words.spendUnit().text(moneyOf(channel)),
                              isolated(m_words.lever(channel)));
            if (aim.isEmpty()) aim = aimOf(channel);
        }
        QString offer = m_campaign.scenario.reward().isOn() ? "Offer no reward." : "";
        if (m_now.uses(Lever::reward())) {
            offer = areOffersAlike() ? QString("Offer %1.").arg(commonOffer()) : differingOffers();
        }
        return paragraphOf({QString("%1: %2.").arg(period(), items.join(", ")), offer, aim});
    }

    /// Empty unless the channel is bought by group, and favours one.
    QString aimOf(Lever channel) const {
        if (!m_campaign.scenario.levers[channel].targeted) return {};
        std::vector<std::size_t> groups(m_plan.groups);
        std::iota(groups.begin(), groups.end(), 0);
        const std::vector<double>& money = m_now.byChannel[channel];
        const auto top = favouredAmong(groups, money, m_campaign.audience);
        if (!top) return {};
        const double share = money[*top] / std::accumulate(money.begin(), money.end(), 0.0);
        constexpr double nearlyAll = 0.995;
        constexpr double worthSaying = 1.0 / 3;
        if (share < worthSaying) return {};
        if (share > nearlyAll) {
            return QString("Aim %1 at %2.").arg(isolated(m_words.lever(channel)), people({*top}));
        }
        return QString("Aim %1 of %2 at %3.")
            .arg(formatShare(share, 2), isolated(m_words.lever(channel)), people({*top}));
    }

    QString opening() const {
        const QString when = period();
        const bool rewarded = m_now.uses(Lever::reward());
        const bool namesOffer = rewarded && areOffersAlike();
        const QString offer = commonOffer();
        if (m_firstInLine.empty()) {
            if (namesOffer) {
                return QString("%1: run no ads, and offer %2.").arg(when, offer);
            }
            return QString(rewarded ? "%1: run no ads." : "%1: run no ads, and offer no reward.")
                .arg(when);
        }
        const QString money = adMoneyText(m_firstInLine);
        const QString whom = people(m_firstInLine);
        return namesOffer ? QString("%1: put %2 into ads for %3, and offer %4.")
                                .arg(when, money, whom, offer)
                          : QString("%1: put %2 into ads for %3.").arg(when, money, whom);
    }

    QString furtherAds() const {
        if (m_nextInLine.empty()) return {};
        const QString money = adMoneyText(m_nextInLine);
        if (m_nextInLine.size() + 1 == m_plan.groups) {
            return QString("Add %1 in ads for everyone else.").arg(money);
        }
        return QString("Add %1 in ads for %2.").arg(money, people(m_nextInLine));
    }

    QString differingOffers() const {
        if (areOffersAlike()) return {};
        std::vector<std::size_t> best;
        std::vector<double> rest;
        for (std::size_t m = 0; m < m_plan.groups; ++m) {
            if (m_now.offers[m] == m_now.topOffer()) {
                best.push_back(m);
            } else {
                rest.push_back(m_now.offers[m]);
            }
        }
        std::sort(rest.begin(), rest.end());
        const QString top = offerText(m_now.topOffer());
        if (rest.back() == 0) {
            return QString("Offer %1 a referral, but only to %2.").arg(top, people(best));
        }
        if (rest.front() == rest.back()) {
            return QString("Offer %1 a referral to %2, and %3 to the rest.")
                .arg(top, people(best), offerText(rest.front()));
        }
        if (rest.front() == 0) {
            return QString("Offer %1 a referral to %2, and up to %3 to the rest.")
                .arg(top, people(best), offerText(rest.back()));
        }
        return QString("Offer %1 a referral to %2, and %3 to %4 to the rest.")
            .arg(top, people(best), offerText(rest.front()), offerText(rest.back()));
    }

    /// The next point at which a lever that rests today starts, or from which one that is in use
    /// rests for good. Empty if neither happens.
    std::optional<std::size_t> turningPoint(Lever lever) const {
        if (!m_now.uses(lever)) {
            for (std::size_t point = m_point + 1; point < m_plan.timePoints; ++point) {
                if (ordersAt(point).uses(lever)) return point;
            }
            return {};
        }
        std::size_t end = m_plan.timePoints;
        while (!ordersAt(end - 1).uses(lever)) --end;
        return end < m_plan.intervals() ? std::optional(end) : std::nullopt;
    }

    QString outlook() const {
        QStringList sentences;
        for (const Lever lever : leversWith(1)) {
            const std::optional<std::size_t> point = turningPoint(lever);
            if (!point) continue;
            const bool ads = lever.isChannel();
            const double time = m_plan.time(*point);
            if (!m_now.uses(lever)) {
                sentences << QString(ads ? "Ads start on %1." : "Rewards start on %1.")
                                 .arg(m_words.dayStarting(time));
            } else if (ads && m_now.uses(Lever::reward()) &&
                       turningPoint(Lever::reward()) == point) {
                return QString("Both end on %1.").arg(m_words.dayEnding(time));
            } else {
                sentences << QString(ads ? "Ads end on %1." : "Rewards end on %1.")
                                 .arg(m_words.dayEnding(time));
            }
        }
        return paragraphOf(sentences);
    }

    const Campaign& m_campaign;
    const Plan& m_plan;
    const Wording& m_words;
    std::size_t m_point;
    Orders m_now;
    /// The groups that get ads: the favoured one and then the rest, or else all of them at once.
    std::vector<std::size_t> m_firstInLine;
    std::vector<std::size_t> m_nextInLine;
};

QString favouredClasses(const Result& result, const Wording& words) {
    const Audience& audience = result.campaign->audience;
    if (audience.groups.size() == 1) return "One control serves all degrees.";
    const std::optional<std::size_t> top = topTarget(result);
    if (!top && !audience.byContacts) return "Spend about the same on each person, in every group.";
    if (!top) return "Spend about the same on each person, however well connected.";
    return QString("Group %1: %2 of the nodes, %3 of the spend.")
        .arg(words.group(audience, *top), formatShare(audience.groups[*top].share, 2),
             formatShare(result.outcome.groups[*top].spend() / result.spend(), 2));
}

/// A sentence on when a lever acts, judged by the time at which half of its money has gone.
QString timingOf(const Result& result, Lever lever) {
    const double all = kindSpend(result.outcome, lever.kind);
    constexpr double negligibleShare = 0.005;
    if (all < negligibleShare * result.spend()) return {};
    const Trajectory& curve = result.curves[Strategy::Optimal];
    const auto half = std::find_if(curve.begin(), curve.end(), [&](const Moment& each) {
        return kindSpend(each, lever.kind) >= all / 2;
    });
    const double duration = result.scenario().duration;
    const double time = half == curve.end() ? duration : half->time;
    const QString when = formatNumber(time, 2);
    const QString share = formatShare(all / result.spend(), 2);
    const bool direct = lever.isChannel();
    constexpr double aroundMiddle = 0.07;  // of the duration
    if (time < (0.5 - aroundMiddle) * duration) {
        return direct
                   ? QString("Recruit directly early (half by t = %1).").arg(when)
                   : QString("Put %1 into word of mouth early (half by t = %2).").arg(share, when);
    }
    if (time > (0.5 + aroundMiddle) * duration) {
        return direct ? QString("Recruit directly late (half after t = %1).").arg(when)
                      : QString("Put %1 into word of mouth late (half after t = %2).")
                            .arg(share, when);
    }
    return direct ? "Recruit directly throughout."
                  : QString("Put %1 into word of mouth throughout.").arg(share);
}

/// Why a plan spends nothing at all.
QString reasonToRest(const Result& result) {
    const Scenario& scenario = result.scenario();
    if (scenario.budget == 0) {
        return "There is no budget to plan with. Raise it to see what it buys.";
    }
    if (std::ranges::none_of(scenario.levers, &LeverSettings::isOn)) {
        return "All levers are turned off. Turn one on to get a plan.";
    }
    if (result.reach() > result.reach(Strategy::None)) {
        return "Use the levers in full, since they cost nothing here.";
    }
    if (result.reachWithoutRules > result.reach()) return "The rules allow no spending that helps.";
    if (result.marginalReach != 0.0) return "The budget is too small for the least round reward.";
    return "Money cannot add to the reach here, so the plan spends none.";
}

}  // namespace

std::optional<std::size_t> topTarget(const Result& result) {
    std::vector<std::size_t> groups(result.outcome.groups.size());
    std::iota(groups.begin(), groups.end(), 0);
    std::vector<double> spend;
    spend.reserve(groups.size());
    for (const GroupState& group : result.outcome.groups) spend.push_back(group.spend());
    return favouredAmong(groups, spend, result.campaign->audience);
}

QString adviceOn(const Result& result, const Wording& words) {
    const double duration = result.scenario().duration;
    const double today = result.campaign->today();
    if (today >= duration * (1 - sameTime)) return "The campaign is over.";
    if (result.spend() == 0) return reasonToRest(result);
    if (words.isPaper()) {
        return paragraphOf({favouredClasses(result, words), timingOf(result, Lever::channel(0)),
                            timingOf(result, Lever::reward())});
    }
    const std::vector<double>& starts = result.plan().starts;
    const auto step = std::lower_bound(starts.begin(), starts.end(), today - sameTime * duration);
    return Instruction(result, words, step - starts.begin()).text();
}

}  // namespace groundswell
