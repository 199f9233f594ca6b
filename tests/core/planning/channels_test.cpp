// Plans with channels, ties, events, worth and floors.
#include <regex>

#include <gmock/gmock.h>

#include "core/planning/solve.h"
#include "core/support/input_error.h"
#include "tests/support/past_weeks.h"
#include "tests/support/planners_scenario.h"
#include "tests/support/random_scenario.h"
#include "tests/support/rule_checks.h"

namespace groundswell {
namespace {

TEST(MixedScenarios, ConvergeAndKeepTheirBudgetsTiesAndFloors) {
    for (std::uint64_t seed = 0; seed < 200; ++seed) {
        SCOPED_TRACE(seed);
        const Result result = solve(randomMixedScenario(seed));
        EXPECT_EQ(result.status, Status::Converged);
        EXPECT_LE(result.spend(), result.scenario().budget);
        EXPECT_EQ(brokenRules(result), "");
        EXPECT_EQ(brokenTies(*result.campaign, result.plan()), "");
        ASSERT_TRUE(result.has(Strategy::BestSteady) || !result.scenario().rules.empty());
        if (!result.has(Strategy::BestSteady)) continue;
        EXPECT_LE(result.goal(Strategy::BestSteady), result.goal());
        Campaign steady = *result.campaign;
        for (LeverSettings& lever : steady.scenario.levers) lever.steady = true;
        EXPECT_EQ(brokenTies(steady, result.plans[Strategy::BestSteady].plan), "");
    }
}

TEST(MixedScenarios, GiveNoMoreWithNloptAlone) {
    for (std::uint64_t seed = 0; seed < 40; ++seed) {
        const Scenario scenario = randomMixedScenario(seed);
        const double best = solve(scenario, {.baselines = false}).goal();
        EXPECT_LE(solve(scenario, {.method = Method::Nlopt, .baselines = false}).goal(),
                  best + 1e-5)
            << seed;
    }
}

TEST(BestSteadyPlan, IsTheOptimumOnceEveryLeverIsHeld) {
    Scenario scenario = mealKits();
    const Result free = solve(scenario);
    for (LeverSettings& lever : scenario.levers) lever.steady = true;
    EXPECT_NEAR(free.reach(Strategy::BestSteady), solve(scenario).reach(), 1e-7);
    EXPECT_GT(free.reach(Strategy::BestSteady), free.reach(Strategy::Static));
}

TEST(SteadyOffer, HoldsOneSizeFromToday) {
    Scenario scenario = afterWeeks(solve(mealKits()), 3, {});
    scenario.reward().steady = true;
    const std::vector<double> offers =
        solve(scenario, {.range = false}).plan().curve(Lever::reward(), 0);
    EXPECT_EQ(offers[0], scenario.progress->plan.levers.reward()[0][0]);
    EXPECT_THAT(std::span(offers).subspan(3), testing::Each(offers.back()));
    EXPECT_NE(offers[0], offers.back());
}

TEST(Events, CountInEveryBaselineAndMoveTheMoney) {
    Scenario scenario = mealKits();
    const Result before = solve(scenario);
    scenario.events = {{.from = 1, .to = 2, .outside = {0.001}},
                       {.from = 4, .price = 3, .channel = 0}};
    const Result after = solve(scenario);
    EXPECT_GT(after.reach(Strategy::None), before.reach(Strategy::None) + 0.00099);
    EXPECT_NEAR(after.outcome.total(&GroupState::fromOutside), 0.001, 1e-5);
    EXPECT_GT(before.plan().at(Lever::channel(0), 0, 5), 0);
    EXPECT_EQ(after.plan().at(Lever::channel(0), 0, 5), 0);
}

TEST(Floors, ThatCannotHoldSayWhatCanAndWhatTheyWouldCost) {
    Scenario scenario = mealKits();
    scenario.rules = {{.reached = 0.015}};
    std::string message;
    try {
        solve(scenario);
    } catch (const NoResult& error) {
        message = error.what();
    }
    std::smatch parts;
    ASSERT_TRUE(std::regex_search(message, parts,
                                  std::regex(R"(can hold is ([\d.]+)%.*about \$(\d+),(\d+))")))
        << message;
    const double most = std::stod(parts[1]) / 100;
    const double cost = scenario.display.spend(std::stod(parts.str(2) + parts.str(3)));
    const auto holds = [&](double floor, double budget) {
        Scenario tried = scenario;
        tried.rules = {{.reached = floor}};
        tried.budget = budget;
        try {
            return brokenRules(solve(tried, {.explainsFloors = false})).empty();
        } catch (const NoResult&) {
            return false;
        }
    };
    EXPECT_TRUE(holds(most, scenario.budget));
    EXPECT_FALSE(holds(1.01 * most, scenario.budget));
    EXPECT_TRUE(holds(0.015, cost));
    EXPECT_FALSE(holds(0.015, 0.98 * cost));
}

}  // namespace
}  // namespace groundswell
