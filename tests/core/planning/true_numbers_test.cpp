// On a contact list, what is reported is checked against the textbook simulation.

#include <gtest/gtest.h>

#include "core/model/model.h"
#include "core/planning/settle.h"
#include "core/studies/calendar.h"
#include "core/studies/contest.h"
#include "core/studies/goal.h"
#include "core/studies/my_plan.h"
#include "core/studies/reality_check.h"
#include "tests/support/plain_simulation.h"
#include "tests/support/planners_scenario.h"
#include "tests/support/random_scenario.h"
#include "tests/support/small_networks.h"

namespace groundswell {
namespace {

/// Talk is strong within circles of friends, where the equations run well above the truth.
Scenario village() {
    Scenario scenario = onPeople(launch(), contactList(1500, clusteredLinks(1500, 3)));
    scenario.groups = GroupCount{3};
    scenario.spreadingRate = RateCurve::steady(0.35);
    scenario.initialReach = 0.05;
    scenario.budget = 0.3;
    return scenario;
}

/// Its standard errors are about 0.3% after 1,500 runs.
Score byTextbook(const Campaign& campaign, const Plan& plan, int runs = 1500) {
    const Graph& graph = *std::get<FileNetwork>(campaign.scenario.network).graph;
    const double ads =
        makeModel(campaign)->trace(plan, {plan.duration}).back().total(&GroupState::adSpend);
    Score mean{0, ads + campaign.ambassadorFees()};
    for (int seed = 0; seed < runs; ++seed) {
        const RunOutcome run = simulatePlainly(campaign, graph, plan, Spreaders::PerContact, seed);
        mean.reach += run.informed.back() / static_cast<double>(graph.personCount()) / runs;
        mean.spend += run.wordOfMouthSpend / runs;
    }
    return mean;
}

TEST(TrueNumbers, ReachAndSpendAreThoseOfAnIndependentSimulation) {
    Scenario scenario = village();
    scenario.ambassadors = {.count = 4, .price = 20};
    const Result result = solve(scenario);
    const Score truth = byTextbook(*result.campaign, result.plan(), 6000);
    EXPECT_NEAR(result.reach(), truth.reach, 0.01 * truth.reach);
    EXPECT_NEAR(truth.spend, scenario.budget, 0.01 * scenario.budget);
    EXPECT_GT(result.simulation->forecast.reach, 1.02 * truth.reach);

    const Campaign unaided = withoutAmbassadors(*result.campaign);
    const double alone = byTextbook(unaided, blankPlan(unaided)).reach;
    EXPECT_NEAR(result.reach(Strategy::None), alone,
                4 * result.simulation->reachErrors[Strategy::None] + 0.01 * alone);
}

TEST(TrueNumbers, AreTheSameWhetherOrNotTheEstimateCameFirst) {
    const Result estimate = solve(village(), {.curves = true, .simulate = false});
    EXPECT_TRUE(estimate.isEstimate());
    EXPECT_NEAR(estimate.spend(), 0.3, 1e-4);
    const Result later = settleBySimulation(estimate, {});
    const Result atOnce = solve(village());
    EXPECT_EQ(later.plan(), atOnce.plan());
    for (const Strategy strategy : strategies) {
        EXPECT_EQ(later.reach(strategy), atOnce.reach(strategy));
    }
}

TEST(TrueNumbers, ARuleOnRewardsHoldsInSimulation) {
    Scenario scenario = village();
    const double cap = solve(scenario).outcome.total(&GroupState::rewardSpend) / 2;
    ASSERT_GT(cap, 0.01);
    scenario.rules = {{.lever = LeverKind::Reward, .max = cap}};
    const Result result = solve(scenario);
    const double ads = result.outcome.total(&GroupState::adSpend);
    EXPECT_NEAR(byTextbook(*result.campaign, result.plan()).spend - ads, cap, 0.01 * cap);
    EXPECT_TRUE(result.rules[0].binds);
}

TEST(TrueNumbers, FillTheCalendarAndJudgeMyPlan) {
    const Result result = solve(village());
    const Calendar calendar = makeCalendar(result, Period::Week);
    EXPECT_NEAR(calendar.whole.total().spend(), result.spend(), 1e-9);
    for (std::size_t week = 0; week < calendar.periods.size(); ++week) {
        EXPECT_NEAR(calendar.periods[week].reached,
                    momentAt(result.curves[Strategy::Optimal], week + 1.0).reach(), 1e-9);
    }
    const Contest copy = contestOf(myPlanOf(result.plan(), *result.campaign), result);
    EXPECT_NEAR(copy.mine.reach(), result.reach(), 0.01 * result.reach());
    EXPECT_EQ(copy.overBudget, 0);
}

TEST(TrueNumbers, AGoalIsMetInSimulation) {
    const double target = 1.1 * solve(village()).reach();
    const Goal goal = seekGoal(village(), target);
    ASSERT_TRUE(goal.reachable);
    EXPECT_GE(goal.result.reach(), target);
    EXPECT_NEAR(byTextbook(*goal.result.campaign, goal.result.plan()).reach, target, 0.01 * target);
    EXPECT_GT(goal.staticBudget, goal.result.scenario().budget);
    EXPECT_FALSE(seekGoal(village(), 0.99).reachable);
}

TEST(TrueNumbers, RandomScenariosConvergeAndKeepTheirBudgets) {
    for (int seed = 0; seed < 60; ++seed) {
        SCOPED_TRACE(seed);
        const Scenario scenario = seed % 2 == 0
                                      ? randomPricedScenario(seed, 300, ModelKind::Network)
                                      : randomRuledScenario(seed, ModelKind::Network);
        Scenario unaided = scenario;
        unaided.ambassadors = {};  // the budget was made to pay for the least reward without them
        const Result result = solve(unaided, {.simulate = false});
        EXPECT_EQ(result.status, Status::Converged);
        EXPECT_LE(result.spend(), scenario.budget * (1 + 1e-4));
    }
}

TEST(TrueNumbers, ModelsOfDegreesDoNotCountAnAmbassadorAsACrowd) {
    Scenario scenario = onPeople(launch(), contactList(100, starLinks(100)));
    scenario.groups = GroupCount{1};
    scenario.spreadingRate = RateCurve::steady(0);
    scenario.initialReach = 0;
    scenario.budget = 0;
    scenario.ambassadors = {.count = 1};
    const std::vector<ModelForecast> forecasts = equationsOn(solve(scenario));
    ASSERT_EQ(forecasts.size(), 3U);
    for (const ModelForecast& forecast : forecasts) {
        EXPECT_NEAR(forecast.reach[Strategy::Optimal], 0.01, 1e-6);
    }
}

}  // namespace
}  // namespace groundswell
