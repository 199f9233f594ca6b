#include "core/studies/calendar.h"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "core/model/model.h"

namespace groundswell {
namespace {

double periodLength(double days, Period period) {
    constexpr double week = 7;
    constexpr double rows = mostCalendarRows;
    if (period == Period::Day && days <= rows) return 1;
    return week * std::ceil(days / (week * rows));
}

/// 0, and the day on which each period ends.
std::vector<double> periodBoundaries(double days, double length) {
    // A campaign that is a rounding error longer than its last whole period gets no row for that.
    constexpr double rounding = 1e-9;
    std::vector<double> boundaries{0};
    while (boundaries.back() + length < days * (1 - rounding)) {
        boundaries.push_back(boundaries.back() + length);
    }
    boundaries.push_back(days);
    return boundaries;
}

Tally tallyBetween(const GroupState& before, const GroupState& after) {
    const auto growth = [&](double GroupState::*member) {
        return std::max(0.0, after.*member - before.*member);
    };
    Tally tally{.directSpend = growth(&GroupState::directSpend),
                .wordOfMouthSpend = growth(&GroupState::wordOfMouthSpend),
                .everyReferralSpend = growth(&GroupState::everyReferralSpend),
                .byAdvertising = growth(&GroupState::byAdvertising),
                .byRewards = growth(&GroupState::byRewards)};
    tally.unpaid = std::max(0.0, growth(&GroupState::informed) - tally.people());
    return tally;
}

void sumRows(Calendar& calendar) {
    calendar.whole = calendar.start;
    calendar.whole.endDay = calendar.periods.back().endDay;
    for (const CalendarRow& row : calendar.periods) {
        for (std::size_t m = 0; m < row.groups.size(); ++m) {
            calendar.whole.groups[m] += row.groups[m];
        }
    }
}

/// Stopping at every period changes the integrator's steps, and so the seventh digit of the totals.
/// That can round to another person or coin than the headline has, so the rows share it out.
void reconcile(Calendar& calendar, const Score& score) {
    const Tally total = calendar.whole.total();
    const auto factor = [](double wanted, double found) {
        return found > 0 ? std::max(0.0, wanted / found) : 1;
    };
    const double money = factor(score.spend, total.spend());
    const double people = factor(score.reach - total.atStart, total.people() - total.atStart);
    for (CalendarRow& row : calendar.periods) {
        for (Tally& each : row.groups) {
            each.directSpend *= money;
            each.wordOfMouthSpend *= money;
            each.everyReferralSpend *= money;
            each.byAdvertising *= people;
            each.byRewards *= people;
            each.unpaid *= people;
        }
    }
}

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

std::vector<Cell> calendarHeading(const Display& display, Units units) {
    if (units == Units::Paper) {
        return {"From t", "To t",  "Group", "Degrees",
                "Source", "Spend", "Reach", "Spend if every referral were paid"};
    }
    const std::string unit = display.currency.empty() ? "" : " (" + display.currency + ")";
    return {"From day", "To day",       "Group",  "Contacts",
            "Source",   "Money" + unit, "People", "Money if every referral were paid" + unit};
}

}  // namespace

Tally& Tally::operator+=(const Tally& other) {
    for (const auto member :
         {&Tally::directSpend, &Tally::wordOfMouthSpend, &Tally::everyReferralSpend,
          &Tally::atStart, &Tally::byAdvertising, &Tally::byRewards, &Tally::unpaid}) {
        this->*member += other.*member;
    }
    return *this;
}

Tally CalendarRow::total() const {
    Tally sum;
    for (const Tally& group : groups) sum += group;
    return sum;
}

Calendar makeCalendar(const Campaign& campaign, const Plan& plan, Period period,
                      const std::stop_token& stop) {
    const double days = campaign.scenario.display.days;
    Calendar calendar{.periodDays = periodLength(days, period)};
    const std::vector<double> boundaries = periodBoundaries(days, calendar.periodDays);
    std::vector<double> times = boundaries;
    for (double& time : times) time = time / days * plan.duration;

    const auto model = makeModel(campaign, stop);
    const Trajectory moments = model->trace(plan, times);
    for (const GroupState& group : moments.front().groups) {
        calendar.start.groups.push_back({.atStart = group.informed});
    }
    for (std::size_t i = 1; i < moments.size(); ++i) {
        CalendarRow row{boundaries[i - 1], boundaries[i]};
        for (std::size_t m = 0; m < plan.groups; ++m) {
            row.groups.push_back(tallyBetween(moments[i - 1].groups[m], moments[i].groups[m]));
        }
        calendar.periods.push_back(std::move(row));
    }
    sumRows(calendar);
    reconcile(calendar, model->score(plan));
    sumRows(calendar);
    return calendar;
}

Table calendarTable(const Calendar& calendar, const Campaign& campaign, Units units) {
    const Display& display = campaign.scenario.display;
    const bool paper = units == Units::Paper;
    const double perSpend = paper ? 1 : display.money(1);
    const double perShare = paper ? 1 : display.people(1);
    Table table{calendarHeading(display, units)};

    const auto addLine = [&](const CalendarRow& row, const Cell& group, const Cell& degrees,
                             const char* source, const Tally& tally) {
        // A planner counts days from 1 and names both the first and the last.
        const double perDay = campaign.scenario.duration / display.days;
        const double from =
            paper ? row.startDay * perDay : std::min(row.startDay + 1, std::ceil(row.endDay));
        const double to = paper ? row.endDay * perDay : std::ceil(row.endDay);
        table.push_back({from, to, group, degrees, source, perSpend * tally.spend(),
                         perShare * tally.people(), perSpend * tally.spendPayingEveryReferral()});
    };
    const auto addRow = [&](const CalendarRow& row) {
        for (std::size_t m = 0; m < row.groups.size(); ++m) {
            const Tally& all = row.groups[m];
            const std::string degrees = degreesInWords(campaign.audience, m);
            const auto add = [&](const char* source, const Tally& part) {
                addLine(row, static_cast<double>(m + 1), degrees, source, part);
            };
            if (&row == &calendar.start) {
                add(paper ? "Seeds" : "Knew at the start", all);
                continue;
            }
            add(paper ? "Direct" : "Advertising",
                {.directSpend = all.directSpend, .byAdvertising = all.byAdvertising});
            add(paper ? "Word-of-mouth incentive" : "Referral rewards",
                {.wordOfMouthSpend = all.wordOfMouthSpend,
                 .everyReferralSpend = all.everyReferralSpend,
                 .byRewards = all.byRewards});
            add("Unpaid word of mouth", {.unpaid = all.unpaid});
        }
    };
    addRow(calendar.start);
    for (const CalendarRow& row : calendar.periods) addRow(row);
    addLine(calendar.whole, "", "", "Total", calendar.whole.total());
    return table;
}

}  // namespace groundswell
