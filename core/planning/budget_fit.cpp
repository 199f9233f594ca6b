#include "core/planning/budget_fit.h"

#include <algorithm>
#include <cmath>

#include "core/support/crossing.h"

namespace groundswell {
namespace {

/// Sets the plan to a size, where 0 is no campaign and a larger size costs more.
using Resize = std::function<void(Plan&, double size)>;

/// Spend is close to a power of the size, so the search runs on the logarithms of both.
ScoredPlan fitSize(Objective& model, double budget, Plan plan, const Resize& resize,
                   double largestSize, double roughPower) {
    double scoredSize = -1;
    Score score;
    const auto scoreAt = [&](double size) {
        if (size != scoredSize) {
            resize(plan, size);
            score = model.score(plan);
            scoredSize = size;
        }
    };
    const auto excess = [&](double logSize) {
        scoreAt(std::exp(logSize));
        return std::log(score.spend / budget);
    };
    if (budget == 0) {
        scoreAt(largestSize);
    } else {
        scoreAt(std::exp(findCrossing(excess, {.slope = roughPower,
                                               .lowest = -700,
                                               .highest = std::log(largestSize),
                                               .tolerance = 1e-8})));
    }
    if (score.spend > budget) scoreAt(0);
    return {std::move(plan), score};
}

}  // namespace

ScoredPlan staticPlan(Objective& model, const Campaign& campaign) {
    return scaledToBudget(model, campaign, steadyPlan(campaign, 1));
}

ScoredPlan bangBangPlan(Objective& model, const Campaign& campaign) {
    const auto stopAt = [](Plan& plan, double share) {
        plan.stopTime = share < 1 ? share * plan.duration : Plan().stopTime;
    };
    return fitSize(model, campaign.scenario.budget, steadyPlan(campaign, 1), stopAt, 1, 1);
}

ScoredPlan scaledToBudget(Objective& model, const Campaign& campaign, const Plan& plan) {
    const auto forEachValue = [&](const auto& visit) {
        for (std::size_t point = 0; point < plan.timePoints; ++point) {
            for (const Lever lever : levers) {
                for (std::size_t m = 0; m < plan.groups; ++m) {
                    visit(plan.index(lever, m, point), campaign.lever(lever).max[m]);
                }
            }
        }
    };
    // Beyond this factor every control that is on at all is at its limit.
    double largestFactor = 1;
    forEachValue([&](std::size_t i, double max) {
        if (plan.values[i] > 0) largestFactor = std::max(largestFactor, max / plan.values[i]);
    });
    const auto scale = [&](Plan& scaled, double factor) {
        forEachValue([&](std::size_t i, double max) {
            scaled.values[i] = std::min(factor * plan.values[i], max);
        });
    };
    return fitSize(model, campaign.scenario.budget, plan, scale, std::min(largestFactor, 1e100),
                   campaign.direct.power);
}

}  // namespace groundswell
