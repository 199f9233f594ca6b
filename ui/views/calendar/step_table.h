#pragma once

#include <optional>
#include <vector>

#include "core/studies/calendar.h"
#include "ui/tables/text_table.h"
#include "ui/words/wording.h"

// The calendar as a list of things to do, with a row for each step.

namespace groundswell {

struct StepColumn {
    enum Kind { Ads, Offer, Payout, Spend, Reached, Counted };
    Kind kind = Ads;
    std::optional<std::size_t> group;  ///< Without one, all groups together.
    std::size_t channel = 0;           ///< Of ads.

    /// The lever whose outlay it holds, if it is one that a planner decides.
    std::optional<Lever> lever() const;
};
using StepColumns = std::vector<StepColumn>;

/// So many groups fit beside the totals, or in one table.
constexpr std::size_t fewGroups = 3;

/// Each group's ad money or offer. Empty if the lever is turned off, or is not bought by group.
StepColumns groupColumns(const Campaign& campaign, Lever lever);

/// The instructions for all groups together, and then what they should bring.
StepColumns totalColumns(const Campaign& campaign);

/// Each group's instructions, and the totals. With more than `fewGroups`, the totals come first.
StepColumns allColumns(const Campaign& campaign);

enum class StepEditing { Off, On };

/// The period, and then `columns`. The last row is the total. Sums are in coins that add up.
TextTable stepTable(const Calendar& calendar, const Campaign& campaign, Units units,
                    const StepColumns& columns, StepEditing editing = StepEditing::Off);

/// The same with some `groupColumns`, but without the total, or the periods and columns in which
/// nothing is done.
TextTable groupsTable(const Calendar& calendar, const Campaign& campaign, Units units,
                      StepColumns columns);

bool offersDifferByGroup(const Calendar& calendar);

/// "Week 2 (8–14 Mar)", or "t = 0.2–0.4".
QString periodName(const CalendarRow& row, const Scenario& scenario, const Wording& words);

/// A group's name in its colour, cut short if it would crowd out the numbers.
TextCell groupHeading(const Campaign& campaign, std::size_t group, const Wording& words);

/// How to read the table of a plan that has no steps. Empty for one that has.
QString meanOffersNote(const Calendar& calendar, const Wording& words);

}  // namespace groundswell
