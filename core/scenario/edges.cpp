#include "core/scenario/edges.h"

#include <algorithm>

namespace groundswell {

std::vector<RuleWindow> ruleWindows(const Scenario& scenario) {
    const double rounding = sameTime * scenario.duration;
    std::vector<RuleWindow> windows;
    for (std::size_t index = 0; index < scenario.rules.size(); ++index) {
        const Rule& rule = scenario.rules[index];
        if (rule.isFloor()) continue;
        const double first = rule.from.value_or(0);
        const double last = std::min(rule.to.value_or(scenario.duration), scenario.duration);
        const double length = rule.each.value_or(scenario.duration);
        const auto edge = [&](int count) { return std::min(first + count * length, last); };
        for (int count = 0; edge(count) < last - rounding; ++count) {
            windows.push_back({index, edge(count), edge(count + 1)});
        }
    }
    return windows;
}

void sortAndMerge(std::vector<double>& times, double duration) {
    std::sort(times.begin(), times.end());
    std::size_t kept = 0;
    for (const double time : times) {
        if (kept == 0 || time - times[kept - 1] > sameTime * duration) times[kept++] = time;
    }
    times.resize(kept);
}

std::vector<double> stepStarts(const Scenario& scenario, const std::vector<RuleWindow>& windows) {
    if (!scenario.step) return {};
    const double rounding = sameTime * scenario.duration;
    const double today = scenario.progress ? scenario.progress->until : 0;
    const double lastStart = scenario.duration - rounding;
    std::vector<double> starts;
    if (today < lastStart) starts.push_back(today);
    const auto add = [&](double time) {
        if (time > today + rounding && time < lastStart) starts.push_back(time);
    };
    for (int count = 1; count * *scenario.step < lastStart; ++count) add(count * *scenario.step);
    for (const RuleWindow& window : windows) {
        add(window.from);
        add(window.to);
    }
    for (const Event& event : scenario.events) {
        add(event.from.value_or(0));
        add(event.to.value_or(0));
    }
    sortAndMerge(starts, scenario.duration);
    if (scenario.progress) {
        const std::vector<double>& past = scenario.progress->plan.times;
        starts.insert(starts.begin(), past.begin(), past.end());
    }
    return starts;
}

void snapToEdges(Campaign& campaign) {
    const std::vector<double>& starts = campaign.stepStarts;
    const double duration = campaign.scenario.duration;
    const double rounding = sameTime * duration;
    const auto snap = [&](double& time) {
        const auto next = std::lower_bound(starts.begin(), starts.end(), time - rounding);
        const double edge = next == starts.end() ? duration : *next;
        if (edge <= time + rounding) time = edge;
    };
    for (Event& event : campaign.scenario.events) {
        for (std::optional<double>* end : {&event.from, &event.to}) {
            if (*end && **end < duration) snap(**end);
        }
    }
    for (RuleWindow& window : campaign.windows) {
        snap(window.from);
        snap(window.to);
    }
}

}  // namespace groundswell
