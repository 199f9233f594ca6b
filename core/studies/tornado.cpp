#include "core/studies/tornado.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/planning/solve.h"
#include "core/studies/estimate_scale.h"
#include "core/support/input_error.h"
#include "core/support/parallel.h"

namespace groundswell {
namespace {

/// Leaves out choices of method, labels, and inputs that only repeat another in these units.
bool isUncertainInput(const std::string& key, Units units) {
    // Not the population either: bars compare shares of one audience.
    if (key.starts_with("display.")) return key == "display.days" && units == Units::Planner;
    constexpr std::array others{"word_of_mouth.weights",
                                "word_of_mouth.round_to",
                                "word_of_mouth.paid_for",
                                "word_of_mouth.friends_share",
                                "groups.count",
                                "time_points",
                                "step",
                                "value"};
    return std::find(others.begin(), others.end(), key) == others.end();
}

/// Those who were there before are no result, and the paper's seeds all talk.
bool isUncertainIn(const Scenario& scenario, const std::string& key) {
    if (key == "initial_talking") return scenario.initialTalking < 1;
    if (key == "initial_reach") return !scenario.display.outcome;
    return key != "planner.existing";
}

using ReachOf = std::function<double(const Scenario&)>;

/// `wanted` if the test allows it, and otherwise as near to it as halving gets from `allowed`.
template <typename Test>
double asFarAsAllowed(double allowed, double wanted, int halvings, Test isAllowed) {
    if (isAllowed(wanted)) return wanted;
    for (int i = 0; i < halvings; ++i) {
        const double middle = (allowed + wanted) / 2;
        (isAllowed(middle) ? allowed : wanted) = middle;
    }
    return allowed;
}

Swing swingOf(const Scenario& scenario, double reachToday, const TornadoBar& bar, double factor,
              const ReachOf& reachOf) {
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
    double reach = reachToday;
    // A valid scenario may have no plan, if its rules or its least reward cannot be paid for.
    const auto hasPlan = [&](double value) {
        try {
            if (usable(value) != bar.today) {
                reach = reachOf(bar.variable.applied(scenario, usable(value)));
            }
            return true;
        } catch (const InputError&) {
            return false;
        } catch (const NoResult&) {
            return false;
        }
    };
    constexpr int checkedHalvings = 30;
    constexpr int solvedHalvings = 6;  // each costs a solve, and a bar is not read more finely
    const double wanted = bar.today * factor;
    const double valid = asFarAsAllowed(bar.today, wanted, checkedHalvings, isValid);
    const double value = asFarAsAllowed(bar.today, valid, solvedHalvings, hasPlan);
    return {usable(value), reach, value != wanted};
}

}  // namespace

Tornado makeTornado(const Scenario& scenario, Units units, double change,
                    const std::stop_token& stop) {
    Bounds{0, 1}.check("change", change);
    const EstimateScale scale(scenario, stop);
    const ReachOf reachOf = [&](const Scenario& each) {
        const Result result = solve(each, {.stop = stop,
                                           .baselines = false,
                                           .range = false,
                                           .simulate = false,
                                           .explainsFloors = false});
        return scale.reach(result, Strategy::Optimal, result.reach());
    };
    Tornado tornado{change, reachOf(scenario)};
    for (const Parameter& each : parameters()) {
        const Input& input = each.input(units);
        if (!input.appliesTo(scenario) || !isUncertainIn(scenario, each.key) ||
            !isUncertainInput(each.key, units)) {
            continue;
        }
        const double today = input.get(scenario);
        if (today == 0 || !input.bounds.contains(today)) continue;
        tornado.bars.push_back({editorVariable(scenario, each.key, units), today});
    }
    forEachInParallel(2 * tornado.bars.size(), [&](std::size_t index) {
        TornadoBar& bar = tornado.bars[index / 2];
        const bool up = index % 2 == 1;
        (up ? bar.up : bar.down) =
            swingOf(scenario, tornado.reach, bar, up ? 1 + change : 1 - change, reachOf);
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
