// The studies that search for a budget, with real prices, rules and round offers.

#include <gmock/gmock.h>

#include "core/studies/goal.h"
#include "core/studies/profit.h"
#include "core/studies/sweep.h"
#include "tests/support/fixtures.h"
#include "tests/support/planners_scenario.h"
#include "tests/support/random_scenario.h"
#include "tests/support/rule_checks.h"

namespace groundswell {
namespace {

Scenario launchWorth(double value) {
    Scenario scenario = launch();
    scenario.value = {value};
    return scenario;
}

TEST(Profit, PeaksWhereTheLastCoinJustPaysForItself) {
    const Result best = seekProfit(launchWorth(2));
    EXPECT_NEAR(2 * best.marginalReach.value(), 1, 1e-3);
    EXPECT_NEAR(best.profit().value(),
                2 * (best.reach() - best.reach(Strategy::None)) - best.spend(), 1e-15);
    EXPECT_GT(best.profit(), 0);
}

TEST(Profit, SpendsNothingOnCheapPeopleAndAllItCanOnDearOnes) {
    EXPECT_EQ(seekProfit(launchWorth(0.1)).scenario().budget, 0);
    const Result full = seekProfit(launchWorth(1000));
    EXPECT_EQ(full.plan(), steadyPlan(*full.campaign, 1));
    EXPECT_EQ(full.unspent(), 0);
    EXPECT_THAT(refusalOf([] { seekProfit(launch()); }), testing::HasSubstr("\"value\""));
}

TEST(Profit, PaysAtLeastWhatTheRulesAskFor) {
    Scenario scenario = launchWorth(0.1);
    scenario.rules = {{.lever = LeverKind::Ads, .min = 0.03}};
    const Result best = seekProfit(scenario);
    EXPECT_EQ(brokenRules(best), "");
    EXPECT_NEAR(best.spend(), 0.03, 1e-5);
}

TEST(Profit, IsNotBeatenByAnyOtherBudgetInRandomScenarios) {
    for (int seed = 0; seed < 40; ++seed) {
        Scenario scenario = randomPricedScenario(seed, 300);
        if (scenario.value.shared == 0) continue;
        scenario.reward().roundTo = 0;
        const double best = seekProfit(scenario).profit().value();
        for (int step = 0; step < 8; ++step, scenario.budget *= 1.7) {
            EXPECT_GE(best, solve(scenario).profit().value() - 2e-7 * scenario.value.shared)
                << seed;
        }
    }
}

TEST(Goal, FollowsRulesRoundOffersAndTheSmallestReward) {
    Scenario scenario = launch();
    scenario.rules = {{.lever = LeverKind::Reward, .max = 0.03}, {.groups = {0}, .min = 0.005}};
    scenario.reward().min = {0.05};
    for (const double roundTo : {0.0, 0.1}) {
        scenario.reward().roundTo = roundTo;
        const Goal goal = seekGoal(scenario, 0.12);
        EXPECT_TRUE(goal.reachable);
        EXPECT_GE(goal.result.reach(), 0.12);
        EXPECT_LT(goal.result.reach(), 0.1205);
        EXPECT_EQ(brokenRules(goal.result), "");
    }
    scenario.reward().roundTo = 0;
    const Goal modest = seekGoal(scenario, 0.001);
    EXPECT_LT(modest.result.scenario().budget, 0.01);
    EXPECT_EQ(brokenRules(modest.result), "");
}

TEST(Goal, SaysWhenOnlyTheRulesStandInTheWay) {
    Scenario scenario = launch();
    scenario.rules = {{.each = 1, .max = 0.005}};
    const Goal capped = seekGoal(scenario, 0.12);
    EXPECT_FALSE(capped.reachable);
    EXPECT_TRUE(capped.rulesInTheWay);
    EXPECT_NEAR(capped.result.spend(), 0.03, 1e-6);
    EXPECT_FALSE(seekGoal(scenario, 0.99).rulesInTheWay);
}

TEST(Sweep, FollowsTheRulesAndMarksWhereTheyCannotHold) {
    Scenario scenario = launchWorth(2);
    scenario.rules = {{.lever = LeverKind::Ads, .min = 0.05}};
    const auto points = sweep(scenario, makeAxis(fileVariable(scenario, "budget"), {0.04, 0.08}, 2),
                              {.unchangedPlan = true});
    EXPECT_THAT(points[0].problem, testing::HasSubstr("rule 1"));
    EXPECT_NEAR(points[1].outcome.total(&GroupState::adSpend), 0.05, 1e-7);
    EXPECT_EQ(points[1].profit, solve(scenario).profit());
    EXPECT_EQ(points[1].unchanged.value().reach, points[1].reach[Strategy::Optimal]);
}

}  // namespace
}  // namespace groundswell
