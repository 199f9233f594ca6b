#include "core/files/calendar_files.h"

#include <algorithm>
#include <cmath>
#include <functional>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/studies/coins.h"
#include "core/support/date_text.h"
#include "core/support/json_syntax.h"

namespace groundswell {
namespace {

/// In words, because a spreadsheet would read "13-15" as a date.
std::string degreesInWords(const Audience& audience, std::size_t group) {
    std::vector<std::string> ranges;
    for (const DegreeRange& range : audience.rangesOf(group)) {
        ranges.push_back(range.first == range.last
                             ? std::to_string(range.first)
                             : fmt::format("{} to {}", range.first, range.last));
    }
    return fmt::format("{}", fmt::join(ranges, " and "));
}

/// A calendar's cells in one kind of units.
class CalendarCells {
public:
    CalendarCells(const Calendar& exact, const Campaign& campaign, Units units)
        : m_scenario(campaign.scenario),
          m_paper(units == Units::Paper),
          m_calendar(m_paper ? exact : inCoins(exact, m_scenario.display, 1 / centsPerUnit)) {}

    const Calendar& calendar() const { return m_calendar; }
    bool hasDates() const { return !m_paper && m_scenario.display.startDate; }

    std::string pick(const char* planner, const char* paper) const {
        return m_paper ? paper : planner;
    }
    /// `ofOutcome` is for a campaign that counts something, and may have a place for its word.
    std::string counted(const char* ofOutcome, const char* planner, const char* paper) const {
        const auto& words = m_scenario.display.outcome;
        return words && !m_paper ? fmt::format(fmt::runtime(ofOutcome), words->many)
                                 : pick(planner, paper);
    }

    std::string withCurrency(const std::string& heading) const {
        const std::string& currency = m_scenario.display.currency;
        return m_paper || currency.empty() ? heading : fmt::format("{} ({})", heading, currency);
    }
    std::string offerName() const {
        return m_calendar.followsSteps ? pick("Reward on offer", "Reward c(v)")
                                       : pick("Mean reward on offer", "Mean reward c(v)");
    }
    NumberFormat format(NumberFormat planner) const {
        return m_paper ? NumberFormat::General : planner;
    }

    Cell from(const CalendarRow& row) const {
        return m_paper ? m_scenario.timeOfDay(row.startDay)
                       : std::min(row.firstDay(), row.lastDay());
    }
    Cell to(const CalendarRow& row) const {
        return m_paper ? m_scenario.timeOfDay(row.endDay) : row.lastDay();
    }
    Cell date(double day) const {
        const auto date = dateOfDay(m_scenario.display, day);
        return date && day > 0 ? Cell(*date) : Cell();
    }
    Cell money(double spend) const {
        return m_paper ? spend : toHundredths(m_scenario.display.money(spend));
    }
    Cell price(double price) const {
        // Offers are not summed, and one of a fraction of a cent must not read as none.
        constexpr double finest = 1e6;
        return m_paper ? price
                       : std::round(price * m_scenario.display.moneyPerUnit * finest) / finest;
    }
    Cell people(double share) const {
        return m_paper ? share : toHundredths(m_scenario.display.people(share));
    }
    Cell wholePeople(double share) const {
        return m_paper ? share
                       : std::round(m_scenario.display.people(share - m_scenario.countedFrom())) +
                             0.0;  // never -0
    }

private:
    static constexpr double centsPerUnit = 100;
    static double toHundredths(double number) {
        return std::round(centsPerUnit * number) / centsPerUnit;
    }

