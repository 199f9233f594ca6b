#include "core/planning/draft.h"

#include <algorithm>
#include <array>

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

std::optional<Plan> draftPlan(Objective& rough, const Campaign& campaign) {
    if (campaign.scenario.budget == 0) return {};
    const Plan full = steadyPlan(campaign, 1, draftTimePoints);
    const Plan steady = draftStaticPlan(rough, campaign).plan;
    const auto clearlyBelow = [](double value, double max) {
        return value < 0.95 * max || max == 0;
    };
    if (steady == full || !std::equal(steady.values.begin(), steady.values.end(),
                                      full.values.begin(), clearlyBelow)) {
        return {};
    }
    Search search(rough, campaign, steady);
    return refined(draftByOptimalityCriteria(search), campaign);
}

Plan refined(const Plan& draft, const Campaign& campaign) {
    Plan plan = steadyPlan(campaign, 1);
    const std::vector<double> shares = evenTimes(1, plan.timePoints);
    for (const Lever lever : levers) {
        for (std::size_t m = 0; m < plan.groups; ++m) {
            const SmoothCurve curve(draft, lever, m);
            for (std::size_t point = 0; point < plan.timePoints; ++point) {
                double& value = plan.at(lever, m, point);
                value = std::min(value, curve.at(shares[point]));
            }
        }
    }
    return plan;
}

}  // namespace groundswell
