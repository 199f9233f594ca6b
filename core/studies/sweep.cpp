#include "core/studies/sweep.h"

#include <algorithm>
#include <bit>
#include <mutex>
#include <numeric>

#include <fmt/format.h>

#include "core/model/model.h"
#include "core/planning/solve.h"
#include "core/studies/estimate_scale.h"
#include "core/support/cancellation.h"
#include "core/support/input_error.h"
#include "core/support/parallel.h"

namespace groundswell {
namespace {

/// Groups that stay with their degrees when the network changes, which a count does not.
GroupSpec fixedGroups(const Campaign& campaign) {
    const auto* even = std::get_if<GroupCount>(&campaign.scenario.groups);
    if (!even) return campaign.scenario.groups;
    return GroupCuts{evenCuts(campaign.audience.distribution, even->count)};
}

std::optional<Score> scoreUnchanged(const Result& today, const Result& changed,
                                    const std::stop_token& stop) {
    Scenario scenario = changed.scenario();
    scenario.groups = fixedGroups(*today.campaign);
    scenario.rules.clear();
    if (changed.campaign->groupCount() != today.campaign->groupCount()) {
        scenario.progress = today.scenario().progress;
        scenario.levers = today.scenario().levers;
        scenario.value = today.scenario().value;
        scenario.events = today.scenario().events;
    }
    try {
        Campaign campaign = makeCampaign(scenario);
        campaign.calibration = changed.campaign->calibration;
        Plan plan = today.plan();
        for (double& start : plan.starts) start *= scenario.duration / plan.duration;
        plan.duration = scenario.duration;
        for (const Lever lever : plan.levers()) {
            for (std::size_t m = 0; m < plan.groups; ++m) {
                for (std::size_t point = 0; point < plan.timePoints; ++point) {
                    if (plan.time(point) < campaign.today()) continue;
                    double& value = plan.at(lever, m, point);
                    value = std::min(value, campaign.levers[lever].max[m]);
                }
            }
        }
        return makeModel(campaign, stop)->score(plan);
    } catch (const InputError&) {
        return {};
    }
}

SolveOptions pointOptions(const StudyOptions& options) {
    return {.stop = options.stop,
            .range = false,
            .simulate = false,
            .bestSteady = options.bestSteady,
            .explainsFloors = false};
}

StudyPoint pointOf(const Result& result) {
    StudyPoint point{.status = result.status,
                     .budget = result.scenario().budget,
                     .spend = result.spend(),
                     .marginalReach = result.marginalReach,
                     .profit = result.profit(),
                     .countedFrom = result.scenario().countedFrom(),
                     .display = result.scenario().display};
    for (const Strategy strategy : allStrategies) {
        point.reach[strategy] = result.has(strategy) ? result.reach(strategy) : std::nan("");
    }
    point.gainOfTiming = result.gainOfTiming();
    return point;
}

/// The indices of a grid, coarse to fine if it has more than one row.
std::vector<std::size_t> solvingOrder(std::size_t columns, std::size_t rows) {
    std::vector<std::size_t> order(columns * rows);
    std::iota(order.begin(), order.end(), std::size_t{0});
    if (rows == 1) return order;
    const auto coarseness = [columns](std::size_t index) {
        return std::countr_zero(index % columns | index / columns | coarsestMapStride);
    };
    std::stable_sort(order.begin(), order.end(), [&](std::size_t left, std::size_t right) {
        return coarseness(left) > coarseness(right);
    });
    return order;
}

std::vector<StudyPoint> computePoints(const std::vector<std::size_t>& order,
                                      const StudyOptions& options,
                                      const std::function<StudyPoint(std::size_t)>& compute) {
    std::vector<StudyPoint> points(order.size());
    std::mutex reporting;
    forEachInParallel(order.size(), [&](std::size_t turn) {
        const std::size_t index = order[turn];
        throwIfCancelled(options.stop);
        try {
            points[index] = compute(index);
        } catch (const InputError& error) {
            points[index] = {.problem = error.what(), .plainProblem = error.plain()};
        } catch (const NoResult& error) {
            points[index] = {.problem = error.what(), .plainProblem = error.what()};
        }
        if (!options.onPoint) return;
        const std::lock_guard lock(reporting);
        options.onPoint(index, points[index]);
    });
    return points;
}

}  // namespace

double StudyPoint::gainOver(Strategy other) const {
    return reach[other] > 0 ? reach[Strategy::Optimal] / reach[other] - 1 : 0;
}

std::vector<StudyPoint> sweep(const Scenario& scenario, const SweepAxis& axis,
                              const StudyOptions& options) {
    const EstimateScale scale(scenario, options.stop);
    std::optional<Result> today;
    if (options.unchangedPlan) today = solve(scenario, pointOptions(options));
    return computePoints(solvingOrder(axis.values.size(), 1), options, [&](std::size_t index) {
        Result result =
            solve(axis.variable.applied(scenario, axis.values[index]), pointOptions(options));
        std::optional<Score> unchanged;
        if (today) unchanged = scoreUnchanged(*today, result, options.stop);
        if (unchanged) unchanged->reach = scale.reach(result, Strategy::Optimal, unchanged->reach);
        scale.apply(result);
        StudyPoint point = pointOf(result);
        point.unchanged = unchanged;
        point.outcome = std::move(result.outcome);
        return point;
    });
}

Scenario mapScenario(const Scenario& scenario, const SweepAxis& x, const SweepAxis& y,
                     std::size_t index) {
    std::pair first{&x.variable, x.values[index % x.values.size()]};
    std::pair second{&y.variable, y.values[index / x.values.size()]};
    // Other numbers are read against these: a group's against the groups, a chance against the
    // duration, a reward against the weights. They go first, whichever axis they are on.
    const auto rank = [](const Variable* variable) {
        const std::string& key = variable->key;
        if (key == "duration" || key.starts_with("network.")) return 0;
        if (key == "groups.count") return 1;
        if (key.ends_with(".weights")) return 2;
        const bool listMember = key.back() >= '0' && key.back() <= '9';
        return listMember ? 4 : 3;
    };
    if (rank(second.first) < rank(first.first)) std::swap(first, second);
    return second.first->applied(first.first->applied(scenario, first.second), second.second);
}

void checkMapAxes(const SweepAxis& x, const SweepAxis& y) {
    if (x.variable.key == y.variable.key) {
        throw InputError("A map needs two different numbers to vary.");
    }
    const std::size_t count = x.values.size() * y.values.size();
    if (count > mostMapPoints) {
        throw InputError(fmt::format("A map of {} by {} has more than the limit of {} points.",
                                     x.values.size(), y.values.size(), mostMapPoints));
    }
}

std::vector<StudyPoint> sweepMap(const Scenario& scenario, const SweepAxis& x, const SweepAxis& y,
                                 const StudyOptions& options) {
    checkMapAxes(x, y);
    const EstimateScale scale(scenario, options.stop);
    return computePoints(
        solvingOrder(x.values.size(), y.values.size()), options, [&](std::size_t index) {
            Result result = solve(mapScenario(scenario, x, y, index), pointOptions(options));
            scale.apply(result);
            return pointOf(result);
        });
}

}  // namespace groundswell
