#include "core/planning/budget_fit.h"

#include <algorithm>
#include <cmath>

#include "core/support/crossing.h"

namespace groundswell {
namespace {

/// The plan of some size, where 0 is the least that is allowed and a larger size costs more.
using Resize = std::function<Plan(const PlanBounds&, double size)>;

/// Spend is close to a power of the size, so the search runs on the logarithms of both.
class SizeFit {
public:
    SizeFit(Objective& model, const Problem& problem, const Resize& resize)
        : m_model(model), m_budget(problem.budget), m_bounds(problem.bounds), m_resize(resize) {}

    /// Returns the logarithm of the size.
    double search(const CrossingSearch& search) {
        const double found = m_budget == 0
                                 ? search.highest
                                 : findCrossing([this](double x) { return excess(x); }, search);
        scoreAt(std::exp(found));
        return found;
    }

    double excess(double logSize) {
        scoreAt(std::exp(logSize));
        return std::log(m_scored.score.spend / m_budget);
    }

    ScoredPlan take() {
        if (m_scored.score.spend > m_budget) scoreAt(0);
        return std::move(m_scored);
    }

private:
    void scoreAt(double size) {
        if (size == m_size) return;
        m_scored.plan = m_resize(m_bounds, size);
        m_scored.score = m_model.score(m_scored.plan);
        m_size = size;
    }

    Objective& m_model;
    double m_budget;
    const PlanBounds& m_bounds;
    const Resize& m_resize;
    ScoredPlan m_scored;
    double m_size = -1;
};

CrossingSearch sizeSearch(double largestSize, double roughPower, double tolerance) {
    constexpr double smallestLogSize = -700;  // a double ends at about e^−708
    return {.slope = roughPower,
            .lowest = smallestLogSize,
            .highest = std::log(largestSize),
            .tolerance = tolerance};
}

/// The power of their strength that the cost of ads follows, about half-way to their limit.
double roughPowerOfAds(const Campaign& campaign) {
    return campaign.levers.channel(0).cost.front().basePrice() > 0
               ? (1 + campaign.levers.channel(0).power) / 2
               : campaign.levers.channel(0).power;
}

/// Fits a plan that is level in time. A rough fit first leaves about two exact passes to make.
ScoredPlan fitLevelPlan(Objective& model, const Problem& problem, const Resize& resize,
                        double roughPower) {
    CrossingSearch search = sizeSearch(1, roughPower, model.accuracy().spend);
    Objective* rough = model.rough();
    if (rough && problem.budget > 0 && !problem.bounds.upper.isStepped()) {
        constexpr double roughTolerance = 1e-5;  // below what the rough model itself is off by
        constexpr double nudge = 1e-3;
        constexpr double flattestSlope = 0.1;  // a flatter one would send the first step too far
        const Problem smaller = draftOf(problem);
        SizeFit draft(*rough, smaller, resize);
        search.guess = draft.search(sizeSearch(1, roughPower, roughTolerance));
        const double excess = draft.excess(search.guess);
        const double slope = (excess - draft.excess(search.guess - nudge)) / nudge;
        if (std::isfinite(slope) && slope > flattestSlope) search.slope = slope;
    }
    SizeFit fit(model, problem, resize);
    fit.search(search);
    return fit.take();
}

}  // namespace

Problem draftOf(const Problem& problem) {
    Problem draft = budgetProblem(*problem.campaign, draftTimePoints);
    draft.budget = problem.budget;
    return draft;
}

ScoredPlan staticPlan(Objective& model, const Problem& problem) {
    return fitLevelPlan(model, problem, &PlanBounds::steady, roughPowerOfAds(*problem.campaign));
}

ScoredPlan draftStaticPlan(Objective& rough, const Problem& draft) {
    constexpr double tolerance = 0.02;
    const Resize resize = &PlanBounds::steady;
    SizeFit fit(rough, draft, resize);
    fit.search(sizeSearch(1, roughPowerOfAds(*draft.campaign), tolerance));
    return fit.take();
}

ScoredPlan bangBangPlan(Objective& model, const Problem& problem) {
    const double today = problem.campaign->today();
    const auto dropAt = [today](const PlanBounds& bounds, double share) {
        if (share >= 1) return bounds.upper;
        return switchedAt(std::lerp(today, bounds.upper.duration, share), bounds.upper,
                          bounds.lower);
    };
    return fitLevelPlan(model, problem, dropAt, 1);
}

ScoredPlan scaledToBudget(Objective& model, const Problem& problem, const Plan& plan) {
    const std::vector<double>& lower = problem.bounds.lower.values;
    const std::vector<double>& upper = problem.bounds.upper.values;
    // Beyond this factor every control that is on at all is at its limit.
    double largestFactor = 1;
    for (std::size_t i = 0; i < lower.size(); ++i) {
        const double height = plan.values[i] - lower[i];
        if (height > 0) largestFactor = std::max(largestFactor, (upper[i] - lower[i]) / height);
    }
    const Resize scale = [&](const PlanBounds& bounds, double factor) {
        Plan scaled = plan;
        for (std::size_t i = 0; i < lower.size(); ++i) {
            scaled.values[i] = lower[i] + factor * (plan.values[i] - lower[i]);
        }
        return bounds.clamped(std::move(scaled));
    };
    constexpr double largestSafeFactor = 1e100;
    SizeFit fit(model, problem, scale);
    fit.search(sizeSearch(std::min(largestFactor, largestSafeFactor),
                          roughPowerOfAds(*problem.campaign), model.accuracy().spend));
    return fit.take();
}

}  // namespace groundswell
