#include "core/studies/my_plan.h"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "core/model/free_strengths.h"
#include "core/model/model.h"
#include "core/planning/budget_fit.h"
#include "core/scenario/lever_prices.h"
#include "core/studies/calendar.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

/// A sum that has been to a strength and back is again the one that was typed.
double withoutNoise(double money) {
    return parseNumber(fmt::format("{:.12g}", money)).value_or(money);
}

/// What an outlay of 1, as lever_prices.h has it, is in a timetable.
double moneyPerOutlay(const Campaign& campaign, const Plan& plan, Lever lever, std::size_t group,
                      std::size_t step) {
    const Display& display = campaign.scenario.display;
    if (lever.isReward()) return display.moneyPerUnit;
    return priceFactor(campaign.scenario, lever, plan.time(step), plan.time(step + 1)) *
           display.money(campaign.audience.groups[group].share *
                         (plan.time(step + 1) - plan.time(step)));
}

/// One of some equal parts, or of a timetable's steps, and how much of it lies within a span.
struct Overlap {
    std::size_t index = 0;
    double share = 0;
};

/// Where a group or a step of the campaign lies among those of the user's plan.
struct Placement {
    std::vector<Overlap> overlaps;
    std::optional<std::size_t> middle;  ///< Empty if that lies beyond them all.
};

Placement placementOf(double from, double to, const std::vector<double>& edges) {
    Placement placement;
    const double middle = (from + to) / 2;
    const auto next = std::upper_bound(edges.begin(), edges.end(), from);
    for (std::size_t i = next - edges.begin() - 1; i + 1 < edges.size() && edges[i] < to; ++i) {
        const double length = std::min(to, edges[i + 1]) - std::max(from, edges[i]);
        placement.overlaps.push_back({i, length / (edges[i + 1] - edges[i])});
        if (edges[i] <= middle && middle < edges[i + 1]) placement.middle = i;
    }
    return placement;
}

std::vector<Placement> groupPlacements(const Audience& audience, std::size_t stated) {
    const std::vector<double> edges = evenTimes(1, stated + 1);
    std::vector<Placement> placements;
    double below = 0;
    for (const Group& group : audience.groups) {
        const std::size_t m = placements.size();
        placements.push_back(stated == audience.groups.size()
                                 ? Placement{{{m, 1}}, m}
                                 : placementOf(below, below + group.share, edges));
        below += group.share;
    }
    return placements;
}

Plan statedPlan(const Sketch& sketch, const Campaign& campaign) {
    if (sketch.empty()) return blankPlan(campaign);
    const GroupCurves& drawn = sketch.levers.reward();
    Plan plan = shapeOf(blankPlan(campaign));
    plan.timePoints = drawn.front().size();
    plan.values.resize(plan.width() * plan.timePoints);
    const std::vector<Placement> groups = groupPlacements(campaign.audience, drawn.size());
    for (std::size_t i = 0; i < plan.values.size(); ++i) {
        const Lever lever = plan.leverOf(i);
        if (!sketch.levers.has(lever)) continue;
        const std::size_t curve = groups[plan.groupOf(i)].middle.value_or(drawn.size() - 1);
        plan.values[i] = sketch.levers[lever][curve][plan.pointOf(i)] *
                         campaign.levers[lever].max[plan.groupOf(i)];
    }
    return campaign.stepStarts.empty() ? plan : inSteps(plan, campaign.stepStarts);
}

double moneyIn(const Timetable& timetable, Lever lever, const Placement& group,
               const Placement& step) {
    if (lever.isReward()) {
        const std::size_t curve = group.middle.value_or(timetable.levers.reward().size() - 1);
        return step.middle ? timetable.levers.reward()[curve][*step.middle] : 0;
    }
    if (!timetable.levers.has(lever)) return 0;
    double money = 0;
    for (const Overlap& who : group.overlaps) {
        for (const Overlap& when : step.overlaps) {
            money += who.share * when.share * timetable.levers[lever][who.index][when.index];
        }
    }
    return money;
}

Plan statedPlan(const Timetable& timetable, const Campaign& campaign) {
    const Scenario& scenario = campaign.scenario;
    std::vector<double> starts = campaign.stepStarts;
    for (std::size_t i = 0; campaign.stepStarts.empty() && i < timetable.days.size(); ++i) {
        const double time = scenario.timeOfDay(timetable.days[i]);
        if (time < scenario.duration * (1 - sameTime)) starts.push_back(time);
    }
    Plan plan = inSteps(blankPlan(campaign), std::move(starts));
    const std::vector<Placement> groups =
        groupPlacements(campaign.audience, timetable.levers.reward().size());
    for (std::size_t step = 0; step < plan.timePoints; ++step) {
        const Placement when =
            placementOf(dayOfTime(scenario, plan.time(step)),
                        dayOfTime(scenario, plan.time(step + 1)), timetable.days);
        for (const Lever lever : plan.levers()) {
            for (std::size_t m = 0; m < plan.groups; ++m) {
                const double outlay = moneyIn(timetable, lever, groups[m], when) /
                                      moneyPerOutlay(campaign, plan, lever, m, step);
                double& strength = plan.at(lever, m, step);
                strength = campaign.levers[lever].max[m];
                setOutlay(scenario, lever, m, outlay, strength);
            }
        }
    }
    return plan;
}

