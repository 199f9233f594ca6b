#include "core/studies/my_plan.h"

#include <algorithm>
#include <cmath>

#include "core/model/model.h"
#include "core/planning/budget_fit.h"
#include "core/planning/solve.h"
#include "core/scenario/parameters.h"

namespace groundswell {
namespace {

std::vector<double> resampledCurve(const std::vector<double>& curve, std::size_t count) {
    if (count == curve.size()) return curve;
    const std::vector<double> positions = evenTimes(static_cast<double>(curve.size() - 1), count);
    std::vector<double> result;
    result.reserve(count);
    for (const double position : positions) {
        const std::size_t before = std::min(static_cast<std::size_t>(position), curve.size() - 2);
        result.push_back(
            std::lerp(curve[before], curve[before + 1], position - static_cast<double>(before)));
    }
    return result;
}

/// For each of the audience's groups, which of `drawn` curves it follows.
std::vector<std::size_t> curvesFollowed(const Audience& audience, std::size_t drawn) {
    std::vector<std::size_t> followed;
    double below = 0;
    for (const Group& group : audience.groups) {
        const auto byRank =
            static_cast<std::size_t>((below + group.share / 2) * static_cast<double>(drawn));
        followed.push_back(drawn == audience.groups.size() ? followed.size()
                                                           : std::min(byRank, drawn - 1));
        below += group.share;
    }
    return followed;
}

}  // namespace

Sketch sketchOf(const Plan& plan, const Campaign& campaign) {
    Sketch sketch;
    for (const Lever lever : levers) {
        for (std::size_t m = 0; m < plan.groups; ++m) {
            const double max = campaign.lever(lever).max[m];
            std::vector<double> curve = plan.curve(lever, m);
            if (plan.isStepped()) {
                curve = evenTimes(plan.duration, campaign.scenario.timePoints);
                for (double& point : curve) point = plan.valueAt(lever, m, point);
            }
            for (double& point : curve) point = max > 0 ? std::clamp(point / max, 0.0, 1.0) : 0;
            sketch.lever(lever).push_back(std::move(curve));
        }
    }
    return sketch;
}

Sketch fittedSketch(const Sketch& sketch, const Campaign& campaign, std::size_t timePoints) {
    if (sketch.empty()) {
        return fittedSketch(sketchOf(steadyPlan(campaign, 0), campaign), campaign, timePoints);
    }
    if (timePoints == 0) timePoints = sketch.direct.front().size();
    Sketch fitted;
    for (const std::size_t curve : curvesFollowed(campaign.audience, sketch.direct.size())) {
        for (const Lever lever : levers) {
            fitted.lever(lever).push_back(resampledCurve(sketch.lever(lever)[curve], timePoints));
        }
    }
    return fitted;
}

Plan planOf(const Sketch& sketch, const Campaign& campaign) {
    const Sketch fitted = fittedSketch(sketch, campaign);
    Plan plan{.groups = campaign.groupCount(),
              .timePoints = fitted.direct.front().size(),
              .duration = campaign.scenario.duration};
    plan.values.resize(levers.size() * plan.groups * plan.timePoints);
    for (const Lever lever : levers) {
        for (std::size_t m = 0; m < plan.groups; ++m) {
            for (std::size_t point = 0; point < plan.timePoints; ++point) {
                plan.at(lever, m, point) =
                    fitted.lever(lever)[m][point] * campaign.lever(lever).max[m];
            }
        }
    }
    return plan;
}

Sketch sketchScaledToBudget(const Sketch& sketch, const Campaign& campaign,
                            const std::stop_token& stop) {
    const auto model = makeModel(campaign, stop);
    const Plan plan = planOf(sketch, campaign);
    return sketchOf(scaledToBudget(*model, budgetProblem(campaign, plan), plan).plan, campaign);
}

std::optional<double> Contest::shareOfBestGain() const {
    constexpr double nobody = 1e-12;
    const double none = optimum.reach(Strategy::None);
    if (optimum.reach() - none <= nobody) return {};
    return std::max(0.0, mine.score.reach - none) / (optimum.reach() - none);
}

Contest contestOf(const Sketch& sketch, const Campaign& campaign, const std::stop_token& stop) {
    const auto model = makeModel(campaign, stop);
    Contest contest{.mine = {planOf(sketch, campaign)}};
    const Plan& plan = contest.mine.plan;
    contest.mine.score = model->score(plan);

    Scenario equalSpend = campaign.scenario;
    equalSpend.budget =
        std::min(contest.mine.score.spend, parameter("budget").paper.bounds.highest);
    contest.optimum = solve(equalSpend, {.curves = true, .stop = stop, .range = false});

    std::vector<double> times = evenTimes(plan.duration, plan.timePoints);
    for (const Moment& moment : contest.optimum.curves[Strategy::Optimal]) {
        times.push_back(moment.time);
    }
    std::sort(times.begin(), times.end());
    times.erase(std::unique(times.begin(), times.end()), times.end());
    contest.curve = model->trace(plan, times);
    return contest;
}

}  // namespace groundswell
