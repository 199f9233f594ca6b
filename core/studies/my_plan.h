#pragma once

#include <stop_token>

#include "core/model/plan_bounds.h"
#include "core/scenario/project.h"

// Between the user's own plan, as a project keeps it, and a plan for today's campaign.

namespace groundswell {

/// A stepped plan in days and money.
Timetable timetableOf(const Plan& plan, const Campaign& campaign);

/// The timetable of a stepped plan, or the sketch of a smooth one.
MyPlan myPlanOf(const Plan& plan, const Campaign& campaign);

/// The levers' limits and the past. Rules are left out, because the user may break them and is then
/// told so, but a blackout does excuse the smallest reward.
PlanBounds myPlanBounds(const Campaign& campaign, const Plan& grid);

/// The plan on the campaign's groups and steps, within `myPlanBounds`. In a campaign without steps
/// it keeps its own times.
///
/// If it was made for another number of groups, those are taken to be equal in size. Ad money is
/// shared out among the new groups and steps, and keeps its total. All else is what applied to a
/// group's middle person in the middle of a step. A timetable runs a free lever at full strength.
Plan planOf(const MyPlan& mine, const Campaign& campaign);

/// Whether `planOf` had to change something that the user asked for, to keep a lever's limits.
bool isHeldAtLimits(const MyPlan& mine, const Campaign& campaign);

/// The plan made stronger or weaker until it spends the budget. It spends less only if all that is
/// on at all is at its limit. A stepped plan keeps its offers if ads alone can make up the
/// difference, and otherwise gets round ones. Throws Cancelled.
MyPlan myPlanScaledToBudget(const MyPlan& mine, const Campaign& campaign,
                            const std::stop_token& stop = {});

}  // namespace groundswell
