#include "tests/support/rule_checks.h"

#include <algorithm>
#include <cmath>
#include <sstream>

#include "core/model/model.h"
#include "core/scenario/lever_prices.h"

namespace groundswell {

std::string brokenRules(const Result& result) {
    constexpr double tolerance = 1e-5;
    const Scenario& scenario = result.scenario();
    const auto model = makeModel(*result.campaign);
    std::ostringstream faults;
    for (std::size_t r = 0; r < scenario.rules.size(); ++r) {
        const Rule& rule = scenario.rules[r];
        if (rule.isFloor()) {
            const Moment end = model->trace(result.plan(), {scenario.duration}).back();
            for (std::size_t m = 0; m < end.groups.size(); ++m) {
                const double share =
                    end.groups[m].informed / result.campaign->audience.groups[m].share;
                if (rule.namesGroup(m) && share < *rule.reached * (1 - tolerance)) {
                    faults << "rule " << r + 1 << " reaches " << share << " of group " << m + 1
                           << ". ";
                }
            }
            continue;
        }
        const double end = std::min(rule.to.value_or(scenario.duration), scenario.duration);
        std::vector<double> edges;
        for (double time = rule.from.value_or(0); time < end - 1e-9 * scenario.duration;) {
            edges.push_back(time);
            time = edges[0] + static_cast<double>(edges.size()) * rule.each.value_or(end);
        }
        edges.push_back(end);
        const Trajectory moments = model->trace(result.plan(), edges);
        if (result.rules.at(r).spend.size() + 1 != edges.size()) return "windows are missing";
        for (std::size_t w = 0; w + 1 < edges.size(); ++w) {
            double spend = 0;
            for (const Lever lever : result.plan().levers()) {
                for (std::size_t m = 0; m < result.plan().groups; ++m) {
                    if (!covers(rule, lever, m)) continue;
                    spend +=
                        moments[w + 1].groups[m].spend(lever) - moments[w].groups[m].spend(lever);
                    const double middle = (edges[w] + edges[w + 1]) / 2;
                    if (rule.isBlackout() && result.plan().valueAt(lever, m, middle) != 0) {
                        faults << "rule " << r + 1 << " is no blackout. ";
                    }
                }
            }
            const double rounding = 1e-8 * result.spend();
            if ((rule.max && spend > *rule.max * (1 + tolerance) + rounding) ||
                (rule.min && spend < *rule.min * (1 - tolerance) - rounding) ||
                std::abs(spend - result.rules[r].spend[w]) > tolerance * spend + rounding) {
                faults << "rule " << r + 1 << " spends " << spend << " in window " << w + 1 << ". ";
            }
        }
    }
    return faults.str();
}

std::string brokenTies(const Campaign& campaign, const Plan& plan) {
    for (const Lever lever : plan.levers()) {
        const LeverSettings& settings = campaign.scenario.levers[lever];
        const std::vector<double>& max = campaign.levers[lever].max;
        // What tied cells have in common: the offer, or the share of their limits.
        const auto level = [&](std::size_t m, std::size_t point) {
            const double value = plan.at(lever, m, point);
            return lever.isReward() ? campaign.offer(m, value) : value / max[m];
        };
        const std::size_t strongest = std::max_element(max.begin(), max.end()) - max.begin();
        for (std::size_t m = 0; m < plan.groups; ++m) {
            for (std::size_t point = 0; max[m] > 0 && point < plan.timePoints; ++point) {
                const double lead =
                    level(settings.targeted ? m : strongest, settings.steady ? 0 : point);
                if (std::abs(level(m, point) - lead) > 1e-12 * lead) {
                    return leverPath(campaign.scenario, lever);
                }
            }
        }
    }
    return "";
}

}  // namespace groundswell