/// Ad money that was typed for cells that are tied is shared out as the tie demands.
void shareAdMoney(Plan& plan, const Campaign& campaign) {
    for (const FreeStrength& tie : FreeStrengths(myPlanBounds(campaign, plan))) {
        const Lever lever = plan.leverOf(tie.lead());
        if (tie.cells.size() == 1 || lever.isReward()) continue;
        PriceCurve whole{.exponent = campaign.scenario.levers[lever].exponent};
        double money = 0;
        for (const TiedCell& cell : tie.cells) {
            const std::size_t m = plan.groupOf(cell.index);
            const double unit = moneyPerOutlay(campaign, plan, lever, m, plan.pointOf(cell.index));
            const PriceCurve& curve = campaign.levers[lever].outlay[m];
            money += unit * curve.at(plan.values[cell.index]);
            whole.linear += unit * curve.linear * cell.ratio;
            whole.weight += unit * curve.weight * std::pow(cell.ratio, curve.exponent);
        }
        if (whole.isFree()) continue;
        const double strength = whole.strengthAt(money);
        for (const TiedCell& cell : tie.cells) plan.values[cell.index] = cell.ratio * strength;
    }
}

Plan unlimitedPlan(const MyPlan& mine, const Campaign& campaign) {
    Plan plan = std::visit([&](const auto& form) { return statedPlan(form, campaign); }, mine);
    if (std::holds_alternative<Timetable>(mine)) shareAdMoney(plan, campaign);
    return plan;
}

Problem withOffersOf(const Plan& plan, Problem problem) {
    for (std::size_t i = 0; i < plan.values.size(); ++i) {
        if (plan.leverOf(i).isReward()) problem.bounds.fix(i, plan.values[i]);
    }
    return problem;
}

Plan withOffersRoundedDown(Plan plan, const Scenario& scenario) {
    constexpr double noise = 1e-9;
    for (std::size_t i = 0; scenario.reward().roundTo > 0 && i < plan.values.size(); ++i) {
        if (plan.leverOf(i).isChannel()) continue;
        const double offer = outlayAt(scenario, Lever::reward(), plan.groupOf(i), plan.values[i]);
        setOutlay(scenario, Lever::reward(), plan.groupOf(i),
                  scenario.reward().roundTo * std::floor(offer / scenario.reward().roundTo + noise),
                  plan.values[i]);
    }
    return plan;
}

}  // namespace

Timetable timetableOf(const Plan& plan, const Campaign& campaign) {
    assert(plan.isStepped());
    const Scenario& scenario = campaign.scenario;
    Timetable timetable{.levers = plan.curves()};
    for (std::size_t edge = 0; edge <= plan.timePoints; ++edge) {
        timetable.days.push_back(dayOfTime(scenario, plan.time(edge)));
    }
    for (const Lever lever : plan.levers()) {
        for (std::size_t m = 0; m < plan.groups; ++m) {
            std::vector<double>& sums = timetable.levers[lever][m];
            for (std::size_t step = 0; step < sums.size(); ++step) {
                sums[step] = withoutNoise(outlayAt(scenario, lever, m, sums[step]) *
                                          moneyPerOutlay(campaign, plan, lever, m, step));
            }
        }
    }
    return timetable;
}

MyPlan myPlanOf(const Plan& plan, const Campaign& campaign) {
    if (plan.isStepped()) return timetableOf(plan, campaign);
    Sketch sketch{plan.curves()};
    for (const Lever lever : plan.levers()) {
        for (std::size_t m = 0; m < plan.groups; ++m) {
            const double max = campaign.levers[lever].max[m];
            for (double& point : sketch.levers[lever][m]) {
                point = max > 0 ? std::clamp(point / max, 0.0, 1.0) : 0;
            }
        }
    }
    return sketch;
}

PlanBounds myPlanBounds(const Campaign& campaign, const Plan& grid) {
    return relaxedTo(boundsOf(campaign, grid, Blackouts::Ignored).upper, boundsOf(campaign, grid));
}

Plan planOf(const MyPlan& mine, const Campaign& campaign) {
    const Plan plan = unlimitedPlan(mine, campaign);
    return myPlanBounds(campaign, plan).clamped(plan);
}

bool isHeldAtLimits(const MyPlan& mine, const Campaign& campaign) {
    constexpr double noise = 1e-6;
    const Plan asked = unlimitedPlan(mine, campaign);
    const Plan held = planOf(mine, campaign);
    for (std::size_t i = 0; i < asked.values.size(); ++i) {
        if (asked.time(asked.pointOf(i)) >= campaign.today() && asked.values[i] > 0 &&
            std::abs(held.values[i] / asked.values[i] - 1) > noise) {
            return true;
        }
    }
    return false;
}

MyPlan myPlanScaledToBudget(const MyPlan& mine, const Campaign& campaign,
                            const std::stop_token& stop) {
    const auto model = makeModel(campaign, stop);
    const Plan plan = planOf(mine, campaign);
    const Problem problem{&campaign, myPlanBounds(campaign, plan), campaign.scenario.budget};
    if (!plan.isStepped()) return myPlanOf(scaledToBudget(*model, problem, plan).plan, campaign);

    constexpr double closeEnough = 1e-4;
    const ScoredPlan byAds = scaledToBudget(*model, withOffersOf(plan, problem), plan);
    if (std::abs(byAds.score.spend - problem.budget) <= closeEnough * problem.budget) {
        return myPlanOf(byAds.plan, campaign);
    }
    const Plan rounded = problem.bounds.clamped(
        withOffersRoundedDown(scaledToBudget(*model, problem, plan).plan, campaign.scenario));
    return myPlanOf(scaledToBudget(*model, withOffersOf(rounded, problem), rounded).plan, campaign);
}

}  // namespace groundswell
