#pragma once

#include <cstddef>
#include <stop_token>
#include <vector>

#include "core/model/plan.h"
#include "core/scenario/parameters.h"
#include "core/support/table.h"

namespace groundswell {

enum class Period { Day, Week };

/// A campaign with more periods than this gets longer ones, of several weeks if need be.
constexpr std::size_t mostCalendarRows = 750;

/// What happens in some span of time. People are shares of the whole audience and belong to the
/// hearer's group; money is per person, and rewards belong to the teller's group.
struct Tally {
    double directSpend = 0;
    double wordOfMouthSpend = 0;
    double everyReferralSpend = 0;  ///< What rewards would cost if every referral earned one.
    double atStart = 0;             ///< People who had heard before the campaign.
    double byAdvertising = 0;
    double byRewards = 0;
    double unpaid = 0;  ///< People told by someone who would have talked without a reward.

    double spend(Lever lever) const {
        return lever == Lever::Direct ? directSpend : wordOfMouthSpend;
    }
    double people(Lever lever) const { return lever == Lever::Direct ? byAdvertising : byRewards; }
    double spend() const { return directSpend + wordOfMouthSpend; }
    double people() const { return atStart + byAdvertising + byRewards + unpaid; }
    /// Both levers together, if every referral were paid for.
    double spendPayingEveryReferral() const { return directSpend + everyReferralSpend; }

    Tally& operator+=(const Tally& other);
};

struct CalendarRow {
    double startDay = 0;  ///< Days since the launch, so the first day runs from 0 to 1.
    double endDay = 0;
    std::vector<Tally> groups;

    Tally total() const;
};

/// A plan, period by period.
struct Calendar {
    double periodDays = 1;             ///< The length of every period but perhaps the last.
    CalendarRow start;                 ///< Has only `atStart`.
    std::vector<CalendarRow> periods;  ///< Never empty.
    CalendarRow whole;  ///< The sum of the other rows. Its total is the plan's spend and reach.
};

/// The plan must have the campaign's groups and duration. Throws Cancelled.
Calendar makeCalendar(const Campaign& campaign, const Plan& plan, Period period,
                      const std::stop_token& stop = {});

/// A heading, a row for each period, group and source of people, and the total. This long form is
/// the one that a spreadsheet can filter and pivot.
Table calendarTable(const Calendar& calendar, const Campaign& campaign, Units units);

}  // namespace groundswell
