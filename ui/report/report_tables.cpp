#include "ui/report/report_tables.h"

#include <algorithm>
#include <cmath>

#include "core/studies/coins.h"
#include "ui/views/calendar/step_table.h"
#include "ui/words/settings.h"

namespace groundswell {
namespace {

bool isByGroup(const Setting& setting) {
    return setting.listLength > 0;
}

TextTable settingsInColumns(std::vector<Setting> settings, std::size_t columns) {
    const std::size_t rows = (settings.size() + columns - 1) / columns;
    settings.resize(columns * rows);
    TextTable table{.rows = std::vector<std::vector<TextCell>>(rows),
                    .textColumns = static_cast<int>(2 * columns)};
    for (std::size_t i = 0; i < settings.size(); ++i) {
        if (i % rows == 0) table.header.insert(table.header.end(), {{"Input"}, {"Value"}});
        table.rows[i % rows].push_back({settings[i].name});
        table.rows[i % rows].push_back(
            {.text = isByGroup(settings[i]) ? "By group" : settings[i].value, .strong = true});
    }
    return table;
}

}  // namespace

TextTable outcomeByGroup(const Calendar& calendar, const Campaign& campaign, Units units) {
    const Display& display = campaign.scenario.display;
    const Wording words(units, campaign.scenario);
    const CalendarRow whole = inCoins(calendar, display, usualCoin(calendar, display)).whole;
    TextTable table{{{"Group"},
                     {"People"},
                     {"Ads"},
                     {"Expected payout"},
                     {"Spend per person"},
                     {words.reachTitle("Reached", "Reached")},
                     {"Share reached"}}};
    const auto add = [&](const TextCell& name, double share, const Tally& tally) {
        const auto sum = [&](double spend) { return spend > 0 ? words.spendText(spend) : "–"; };
        table.rows.push_back(
            {name,
             {formatNumber(std::round(words.reach(share)))},
             {sum(tally.adSpend())},
             {sum(tally.rewardSpend())},
             {tally.spend() > 0
                  ? words.spendUnit().priceText(words.spend(tally.spend()) / words.reach(share))
                  : "–"},
             {words.reachText(tally.people() - (words.countsOutcomes()
                                                    ? share * campaign.scenario.initialReach
                                                    : 0))},
             {formatShare(tally.people() / share)}});
    };
    for (std::size_t m = 0; m < campaign.groupCount(); ++m) {
        add(groupHeading(campaign, m, words), campaign.audience.groups[m].share, whole.groups[m]);
    }
    add({"In total"}, 1, whole.total());
    for (TextCell& cell : table.rows.back()) cell.strong = true;
    return table;
}

TextTable assumptionsTable(const Campaign& campaign, Units units, double width) {
    std::vector<Setting> settings = settingsOf(campaign, units);
    std::erase_if(settings, [&](const Setting& each) {
        return each.value.isEmpty() || (each.isAboutTheModel && units == Units::Planner);
    });
    const TextTable inTwo = settingsInColumns(settings, 2);
    return inTwo.naturalSize().width() <= width ? inTwo : settingsInColumns(settings, 1);
}

bool hasInputsByGroup(const Campaign& campaign, Units units) {
    const std::vector<Setting> settings = settingsOf(campaign, units);
    return std::any_of(settings.begin(), settings.end(), isByGroup);
}

}  // namespace groundswell
