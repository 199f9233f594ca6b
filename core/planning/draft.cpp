#include "core/planning/draft.h"

#include <algorithm>
#include <array>

#include "core/planning/budget_fit.h"
#include "core/planning/search.h"

namespace groundswell {
namespace {

/// One control of a draft, as a piecewise cubic.
///
/// The best straight lines do not join points on the true curve. They cross it, and their corners
/// miss it by a twelfth of their second difference. Putting that back, and the bend between the
/// corners, saves the search about one pass in four.
class SmoothCurve {
public:
    SmoothCurve(const Plan& draft, Lever lever, std::size_t group) {
        for (std::size_t i = 0; i <= last; ++i) m_corners[i] = draft.at(lever, group, i);
        for (std::size_t i = 1; i < last; ++i) {
            m_bends[i] = m_corners[i - 1] - 2 * m_corners[i] + m_corners[i + 1];
        }
        m_bends[0] = 2 * m_bends[1] - m_bends[2];
        m_bends[last] = 2 * m_bends[last - 1] - m_bends[last - 2];
    }

    /// `when` is a share of the duration. A control that is on stays above zero.
    double at(double when) const {
        const double position = when * last;
        const std::size_t before = std::min(static_cast<std::size_t>(position), last - 1);
        const double along = position - static_cast<double>(before);
        const auto part = [this](std::size_t i, double share) {
            return share * (m_corners[i] + m_bends[i] * (2 * share * share - 1) * (1.0 / 12));
        };
        return std::max(part(before, 1 - along) + part(before + 1, along),
                        std::min(m_corners[before], m_corners[before + 1]) / 2);
    }

private:
    static constexpr std::size_t last = draftTimePoints - 1;

    std::array<double, draftTimePoints> m_corners{};
    std::array<double, draftTimePoints> m_bends{};
};

}  // namespace

std::optional<Plan> draftPlan(Objective& rough, const Problem& problem) {
    if (problem.budget == 0 || problem.bounds.upper.isStepped() ||
        !problem.campaign->scenario.rules.empty()) {
        return {};
    }
    const Problem draft = draftOf(problem);
    const Plan steady = draftStaticPlan(rough, draft).plan;
    // Nearer to either end than this, the rough model cannot tell whether the budget binds.
    constexpr double margin = 0.05;
    bool hasRoom = false;
    for (std::size_t i = 0; i < steady.values.size(); ++i) {
        if (draft.bounds.isFixed(i)) continue;
        if (steady.values[i] >= (1 - margin) * draft.bounds.upper.values[i]) return {};
        hasRoom = hasRoom || steady.values[i] > (1 + margin) * draft.bounds.lower.values[i];
    }
    if (!hasRoom) return {};
    Search search(rough, draft, steady);
    return refined(draftByOptimalityCriteria(search), problem.bounds);
}

Plan refined(const Plan& draft, const PlanBounds& bounds) {
    Plan plan = bounds.upper;
    const std::vector<double> shares = evenTimes(1, plan.timePoints);
    for (const Lever lever : plan.levers()) {
        for (std::size_t m = 0; m < plan.groups; ++m) {
            const SmoothCurve curve(draft, lever, m);
            for (std::size_t point = 0; point < plan.timePoints; ++point) {
                plan.at(lever, m, point) = curve.at(shares[point]);
            }
        }
    }
    return bounds.clamped(std::move(plan));
}

}  // namespace groundswell
