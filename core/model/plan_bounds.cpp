#include "core/model/plan_bounds.h"

#include <algorithm>
#include <cmath>

#include "core/model/free_strengths.h"

namespace groundswell {
namespace {

/// The number of points of `grid` that lie before today.
std::size_t pastPoints(const Campaign& campaign, const Plan& grid) {
    std::size_t count = 0;
    while (count < grid.timePoints && grid.time(count) < campaign.today()) ++count;
    return count;
}

void writePast(const Campaign& campaign, Plan& plan) {
    if (!campaign.scenario.progress) return;
    const PastPlan& past = campaign.scenario.progress->plan;
    for (std::size_t point = 0, end = pastPoints(campaign, plan); point < end; ++point) {
        const auto next = std::upper_bound(past.times.begin(), past.times.end(), plan.time(point));
        for (const Lever lever : campaign.levers.all()) {
            for (std::size_t m = 0; m < plan.groups; ++m) {
                plan.at(lever, m, point) = past.levers[lever][m][next - past.times.begin() - 1];
            }
        }
    }
}

std::vector<std::size_t> tiesOf(const Campaign& campaign, const Plan& grid) {
    const ByLever<LeverSettings>& levers = campaign.scenario.levers;
    const auto isUntied = [](const LeverSettings& each) { return each.targeted && !each.steady; };
    if (std::all_of(levers.begin(), levers.end(), isUntied)) return {};
    std::vector<std::size_t> ties(grid.values.size());
    for (std::size_t i = 0; i < ties.size(); ++i) {
        const Lever lever = grid.leverOf(i);
        const std::size_t group = grid.groupOf(i);
        // A reward that costs nothing has no offer in money to share.
        const bool apart = levers[lever].targeted ||
                           (lever.isReward() && campaign.levers[lever].cost[group].isFree());
        const std::size_t point = levers[lever].steady ? 0 : grid.pointOf(i);
        ties[i] = 2 * grid.index(lever, apart ? group : 0, point) + (apart ? 0 : 1);
    }
    return ties;
}

}  // namespace

PlanBounds relaxedTo(Plan upper, PlanBounds ruled) {
    for (std::size_t i = 0; i < ruled.ties.size(); ++i) {
        if (ruled.isFixed(i)) ruled.ties[i] += 2 * ruled.ties.size();
    }
    ruled.upper = std::move(upper);
    return ruled;
}

void tieSteps(PlanBounds& bounds) {
    const Plan& grid = bounds.upper;
    const std::vector<std::size_t> first = bounds.ties;
    bounds.ties.resize(grid.values.size());
    for (std::size_t i = 0; i < grid.values.size(); ++i) {
        bounds.ties[i] = first.empty() ? i % grid.width() : first[i % grid.width()];
    }
}

Plan PlanBounds::steady(double fraction) const {
    Plan plan = upper;
    for (std::size_t i = 0; i < plan.values.size(); ++i) {
        plan.values[i] = std::max(fraction * upper.values[i], lower.values[i]);
    }
    return plan;
}

Plan PlanBounds::clamped(Plan plan) const {
    assert(plan.values.size() == lower.values.size());
    for (std::size_t i = 0; i < plan.values.size(); ++i) {
        plan.values[i] = std::clamp(plan.values[i], lower.values[i], upper.values[i]);
    }
    if (ties.empty()) return plan;
    const FreeStrengths strengths(*this);
    for (const FreeStrength& strength : strengths) {
        const double mean = strength.sumOf([&](const TiedCell& cell) {
            return plan.values[cell.index];
        }) / strength.sumOf([](const TiedCell& cell) { return cell.ratio; });
        constexpr double rounding = 1e-12;
        const double disagreement = strength.sumOf([&](const TiedCell& cell) {
            return std::abs(plan.values[cell.index] / cell.ratio - mean);
        });
        if (disagreement > rounding * mean * static_cast<double>(strength.cells.size())) {
            strength.set(plan, mean);
        }
    }
    return plan;
}

PlanBounds boundsOf(const Campaign& campaign, const Plan& grid, Blackouts blackouts) {
    PlanBounds bounds{grid, grid, tiesOf(campaign, grid)};
    for (std::size_t point = 0; point < grid.timePoints; ++point) {
        for (const Lever lever : campaign.levers.all()) {
            const LeverTerms& terms = campaign.levers[lever];
            std::copy(terms.min.begin(), terms.min.end(), &bounds.lower.at(lever, 0, point));
            std::copy(terms.max.begin(), terms.max.end(), &bounds.upper.at(lever, 0, point));
        }
    }
    for (const RuleWindow& window : campaign.windows) {
        if (blackouts == Blackouts::Kept && campaign.scenario.rules[window.rule].isBlackout()) {
            for (const std::size_t cell : cellsOf(window, campaign, grid)) bounds.fix(cell, 0);
        }
    }
    writePast(campaign, bounds.lower);
    writePast(campaign, bounds.upper);
    return bounds;
}

std::vector<std::size_t> cellsOf(const RuleWindow& window, const Campaign& campaign,
                                 const Plan& grid) {
    const Rule& rule = campaign.scenario.rules[window.rule];
    std::vector<std::size_t> cells;
    for (std::size_t point = pastPoints(campaign, grid); point < grid.timePoints; ++point) {
        // The last point of a smooth plan belongs with the ramp that leads to it.
        if (!window.contains(grid.time(std::min(point, grid.intervals() - 1)))) continue;
        for (const Lever lever : campaign.levers.all()) {
            for (std::size_t m = 0; m < grid.groups; ++m) {
                if (covers(rule, lever, m)) cells.push_back(grid.index(lever, m, point));
            }
        }
    }
    return cells;
}

Plan steadyPlan(const Campaign& campaign, double fraction, std::size_t timePoints) {
    return boundsOf(campaign, blankPlan(campaign, timePoints)).steady(fraction);
}

Plan idlePlan(const Campaign& campaign) {
    Plan plan = blankPlan(campaign);
    writePast(campaign, plan);
    return plan;
}

}  // namespace groundswell
