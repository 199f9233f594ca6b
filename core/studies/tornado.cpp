#include "core/studies/tornado.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "core/planning/solve.h"
#include "core/support/input_error.h"
#include "core/support/parallel.h"

namespace groundswell {
namespace {

/// Leaves out choices of method, labels, and inputs that only repeat another in these units.
bool isUncertainInput(const std::string& key, Units units) {
    if (key.starts_with("display.")) return units == Units::Planner;
    constexpr std::array others{"word_of_mouth.weights",
                                "word_of_mouth.round_to",
                                "word_of_mouth.paid_for",
                                "groups.count",
                                "time_points",
                                "step",
                                "value"};
    return std::find(others.begin(), others.end(), key) == others.end();
}

Swing swingOf(const Scenario& scenario, const TornadoBar& bar, double factor,
              const std::stop_token& stop) {
    const auto usable = [&](double value) {
        return bar.variable.input.bounds.whole ? std::round(value) : value;
    };
    const auto isValid = [&](double value) {
        try {
            makeCampaign(bar.variable.applied(scenario, usable(value)));
            return true;
        } catch (const InputError&) {
            return false;
        }
    };
    double value = bar.today * factor;
    const bool limited = !isValid(value);
    if (limited) {
        constexpr int halvings = 30;
        double invalid = std::exchange(value, bar.today);
        for (int i = 0; i < halvings; ++i) {
            const double middle = (value + invalid) / 2;
            (isValid(middle) ? value : invalid) = middle;
        }
    }
    value = usable(value);
    const Scenario moved = value == bar.today ? scenario : bar.variable.applied(scenario, value);
    return {value, solve(moved, {.stop = stop, .baselines = false, .range = false}).reach(),
            limited};
}

}  // namespace

Tornado makeTornado(const Scenario& scenario, Units units, double change,
                    const std::stop_token& stop) {
    Bounds{0, 1}.check("change", change);
    Tornado tornado{change,
                    solve(scenario, {.stop = stop, .baselines = false, .range = false}).reach()};
    for (const Parameter& each : parameters()) {
        const Input& input = each.input(units);
        if (!input.appliesTo(scenario) || !isUncertainInput(each.key, units)) continue;
        const double today = input.get(scenario);
        if (today == 0 || !input.bounds.contains(today)) continue;
        tornado.bars.push_back({editorVariable(scenario, each.key, units), today});
    }
    forEachInParallel(2 * tornado.bars.size(), [&](std::size_t index) {
        TornadoBar& bar = tornado.bars[index / 2];
        const bool up = index % 2 == 1;
        (up ? bar.up : bar.down) = swingOf(scenario, bar, up ? 1 + change : 1 - change, stop);
    });
    const auto width = [&](const TornadoBar& bar) {
        const auto ends = std::minmax({bar.down.reach, tornado.reach, bar.up.reach});
        return ends.second - ends.first;
    };
    std::stable_sort(
        tornado.bars.begin(), tornado.bars.end(),
        [&](const auto& left, const auto& right) { return width(left) > width(right); });
    return tornado;
}

}  // namespace groundswell
