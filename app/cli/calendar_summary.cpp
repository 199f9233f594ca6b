#include <algorithm>

#include <fmt/format.h>

#include "app/cli/plain_text.h"
#include "app/cli/result_summary.h"
#include "core/studies/coins.h"

namespace groundswell::cli {
namespace {

/// Of periods times groups. More would push the answer off the screen.
constexpr std::size_t fewGroupLines = 40;

std::string sumOrDash(const Display& display, double spend) {
    return spend > 0 ? moneyText(display, spend) : "–";
}

std::string offersText(const Display& display, double least, double most) {
    if (most == 0) return "–";
    const std::string low = priceText(display, least);
    std::string high = priceText(display, most);
    if (low == high) return high;
    return least == 0 ? "up to " + high : low + " to " + high;
}

}  // namespace

std::string calendarSummary(const Calendar& exact, const Campaign& campaign, GroupLines lines) {
    const Display& display = campaign.scenario.display;
    const Calendar calendar = inCoins(exact, display, usualCoin(exact, display));
    const std::size_t groups = campaign.groupCount();
    const Scenario& scenario = campaign.scenario;
    const bool differs = std::ranges::any_of(scenario.levers, &LeverSettings::targeted);
    const bool byGroup =
        differs && groups > 1 &&
        (lines == GroupLines::Always || groups * calendar.periods.size() <= fewGroupLines);
    TextRows rows{{"When", "Ads", calendar.followsSteps ? "Reward on offer" : "Mean reward",
                   "Expected payout",
                   display.outcome ? fmt::format("New {} so far", display.outcome->many)
                                   : "Reached by its end",
                   ""}};
    const auto channels = scenario.levers.channels();
    if (scenario.hasNamedChannels()) rows[0][1] = scenario.channel(0).name;
    for (const Lever each : channels.subspan(1)) {
        rows[0].insert(rows[0].end() - 4, scenario.levers[each].name);
    }
    const auto add = [&](const std::string& name, const Tally& tally, const std::string& offer,
                         const std::string& reached = {}, const std::string& remark = {}) {
        std::vector<std::string>& row = rows.emplace_back(1, name);
        for (const Lever each : channels) row.push_back(sumOrDash(display, tally.spend(each)));
        row.insert(row.end(), {offer, sumOrDash(display, tally.rewardSpend() + tally.otherSpend),
                               reached, remark});
    };
    for (const CalendarRow& row : calendar.periods) {
        const auto offers = std::minmax_element(row.offers.begin(), row.offers.end());
        add(daysText(display, row.startDay, row.endDay), row.total(),
            byGroup ? "" : offersText(display, *offers.first, *offers.second),
            peopleText(display, row.reached - scenario.countedFrom()), row.done ? "done" : "");
        for (std::size_t m = 0; byGroup && m < groups; ++m) {
            if (row.groups[m].spend() == 0 && row.offers[m] == 0) continue;
            add("  " + campaign.audience.groups[m].name, row.groups[m],
                offersText(display, row.offers[m], row.offers[m]));
        }
    }
    if (const double other = calendar.start.otherSpend; other > 0) {
        std::vector<std::string>& row = rows.emplace_back(rows[0].size());
        row.front() = otherSpendName(campaign);
        row[row.size() - 3] = moneyText(display, other);
    }
    add("In total", calendar.whole.total(), "",
        peopleText(display, calendar.whole.reached - scenario.countedFrom()));
    std::string text = columnsText(rows);
    if (!calendar.followsSteps) {
        text += "This plan changes smoothly, so each reward is its mean over those days.\n";
    }
    if (differs && groups > 1 && !byGroup) text += "The calendar command lists each group.\n";
    return text;
}

}  // namespace groundswell::cli
