#include "core/studies/coins.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace groundswell {
namespace {

/// An amount this close to a whole coin goes to it, so a step that spends its cap is shown to.
constexpr double nearlyWhole = 0.02;

/// An amount between the same two coins that will go to `whole`, which is one of them.
double leaningTo(double whole, double amount) {
    return std::lerp(whole, amount, nearlyWhole / 2);
}

/// Shares out whole coins between some columns, row after row. Each amount goes down or up to a
/// whole number, and those go up whose columns have lost the most so far.
class CoinSharer {
public:
    std::vector<double> share(double coins, std::vector<double> amounts, bool toNearest = false) {
        m_owed.resize(amounts.size());
        std::vector<double> claims(amounts.size());
        std::vector<std::size_t> claimants;
        for (std::size_t i = 0; i < amounts.size(); ++i) {
            const double whole = std::floor(amounts[i]);
            const double rest = amounts[i] - whole;
            m_owed[i] += rest;
            claims[i] = toNearest ? rest : m_owed[i];
            if (rest < nearlyWhole) claims[i] = -HUGE_VAL;
            if (rest > 1 - nearlyWhole) claims[i] = HUGE_VAL;
            if (rest > 0) claimants.push_back(i);
            amounts[i] = whole;
            coins -= whole;
        }
        std::stable_sort(claimants.begin(), claimants.end(),
                         [&](std::size_t a, std::size_t b) { return claims[a] > claims[b]; });
        for (const std::size_t i : claimants) {
            if (coins-- < 1) break;
            ++amounts[i];
            --m_owed[i];
        }
        return amounts;
    }

private:
    std::vector<double> m_owed;
};

/// Splits each row's coins between ads and rewards, then between the channels, and then each
/// lever's between the groups.
class RowSharer {
public:
    explicit RowSharer(double coin) : m_coin(coin) {}

    /// With `adCoins`, the ads get that many if they can, and each sum goes to the nearest.
    void share(CalendarRow& row, double coins, std::optional<double> adCoins) {
        const bool toNearest = adCoins.has_value();
        const double ads = row.total().adSpend() / m_coin;
        const std::vector<double> ofLevers = m_betweenLevers.share(
            coins, {adCoins ? leaningTo(*adCoins, ads) : ads, row.total().rewardSpend() / m_coin},
            toNearest);
        // What paying for every referral would add stays as it is, which is often nothing.
        for (Tally& group : row.groups) group.everyReferralSpend -= group.rewardSpend();
        const Tally total = row.total();
        std::vector<double> ofEach;
        for (const Lever channel : total.levers.channels()) {
            ofEach.push_back(total.spend(channel) / m_coin);
        }
        ofEach = m_betweenChannels.share(ofLevers[0], ofEach, toNearest);
        ofEach.push_back(ofLevers[1]);
        m_betweenGroups.resize(ofEach.size());
        for (std::size_t i = 0; i < ofEach.size(); ++i) {
            const Lever lever = total.levers.all()[i];
            std::vector<double> amounts;
            amounts.reserve(row.groups.size());
            for (const Tally& group : row.groups) amounts.push_back(group.spend(lever) / m_coin);
            amounts = m_betweenGroups[i].share(ofEach[i], amounts, toNearest);
            for (std::size_t m = 0; m < amounts.size(); ++m) {
                row.groups[m].levers[lever].spend = amounts[m] * m_coin;
            }
        }
        for (Tally& group : row.groups) group.everyReferralSpend += group.rewardSpend();
    }

private:
    double m_coin;  ///< As a spend.
    CoinSharer m_betweenLevers;
    CoinSharer m_betweenChannels;
    std::vector<CoinSharer> m_betweenGroups;  ///< By lever.
};

/// The sum of each channel's or else each group's nearest, which is what the advice says, unless
/// that is a whole coin off.
double advisedAdCoins(const CalendarRow& row, double coin) {
    double sum = 0;
    const Tally total = row.total();
    if (total.levers.channelCount() > 1) {
        for (const Lever each : total.levers.channels()) {
            sum += std::round(total.spend(each) / coin);
        }
    } else {
        for (const Tally& group : row.groups) sum += std::round(group.adSpend() / coin);
    }
    const double exact = row.total().adSpend() / coin;
    return std::abs(sum - exact) < 1 ? sum : std::round(exact);
}

}  // namespace

Calendar inCoins(Calendar calendar, const Display& display, double coin) {
    const double unit = display.spend(coin);
    std::vector<CalendarRow>& rows = calendar.periods;
    std::vector<double> coins(rows.size());
    std::vector<std::optional<double>> adCoins(rows.size());
    for (std::size_t i = 0; i < rows.size(); ++i) {
        coins[i] = rows[i].total().spend() / unit;
        if (rows[i].done || (i > 0 && !rows[i - 1].done)) continue;
        const double ads = advisedAdCoins(rows[i], unit);
        adCoins[i] = ads;
        if (std::abs(coins[i] - std::round(coins[i])) < nearlyWhole) continue;
        const double wanted = ads + std::round(rows[i].total().rewardSpend() / unit);
        coins[i] =
            leaningTo(std::clamp(wanted, std::floor(coins[i]), std::ceil(coins[i])), coins[i]);
    }
    const double otherCoins = std::round(calendar.start.otherSpend / unit);
    calendar.start.otherSpend = otherCoins * unit;
    coins =
        CoinSharer().share(std::round(calendar.whole.total().spend() / unit) - otherCoins, coins);
    RowSharer sharer(unit);
    for (std::size_t i = 0; i < rows.size(); ++i) sharer.share(rows[i], coins[i], adCoins[i]);
    calendar.addUp();
    return calendar;
}

double usualCoin(const Calendar& calendar, const Display& display) {
    constexpr double centsMatterBelow = 100;
    return display.money(calendar.whole.total().spend()) < centsMatterBelow ? 0.01 : 1;
}

}  // namespace groundswell
