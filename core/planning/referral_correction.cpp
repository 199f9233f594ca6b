#include "core/planning/referral_correction.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "core/planning/rules.h"

namespace groundswell {
namespace {

/// Beyond this factor either way, too few referrals were paid in the runs to learn from.
constexpr double widestReferralFactor = 20;

/// How far `found` is from `expected`, as a share of a bound, if either comes close to passing it.
/// `side` is 1 for a maximum and −1 for a minimum.
double missAt(double bound, double side, double expected, double found) {
    constexpr double nearlyMet = 0.02;
    const double furthest = std::max(side * (expected - bound), side * (found - bound));
    return bound > 0 && furthest > -nearlyMet * bound ? std::abs(found - expected) / bound : 0;
}

}  // namespace

ReferralCorrection::ReferralCorrection(const Campaign& campaign)
    : m_campaign(campaign), m_edges(campaign.stepStarts) {
    if (m_edges.empty()) m_edges.push_back(0);
    m_edges.push_back(campaign.scenario.duration);
    std::map<std::pair<bool, std::vector<std::size_t>>, std::size_t> classOfWindows;
    for (std::size_t step = 0; step + 1 < m_edges.size(); ++step) {
        const double middle = (m_edges[step] + m_edges[step + 1]) / 2;
        for (std::size_t m = 0; m < campaign.groupCount(); ++m) {
            std::vector<std::size_t> windows;
            for (std::size_t w = 0; w < campaign.windows.size(); ++w) {
                const RuleWindow& window = campaign.windows[w];
                if (window.contains(middle) &&
                    covers(campaign.scenario.rules[window.rule], Lever::reward(), m)) {
                    windows.push_back(w);
                }
            }
            const auto entry = classOfWindows.emplace(
                std::pair(middle < campaign.today(), std::move(windows)), classOfWindows.size());
            m_classOfCell.push_back(entry.first->second);
        }
    }
    m_classes.resize(classOfWindows.size());
    m_factors.assign(m_classOfCell.size(), 1);
}

void ReferralCorrection::learn(const SimulatedPlan& simulated) {
    const std::size_t groups = m_campaign.groupCount();
    const auto rewardsIn = [&](const Trajectory& trajectory, std::size_t step) {
        std::vector<double> rewards(groups);
        const Moment before = momentAt(trajectory, m_edges[step]);
        const Moment after = momentAt(trajectory, m_edges[step + 1]);
        for (std::size_t m = 0; m < groups; ++m) {
            rewards[m] = after.groups[m].rewardSpend() - before.groups[m].rewardSpend();
        }
        return rewards;
    };
    // Earlier plans were further from the last, but halving their weight still steadies the noise.
    for (Class& each : m_classes) each = {each.expected / 2, each.found / 2};
    Class all;
    for (std::size_t step = 0; step + 1 < m_edges.size(); ++step) {
        const std::vector<double> expected = rewardsIn(simulated.expected, step);
        const std::vector<double> found = rewardsIn(simulated.found, step);
        for (std::size_t m = 0; m < groups; ++m) {
            const std::size_t cell = step * groups + m;
            for (Class* sums : {&m_classes[m_classOfCell[cell]], &all}) {
                sums->expected += expected[m] / m_factors[cell];
                sums->found += found[m];
            }
        }
    }
    for (std::size_t cell = 0; cell < m_factors.size(); ++cell) {
        const Class& own = m_classes[m_classOfCell[cell]];
        const Class& sums = own.expected > 0 && own.found > 0 ? own : all;
        if (!(sums.expected > 0 && sums.found > 0)) continue;
        m_factors[cell] =
            std::clamp(sums.found / sums.expected, 1 / widestReferralFactor, widestReferralFactor);
    }
}

double worstMiss(const SimulatedPlan& simulated, const Campaign& campaign) {
    double worst = missAt(campaign.scenario.budget, 1,
                          simulated.expected.back().spend() + campaign.ambassadorFees(),
                          simulated.score.spend);
    for (const RuleWindow& window : campaign.windows) {
        const Rule& rule = campaign.scenario.rules[window.rule];
        const double expected = spendIn(window, campaign, simulated.expected);
        const double found = spendIn(window, campaign, simulated.found);
        worst = std::max({worst, missAt(rule.max.value_or(0), 1, expected, found),
                          missAt(rule.min.value_or(0), -1, expected, found)});
    }
    return worst;
}

}  // namespace groundswell