    const Scenario& m_scenario;
    bool m_paper;
    Calendar m_calendar;
};

std::vector<Cell> longHeading(const CalendarCells& cells) {
    return {cells.pick("From day", "From t"),
            cells.pick("To day", "To t"),
            "Group",
            cells.pick("Contacts", "Degrees"),
            "Source",
            cells.withCurrency(cells.pick("Money", "Spend")),
            cells.counted("Number of {}", "People", "Reach"),
            cells.withCurrency(cells.pick("Money if every referral were paid",
                                          "Spend if every referral were paid")),
            cells.withCurrency(cells.offerName()),
            cells.counted("New {} by the end, all groups", "Reached by the end, all groups",
                          "Reach by the end, all groups"),
            "From date",
            "To date",
            "Done"};
}

Table longTable(const CalendarCells& cells, const Campaign& campaign) {
    const Audience& audience = campaign.audience;
    const Calendar& calendar = cells.calendar();
    Table table{longHeading(cells)};
    const auto addLine = [&](const CalendarRow& row, const Cell& group, const Cell& degrees,
                             const std::string& source, const Tally& tally, const Cell& offer) {
        table.push_back(
            {cells.from(row), cells.to(row), group, degrees, source, cells.money(tally.spend()),
             cells.people(tally.people()), cells.money(tally.spendPayingEveryReferral()), offer,
             cells.wholePeople(row.reached), cells.date(std::min(row.firstDay(), row.lastDay())),
             cells.date(row.lastDay()), row.done ? "yes" : ""});
    };
    const auto addRow = [&](const CalendarRow& row) {
        for (std::size_t m = 0; m < row.groups.size(); ++m) {
            const Tally& all = row.groups[m];
            const std::string degrees = degreesInWords(audience, m);
            const auto add = [&](const std::string& source, const Tally& part,
                                 const Cell& offer = {}) {
                addLine(row, static_cast<double>(m + 1), degrees, source, part, offer);
            };
            if (&row == &calendar.start) {
                add(cells.counted("There before the start", "Knew at the start", "Seeds"), all);
                continue;
            }
            for (const Lever channel : campaign.levers.channels()) {
                const std::string& name = campaign.scenario.levers[channel].name;
                add(name.empty() ? cells.pick("Advertising", "Direct") : name, all.of(channel));
            }
            add(cells.pick("Referral rewards", "Word-of-mouth incentive"), all.of(Lever::reward()),
                cells.price(row.offers[m]));
            Tally unpaid;
            unpaid.unpaid = all.unpaid;
            const bool isClaimed =
                campaign.scenario.display.outcome && campaign.scenario.reward().claimed > 0;
            add(isClaimed ? "Referrals that come anyway" : "Unpaid word of mouth", unpaid);
            Tally outside;
            outside.fromOutside = all.fromOutside;
            if (campaign.hasOutsideSource()) add("From outside", outside);
        }
    };
    addRow(calendar.start);
    if (calendar.start.otherSpend > 0) {
        Tally other;
        other.otherSpend = calendar.start.otherSpend;
        addLine(calendar.start, "", "", otherSpendName(campaign), other, {});
    }
    for (const CalendarRow& row : calendar.periods) addRow(row);
    addLine(calendar.whole, "", "", "Total", calendar.whole.total(), {});
    return table;
}

Worksheet sheetByPeriod(const CalendarCells& cells, const Campaign& campaign,
                        const std::string& title) {
    const Audience& audience = campaign.audience;
    using Row = const CalendarRow&;
    const Calendar& calendar = cells.calendar();
    Worksheet sheet{title, Table(calendar.periods.size() + 2), {}, true};
    enum Kind { OfPeriods, WithTotal };
    const auto addColumn = [&](const std::string& heading, NumberFormat format, Kind kind,
                               const std::function<Cell(Row)>& cellOf) {
        auto line = sheet.table.begin();
        line->emplace_back(heading);
        for (Row row : calendar.periods) (++line)->push_back(cellOf(row));
        (++line)->push_back(kind == WithTotal ? cellOf(calendar.whole) : Cell());
        sheet.formats.push_back(cells.format(format));
    };
    const auto addMoney = [&](const std::string& heading, const std::function<double(Row)>& of) {
        addColumn(cells.withCurrency(heading), NumberFormat::Money, WithTotal,
                  [&](Row row) { return cells.money(of(row)); });
    };
    const auto addWhen = [&](const std::string& heading, const std::function<Cell(Row)>& cellOf) {
        addColumn(heading, NumberFormat::General, OfPeriods, cellOf);
    };

    if (cells.hasDates()) {
        addWhen("From", [&](Row row) { return cells.date(row.firstDay()); });
        addWhen("To", [&](Row row) { return cells.date(row.lastDay()); });
    } else {
        addWhen(cells.pick("From day", "From t"), [&](Row row) { return cells.from(row); });
        addWhen(cells.pick("To day", "To t"), [&](Row row) { return cells.to(row); });
    }
    sheet.table.back().front() = "Total";
    if (calendar.hasPartDays()) addWhen("Days", [](Row row) { return row.endDay - row.startDay; });
    if (calendar.isUnderWay()) addWhen("Done", [](Row row) { return row.done ? "yes" : ""; });
    for (const Lever channel : campaign.levers.channels()) {
        const LeverSettings& ads = campaign.scenario.levers[channel];
        if (!ads.name.empty() && (!ads.targeted || audience.groups.size() == 1)) {
            addMoney(ads.name, [channel](Row row) { return row.total().spend(channel); });
            continue;
        }
        const std::string name = ads.name.empty() ? cells.pick("Ads", "Direct spend") : ads.name;
        for (std::size_t m = 0; m < audience.groups.size(); ++m) {
            addMoney(fmt::format("{}: {}", name, audience.groups[m].name),
                     [=](Row row) { return row.groups[m].spend(channel); });
        }
    }
    if (!campaign.scenario.reward().targeted) {
        addColumn(cells.withCurrency(cells.offerName()), NumberFormat::Money, OfPeriods,
                  [&](Row row) { return cells.price(std::ranges::max(row.offers)); });
    }
    for (std::size_t m = 0; campaign.scenario.reward().targeted && m < audience.groups.size();
         ++m) {
        addColumn(
            cells.withCurrency(fmt::format("{}: {}", cells.offerName(), audience.groups[m].name)),
            NumberFormat::Money, OfPeriods, [&](Row row) { return cells.price(row.offers[m]); });
    }
    addMoney(cells.pick("Expected payout", "Word-of-mouth spend"),
             [](Row row) { return row.total().rewardSpend(); });
    // What belongs to no period is paid with the first.
    const auto otherSpend = [&](Row row) {
        return row.startDay == 0 ? calendar.start.otherSpend : 0;
    };
    if (calendar.start.otherSpend > 0) addMoney(otherSpendName(campaign), otherSpend);
    addMoney("Spend", [&](Row row) {
        return row.total().adSpend() + row.total().rewardSpend() + otherSpend(row);
    });
    addColumn(cells.counted("New {} by the end", "Reached by the end", "Reach by the end"),
              NumberFormat::Whole, WithTotal,
              [&](Row row) { return cells.wholePeople(row.reached); });
    if (calendar.isUnderWay()) {
        addColumn("Counted", NumberFormat::Whole, OfPeriods,
                  [&](Row row) { return row.counted ? cells.wholePeople(*row.counted) : Cell(); });
    }
    return sheet;
}

}  // namespace

Table calendarTable(const Calendar& calendar, const Campaign& campaign, Units units) {
    return longTable({calendar, campaign, units}, campaign);
}

std::vector<Worksheet> calendarWorkbook(const Calendar& calendar, const Campaign& campaign,
                                        Units units, const std::string& title) {
    const CalendarCells cells(calendar, campaign, units);
    const NumberFormat money = cells.format(NumberFormat::Money);
    const NumberFormat people = cells.format(NumberFormat::Whole);
    constexpr std::size_t namingColumns = 5;
    std::vector formats(namingColumns, NumberFormat::General);
    formats.insert(formats.end(), {money, people, money, money, people});
    return {sheetByPeriod(cells, campaign, title),
            {"By group and source", longTable(cells, campaign), formats, true}};
}

std::string calendarJson(const Calendar& calendar, const Campaign& campaign) {
    const Display& display = campaign.scenario.display;
    Json rows = Json::array();
    for (const CalendarRow& row : calendar.periods) {
        Json json{{"from_day", row.startDay},
                  {"to_day", row.endDay},
                  {"reached", display.people(row.reached)},
                  {"done", row.done}};
        if (const auto last = dateOfDay(display, row.lastDay())) {
            json["first_date"] = isoDateText(dateOfDay(display, row.firstDay()).value_or(*last));
            json["last_date"] = isoDateText(*last);
        }
        if (row.counted) json["counted"] = display.people(*row.counted);
        for (std::size_t m = 0; m < row.groups.size(); ++m) {
            json["groups"].push_back(
                {{"ad_spend", display.money(row.groups[m].adSpend())},
                 {"reward", row.offers[m] * display.moneyPerUnit},
                 {"reward_spend", display.money(row.groups[m].rewardSpend())}});
        }
        for (const Lever channel : campaign.levers.channels()) {
            const std::string& name = campaign.scenario.levers[channel].name;
            json["channels"].push_back({{"name", name.empty() ? "direct" : name},
                                        {"spend", display.money(row.total().spend(channel))}});
        }
        rows.push_back(std::move(json));
    }
    Json names = Json::array();
    for (const Group& group : campaign.audience.groups) names.push_back(group.name);
    return jsonText({{"stepped", calendar.followsSteps},
                     {"group_names", names},
                     {"other_spend", display.money(calendar.start.otherSpend)},
                     {"rows", rows}});
}

}  // namespace groundswell
