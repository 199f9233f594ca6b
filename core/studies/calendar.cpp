#include "core/studies/calendar.h"

#include <algorithm>
#include <cmath>
#include <functional>

#include "core/model/model.h"

namespace groundswell {
namespace {

double periodLength(double days, Period period) {
    constexpr double week = 7;
    constexpr double rows = mostCalendarRows;
    if (period == Period::Day && days <= rows) return 1;
    return week * std::ceil(days / (week * rows));
}

/// By Simpson's rule on each ramp, which is exact for offers up to the cube of the incentive.
double meanOffer(const Campaign& campaign, const Plan& plan, std::size_t group, double from,
                 double to) {
    const auto offerAt = [&](double time) {
        return campaign.offer(group, plan.valueAt(Lever::reward(), group, time));
    };
    if (plan.isStepped()) return offerAt(from);
    double sum = 0;
    for (std::size_t ramp = 0; ramp < plan.intervals(); ++ramp) {
        const double start = std::max(from, plan.time(ramp));
        const double end = std::min(to, plan.time(ramp + 1));
        if (start >= end) continue;
        sum += (end - start) * (offerAt(start) + 4 * offerAt((start + end) / 2) + offerAt(end)) / 6;
    }
    return sum / (to - from);
}

std::optional<double> countAt(const Scenario& scenario, double time) {
    if (!scenario.progress) return {};
    for (const Count& count : scenario.progress->observed) {
        if (std::abs(count.time - time) <= sameTime * scenario.duration) return count.share;
    }
    return {};
}

Tally tallyBetween(const GroupState& before, const GroupState& after) {
    GroupState growth = after;
    growth.add(before, -1);
    Tally tally{{growth.levers}, std::max(0.0, growth.everyReferralSpend)};
    for (LeverTotal& lever : tally.levers) {
        lever = {std::max(0.0, lever.spend), std::max(0.0, lever.people)};
    }
    tally.fromOutside = std::max(0.0, growth.fromOutside);
    tally.unpaid = std::max(0.0, growth.informed - tally.people());
    return tally;
}

/// Stopping at every period changes the integrator's steps, and so the seventh digit of the totals.
/// That can round to another person or coin than the headline has, so the rows share it out.
void reconcile(Calendar& calendar, const Score& score) {
    const Tally total = calendar.whole.total();
    const auto factor = [](double wanted, double found) {
        return found > 0 ? std::max(0.0, wanted / found) : 1;
    };
    // Ads cost what is put into them, so the payouts take the difference if they are large enough.
    const double gap = score.spend - total.spend();
    const bool byPayouts = total.rewardSpend() > std::abs(gap);
    const double scaled = total.rewardSpend() + (byPayouts ? 0 : total.adSpend());
    const double money = factor(scaled + gap, scaled);
    const double people = factor(score.reach - total.atStart, total.people() - total.atStart);
    for (CalendarRow& row : calendar.periods) {
        for (Tally& each : row.groups) {
            for (const Lever lever : each.levers.all()) {
                if (lever.isReward() || !byPayouts) each.levers[lever].spend *= money;
                each.levers[lever].people *= people;
            }
            each.everyReferralSpend *= money;
            each.fromOutside *= people;
            each.unpaid *= people;
        }
    }
    calendar.addUp();
}

using Tracer = std::function<Trajectory(const std::vector<double>& times)>;

Calendar calendarWithTotals(const Campaign& campaign, const Tracer& trace, const ScoredPlan& scored,
                            Period period) {
    const Plan& plan = scored.plan;
    const Scenario& scenario = campaign.scenario;
    Calendar calendar{.followsSteps = plan.isStepped()};
    std::vector<double> days;
    std::vector<double> times;
    if (plan.isStepped()) {
        calendar.periodDays = dayOfTime(scenario, scenario.step.value_or(plan.time(1)));
        times = plan.starts;
        times.push_back(plan.duration);
        for (const double time : times) days.push_back(dayOfTime(scenario, time));
    } else {
        calendar.periodDays = periodLength(scenario.display.days, period);
        days = periodEdges(scenario.display, period);
        for (const double day : days) times.push_back(scenario.timeOfDay(day));
    }

    const Trajectory moments = trace(times);
    for (const GroupState& group : moments.front().groups) {
        calendar.start.groups.emplace_back().atStart = group.informed;
    }
    calendar.start.otherSpend = campaign.ambassadorFees() + campaign.calibration.unexplainedSpend;
    calendar.start.reached = moments.front().reach();
    for (std::size_t i = 1; i < moments.size(); ++i) {
        CalendarRow row{.startDay = days[i - 1],
                        .endDay = days[i],
                        .counted = countAt(scenario, times[i]),
                        .done = times[i - 1] < campaign.today()};
        for (std::size_t m = 0; m < plan.groups; ++m) {
            row.groups.push_back(tallyBetween(moments[i - 1].groups[m], moments[i].groups[m]));
            row.offers.push_back(meanOffer(campaign, plan, m, times[i - 1], times[i]));
        }
        calendar.periods.push_back(std::move(row));
    }
    calendar.addUp();
    reconcile(calendar, scored.score);
    return calendar;
}

}  // namespace

Tally Tally::of(Lever lever) const {
    Tally part{{ByLever<LeverTotal>(levers.channelCount())}};
    part.levers[lever] = levers[lever];
    if (lever.isReward()) part.everyReferralSpend = everyReferralSpend;
    return part;
}

Tally& Tally::operator+=(const Tally& other) {
    addLevers(other, 1);
    for (const auto member : {&Tally::everyReferralSpend, &Tally::otherSpend, &Tally::atStart,
                              &Tally::fromOutside, &Tally::unpaid}) {
        this->*member += other.*member;
    }
    return *this;
}

Tally CalendarRow::total() const {
    Tally sum;
    sum.otherSpend = otherSpend;
    for (const Tally& group : groups) sum += group;
    return sum;
}

double CalendarRow::firstDay() const {
    return std::floor(startDay) + 1;
}

double CalendarRow::lastDay() const {
    return std::ceil(endDay);
}

bool Calendar::hasPartDays() const {
    return std::any_of(periods.begin(), periods.end(),
                       [](const CalendarRow& row) { return row.endDay != row.lastDay(); });
}

void Calendar::addUp() {
    whole = start;
    whole.endDay = periods.back().endDay;
    for (CalendarRow& row : periods) {
        for (std::size_t m = 0; m < row.groups.size(); ++m) whole.groups[m] += row.groups[m];
        whole.reached = row.reached = whole.total().people();
    }
}

Calendar makeCalendar(const Campaign& campaign, const Plan& plan, Period period,
                      const std::stop_token& stop) {
    const auto model = makeModel(campaign, stop);
    const auto trace = [&](const auto& times) { return model->trace(plan, times); };
    return calendarWithTotals(campaign, trace, {plan, model->score(plan)}, period);
}

Calendar makeCalendar(const Result& result, Period period, const std::stop_token& stop) {
    const auto trace = [&](const auto& times) {
        return result.simulation ? momentsAt(result.curves[Strategy::Optimal], times)
                                 : makeModel(*result.campaign, stop)->trace(result.plan(), times);
    };
    return calendarWithTotals(*result.campaign, trace, result.plans[Strategy::Optimal], period);
}

std::string otherSpendName(const Campaign& campaign) {
    return campaign.calibration.unexplainedSpend > 0 ? "Other spending" : "Ambassadors' fees";
}

Period usualPeriod(const Display& display) {
    constexpr double fortnight = 14;
    return display.days <= fortnight ? Period::Day : Period::Week;
}

std::vector<double> periodEdges(const Display& display, Period period) {
    const double length = periodLength(display.days, period);
    std::vector<double> edges{0};
    // A campaign that is a rounding error longer than its last whole period gets no row for that.
    while (edges.back() + length < display.days * (1 - sameTime)) {
        edges.push_back(edges.back() + length);
    }
    edges.push_back(display.days);
    return edges;
}

Calendar withFewerPeriods(const Calendar& calendar, std::size_t most) {
    const std::size_t run = (calendar.periods.size() + most - 1) / most;
    if (run == 1) return calendar;
    Calendar fewer{.periodDays = calendar.periodDays * static_cast<double>(run),
                   .start = calendar.start,
                   .whole = calendar.whole};
    for (std::size_t i = 0; i < calendar.periods.size(); ++i) {
        CalendarRow row = calendar.periods[i];
        if (i % run > 0) {
            const CalendarRow& before = fewer.periods.back();
            const double shareBefore =
                (before.endDay - before.startDay) / (row.endDay - before.startDay);
            for (std::size_t m = 0; m < row.groups.size(); ++m) {
                row.groups[m] += before.groups[m];
                row.offers[m] = std::lerp(row.offers[m], before.offers[m], shareBefore);
            }
            row.startDay = before.startDay;
            fewer.periods.pop_back();
        }
        fewer.periods.push_back(std::move(row));
    }
    return fewer;
}

double dayOfTime(const Scenario& scenario, double time) {
    const double day = scenario.days(time);
    const double whole = std::round(day);
    return std::abs(day - whole) <= sameTime * day ? whole : day;
}

std::optional<std::chrono::year_month_day> dateOfDay(const Display& display, double day) {
    using std::chrono::sys_days;
    if (!display.startDate) return {};
    const sys_days first(*display.startDate);
    const sys_days lastOfAll(std::chrono::year(9999) / 12 / 31);
    if (day - 1 > static_cast<double>((lastOfAll - first).count())) return {};
    return first + std::chrono::days(static_cast<int>(day) - 1);
}

}  // namespace groundswell
