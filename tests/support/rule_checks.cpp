#include "tests/support/rule_checks.h"

#include <cmath>
#include <sstream>

#include "core/model/model.h"

namespace groundswell {

std::string brokenRules(const Result& result) {
    constexpr double tolerance = 1e-5;
    const Scenario& scenario = result.scenario();
    const auto model = makeModel(*result.campaign);
    std::ostringstream faults;
    for (std::size_t r = 0; r < scenario.rules.size(); ++r) {
        const Rule& rule = scenario.rules[r];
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
            for (const Lever lever : leversWith(1)) {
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

}  // namespace groundswell
