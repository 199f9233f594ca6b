#pragma once

#include <chrono>
#include <cstddef>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

#include "core/model/lever_totals.h"
#include "core/planning/result.h"

namespace groundswell {

/// How the calendar of a smooth plan is cut. A stepped plan has a row for each step.
enum class Period { Day, Week };

/// A smooth plan with more periods than this gets longer ones, of several weeks if need be.
constexpr std::size_t mostCalendarRows = 750;

/// What happens in some span of time. People are shares of the whole audience and belong to the
/// hearer's group; money is per person, and rewards belong to the teller's group.
struct Tally : LeverTotals {
    double everyReferralSpend = 0;  ///< What rewards would cost if every referral earned one.
    double otherSpend = 0;          ///< On no lever and no group. See `CalendarRow::otherSpend`.
    double atStart = 0;             ///< People who had heard before the campaign.
    double fromOutside = 0;         ///< People whom an event brought.
    double unpaid = 0;  ///< People told by someone who would have talked without a reward.

    /// Only the part that belongs to this lever.
    Tally of(Lever lever) const;

    double spend(Lever lever) const { return levers.has(lever) ? levers[lever].spend : 0; }
    double people(Lever lever) const { return levers.has(lever) ? levers[lever].people : 0; }
    double spend() const { return adSpend() + rewardSpend() + otherSpend; }
    double people() const { return atStart + byAdvertising() + byRewards() + fromOutside + unpaid; }
    /// All levers together, if every referral were paid for.
    double spendPayingEveryReferral() const { return adSpend() + everyReferralSpend + otherSpend; }

    Tally& operator+=(const Tally& other);
};

struct CalendarRow {
    double startDay = 0;  ///< Days since the launch, so the first day runs from 0 to 1.
    double endDay = 0;
    std::vector<Tally> groups;
    /// Each group's reward for one referral, as a price. Only a period has them.
    std::vector<double> offers;
    double reached = 0;             ///< The share that has heard by `endDay`.
    std::optional<double> counted;  ///< The share that was counted then, if one was.
    bool done = false;              ///< It lies in the past of a campaign under way.
    /// Of the start and the whole: the ambassadors' fees, and past spending that no lever explains.
    double otherSpend = 0;

    Tally total() const;
    /// Counted from 1, as a planner does. Two rows share a day on which one gives way to the other.
    double firstDay() const;
    double lastDay() const;
};

/// A plan, period by period.
struct Calendar {
    /// The length of a usual period. Rules, today and the deadline can cut one short.
    double periodDays = 1;
    /// If not, the plan changes within a period, and each offer is its mean over that time.
    bool followsSteps = false;
    CalendarRow start;                 ///< Has only `atStart` and `otherSpend`.
    std::vector<CalendarRow> periods;  ///< Never empty.
    CalendarRow whole;  ///< The sum of the other rows. Its total is the plan's spend and reach.

    bool isUnderWay() const { return periods.front().done; }
    bool hasPartDays() const;
    /// Sets `whole`, and what each period has reached, from the tallies.
    void addUp();
};

/// The plan must have the campaign's groups and duration. Throws Cancelled.
Calendar makeCalendar(const Campaign& campaign, const Plan& plan, Period period,
                      const std::stop_token& stop = {});

/// Of a result's plan, with the result's own reach and spend as its totals, simulated or not.
Calendar makeCalendar(const Result& result, Period period, const std::stop_token& stop = {});

/// What to call `CalendarRow::otherSpend`.
std::string otherSpendName(const Campaign& campaign);

/// Days for a campaign of up to a fortnight, and otherwise weeks.
Period usualPeriod(const Display& display);

/// For a smooth plan: 0, and the day on which each period ends.
std::vector<double> periodEdges(const Display& display, Period period);

/// The calendar with runs of periods joined, so that it has at most `most` of them.
Calendar withFewerPeriods(const Calendar& calendar, std::size_t most);

/// As `Scenario::days`, except that a week ends on day 7, and not a rounding error into day 8.
double dayOfTime(const Scenario& scenario, double time);

/// The date of a day that is counted from 1. Empty if days are numbered, or after the year 9999.
std::optional<std::chrono::year_month_day> dateOfDay(const Display& display, double day);

}  // namespace groundswell
