#include "core/planning/budget_fit.h"

#include <algorithm>
#include <cmath>

#include "core/support/crossing.h"

namespace groundswell {
namespace {

/// Sets the plan to a size, where 0 is no campaign and a larger size costs more.
using Resize = std::function<void(Plan&, double size)>;

/// Spend is close to a power of the size, so the search runs on the logarithms of both.
class SizeFit {
public:
    SizeFit(Objective& model, double budget, Plan plan, const Resize& resize)
        : m_model(model), m_budget(budget), m_scored{std::move(plan), {}}, m_resize(resize) {}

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
        m_resize(m_scored.plan, size);
        m_scored.score = m_model.score(m_scored.plan);
        m_size = size;
    }

    Objective& m_model;
    double m_budget;
    ScoredPlan m_scored;
    const Resize& m_resize;
    double m_size = -1;
};

CrossingSearch sizeSearch(double largestSize, double roughPower, double tolerance = 1e-8) {
    return {.slope = roughPower,
            .lowest = -700,
            .highest = std::log(largestSize),
            .tolerance = tolerance};
}

Resize scaling(const Campaign& campaign) {
    return [&campaign](Plan& plan, double fraction) {
        plan = steadyPlan(campaign, fraction, plan.timePoints);
    };
}

/// Fits a plan that is level in time. A rough fit first leaves about two exact passes to make.
ScoredPlan fitLevelPlan(Objective& model, const Campaign& campaign, const Resize& resize,
                        double roughPower) {
    const double budget = campaign.scenario.budget;
    CrossingSearch search = sizeSearch(1, roughPower);
    if (Objective* rough = model.rough(); rough && budget > 0) {
        constexpr double nudge = 1e-3;
        SizeFit draft(*rough, budget, steadyPlan(campaign, 1, draftTimePoints), resize);
        search.guess = draft.search(sizeSearch(1, roughPower, 1e-5));
        const double excess = draft.excess(search.guess);
        const double slope = (excess - draft.excess(search.guess - nudge)) / nudge;
        if (std::isfinite(slope) && slope > 0.1) search.slope = slope;
    }
    SizeFit fit(model, budget, steadyPlan(campaign, 1), resize);
    fit.search(search);
    return fit.take();
}

}  // namespace

ScoredPlan staticPlan(Objective& model, const Campaign& campaign) {
    return fitLevelPlan(model, campaign, scaling(campaign), campaign.direct.power);
}

ScoredPlan draftStaticPlan(Objective& rough, const Campaign& campaign) {
    const Resize resize = scaling(campaign);
    SizeFit fit(rough, campaign.scenario.budget, steadyPlan(campaign, 1, draftTimePoints), resize);
    fit.search(sizeSearch(1, campaign.direct.power, 0.02));
    return fit.take();
}

ScoredPlan bangBangPlan(Objective& model, const Campaign& campaign) {
    const auto stopAt = [](Plan& plan, double share) {
        plan.stopTime = share < 1 ? share * plan.duration : Plan().stopTime;
    };
    return fitLevelPlan(model, campaign, stopAt, 1);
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
    const Resize scale = [&](Plan& scaled, double factor) {
        forEachValue([&](std::size_t i, double max) {
            scaled.values[i] = std::min(factor * plan.values[i], max);
        });
    };
    SizeFit fit(model, campaign.scenario.budget, plan, scale);
    fit.search(sizeSearch(std::min(largestFactor, 1e100), campaign.direct.power));
    return fit.take();
}

}  // namespace groundswell
