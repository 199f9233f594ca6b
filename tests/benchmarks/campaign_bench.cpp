// The opening story, as a planner uses it: alone, under rules, in daily steps, and under way.

#include "core/files/scenario_file.h"
#include "core/planning/solve.h"
#include "tests/benchmarks/bench.h"
#include "tests/support/fixtures.h"
#include "tests/support/past_weeks.h"
#include "tests/support/planners_scenario.h"

namespace groundswell::bench {
namespace {

Scenario story() {
    return openProject(sourcePath("resources/examples/product-launch.groundswell"))
        .project.scenario;
}

/// No ads in week 2, a quarter of the budget at most on rewards, and a tenth at least on group 1.
Scenario storyUnderThreeRules() {
    Scenario scenario = story();
    const double week = scenario.timeOfDay(7);
    scenario.rules = {{.lever = LeverKind::Ads, .from = week, .to = 2 * week, .max = 0},
                      {.lever = LeverKind::Reward, .max = scenario.budget / 4},
                      {.groups = {0}, .min = scenario.budget / 10}};
    return scenario;
}

/// The cap is a fifth above an even share of the budget.
Scenario ninetyDaysUnderAWeeklyCap() {
    Scenario scenario = story();
    scenario.duration = scenario.timeOfDay(90);
    scenario.display.days = 90;
    scenario.step = scenario.timeOfDay(1);
    scenario.groups = GroupCount{10};
    scenario.channel(2).max = {scenario.channel(2).max.largest()};
    scenario.rules = {{.each = scenario.timeOfDay(7), .max = 1.2 * scenario.budget * 7 / 90}};
    return scenario;
}

/// The story over 120 days, of which 90 have passed, with a count every so many days.
Scenario countedThroughout(int days) {
    const Scenario scenario =
        changed(story(), {"planner.days=120", "planner.step_days=" + std::to_string(days)});
    return afterWeeks(solve(scenario, {.range = false}), 90 / days, {.spreadingRate = 0.8});
}

Scenario town() {
    return openProject(sourcePath("resources/examples/synthetic-town.groundswell"))
        .project.scenario;
}

/// The meal kits with this many channels, each a little dearer than the one before.
Scenario mealKitsWith(std::size_t count) {
    Scenario scenario = mealKits();
    std::vector<LeverSettings> channels(count, scenario.channel(2));
    for (std::size_t j = 0; j < count; ++j) {
        channels[j].name = std::to_string(j + 1);
        channels[j].basePrice.scale(1 + 0.02 * static_cast<double>(j));
    }
    scenario.levers = {channels, scenario.reward()};
    return scenario;
}

/// Times all of `solve`.
void measureSolve(const std::string& name, const std::function<Scenario()>& makeScenario,
                  const SolveOptions& options) {
    measure(name, [=](benchmark::State& state) {
        const Scenario scenario = makeScenario();
        while (state.KeepRunning()) {
            const Result result = solve(scenario, options);
            state.counters["passes"] = result.solver.evaluations;
            if (result.status != Status::Converged) return state.SkipWithError("not converged");
        }
    });
}

}  // namespace

Summary registerCampaigns() {
    measureSolve("story/alone", story, {.range = false});
    measureSolve("story/three rules", storyUnderThreeRules, {.range = false});
    measureSolve("story/three rules/search", storyUnderThreeRules,
                 {.baselines = false, .range = false});
    measureSolve("story/three rules/NLopt", storyUnderThreeRules,
                 {.method = Method::Nlopt, .baselines = false, .range = false});
    measureSolve("story/90 days", ninetyDaysUnderAWeeklyCap, {.range = false});
    const auto twoWeeksIn = [] { return afterWeeks(solve(story()), 2, {.spreadingRate = 0.8}); };
    measureSolve("story/two weeks in", twoWeeksIn, {});
    measureSolve("story/12 weekly counts", [] { return countedThroughout(7); }, {});
    measureSolve("story/90 daily counts", [] { return countedThroughout(1); }, {});
    measureSolve("town/alone", town, {.range = false, .simulate = false});
    measureSolve("town/with its range", town, {.simulate = false});
    measureSolve("meal kits/alone", mealKits, {});
    measureSolve("meal kits/search", mealKits, {.baselines = false});
    measureSolve("meal kits/NLopt", mealKits, {.method = Method::Nlopt, .baselines = false});
    measureSolve("meal kits/1 channel", [] { return mealKitsWith(1); }, {});
    measureSolve("meal kits/10 channels", [] { return mealKitsWith(10); }, {});

    return [](Report& report) {
        report.atMost("Meal kits", report("meal kits/alone"), 3, " ms");
        report.atLeast("The same without baselines: quicker than NLopt alone",
                       report("meal kits/NLopt") / report("meal kits/search"), 4, "×");
        report.atMost("The same: ten channels against one",
                      report("meal kits/10 channels") / report("meal kits/1 channel"), 15, "×");
        report.atMost("A story", report("story/alone"), 5, " ms");
        report.atMost("A story with three rules", report("story/three rules"), 5, " ms");
        report.atLeast("The same without baselines: quicker than NLopt alone",
                       report("story/three rules/NLopt") / report("story/three rules/search"), 3,
                       "×");
        report.atMost("90 daily steps, 10 groups and a weekly cap", report("story/90 days"), 100,
                      " ms");
        report.atMost("A fit, its new plan and its range", report("story/two weeks in"), 50, " ms");
        report.atMost("The same for 12 weekly counts", report("story/12 weekly counts"), 100,
                      " ms");
        report.atMost("The same for 90 daily counts", report("story/90 daily counts"), 1000, " ms");
        report.atMost("A solve on a list: with its range, against without",
                      report("town/with its range") / report("town/alone"), 2, "×");
    };
}

}  // namespace groundswell::bench
