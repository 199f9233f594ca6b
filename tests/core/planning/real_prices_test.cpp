#include <cmath>

#include <gmock/gmock.h>

#include "core/planning/solve.h"
#include "tests/support/fixtures.h"
#include "tests/support/plain_integration.h"
#include "tests/support/planners_scenario.h"
#include "tests/support/random_scenario.h"

namespace groundswell {
namespace {

using testing::AllOf;
using testing::Each;
using testing::ElementsAre;
using testing::HasSubstr;

std::vector<double> offersIn(const Result& result) {
    std::vector<double> offers;
    for (std::size_t m = 0; m < result.plan().groups; ++m) {
        for (const double incentive : result.plan().curve(Lever::reward(), m)) {
            offers.push_back(result.campaign->offer(m, incentive));
        }
    }
    return offers;
}

TEST(RealPrices, RandomScenariosConvergeWithinTheirLimits) {
    for (int seed = 0; seed < 500; ++seed) {
        SCOPED_TRACE(seed);
        const Result result = solve(randomPricedScenario(seed));
        EXPECT_EQ(result.status, Status::Converged);
        for (const Strategy strategy : strategies) {
            EXPECT_LE(result.plans[strategy].score.spend, result.scenario().budget);
        }
        EXPECT_TRUE(boundsOf(*result.campaign, result.plan()).contains(result.plan()));
        EXPECT_GE(result.reach(), result.reach(Strategy::None) - 1e-7);
        if (result.scenario().reward().roundTo > 0) continue;
        EXPECT_GE(result.reach(), result.reach(Strategy::Static));
    }
}

TEST(RealPrices, RandomScenariosReportWhatThePlanReallyGives) {
    for (int seed = 0; seed < 100; ++seed) {
        SCOPED_TRACE(seed);
        const Result result = solve(randomPricedScenario(seed, 300));
        for (const Strategy strategy : {Strategy::Optimal, Strategy::BangBang}) {
            const Score plain = plainScore(*result.campaign, result.plans[strategy].plan);
            EXPECT_NEAR(result.reach(strategy), plain.reach, 1e-6);
            EXPECT_LE(plain.spend, result.scenario().budget * (1 + 1e-5));
        }
    }
}

TEST(RealPrices, RandomScenariosGiveTheSameReachWithNloptAlone) {
    for (int seed = 0; seed < 100; ++seed) {
        Scenario scenario = randomPricedScenario(seed);
        scenario.reward().roundTo = 0;
        EXPECT_NEAR(solve(scenario, {.method = Method::Nlopt}).reach(), solve(scenario).reach(),
                    1e-6)
            << seed;
    }
}

TEST(RealPrices, TheFirstCoinBuysAFiniteNumberOfPeople) {
    Scenario scenario = launch();
    scenario.budget = 0;
    const Result penniless = solve(scenario);
    scenario.budget = scenario.display.spend(1);
    EXPECT_NEAR((solve(scenario).reach() - penniless.reach()) / scenario.budget,
                penniless.marginalReach.value(), 0.01 * *penniless.marginalReach);
}

TEST(Steps, HaveEdgesAtMultiplesWindowsAndToday) {
    Scenario scenario = launch();
    scenario.duration = 4.3;
    EXPECT_THAT(solve(scenario).plan().starts, ElementsAre(0, 1, 2, 3, 4));
    scenario.rules = {{.from = 0.25, .to = 3 + 1e-12, .each = 2, .max = 1}, {.from = 9, .max = 0}};
    EXPECT_THAT(solve(scenario).plan().starts, ElementsAre(0, 0.25, 1, 2, 2.25, 3, 4));
    const GroupCurves zeros(3, {0, 0});
    scenario.progress = {.until = 1.5, .plan = {{0, 0.7}, adsAndRewards(zeros, zeros)}};
    EXPECT_THAT(solve(scenario).plan().starts, ElementsAre(0, 0.7, 1.5, 2, 2.25, 3, 4));
}

TEST(SmallestReward, HoldsInEveryPlanButNone) {
    Scenario scenario = launch();
    scenario.reward().min = {0.5};
    const Result result = solve(scenario);
    EXPECT_THAT(offersIn(result), AllOf(Each(testing::Ge(1.0)), testing::Contains(1.0)));
    for (const Strategy baseline : {Strategy::Static, Strategy::BangBang}) {
        const ScoredPlan& scored = result.plans[baseline];
        EXPECT_THAT(scored.plan.curve(Lever::reward(), 1), Each(testing::Ge(0.5)));
        EXPECT_NEAR(scored.score.spend, 0.08, 1e-8);
    }
    EXPECT_THAT(result.plans[Strategy::None].plan.values, Each(0.0));
}

TEST(SmallestReward, ThatTheBudgetCannotPayIsExplainedWithItsCost) {
    Scenario scenario = launch();
    scenario.reward().min = {1};
    const Campaign campaign = makeCampaign(scenario);
    const double cost = plainScore(campaign, steadyPlan(campaign, 0)).spend;
    const auto money = static_cast<int>(std::round(scenario.display.money(cost)));
    EXPECT_THAT(refusalOf([&] { solve(scenario); }),
                AllOf(HasSubstr("word_of_mouth.min"), HasSubstr("only $20,000"),
                      HasSubstr("cost $" + std::to_string(money / 1000) + ',')));
    scenario.budget = cost * 1.0001;
    EXPECT_THAT(offersIn(solve(scenario)), Each(2.0));
}

TEST(RoundOffers, GoToTheNearestMultipleAndLeaveTheRestToAds) {
    Scenario scenario = launch();
    const Result exact = solve(scenario);
    scenario.reward().roundTo = 0.25;
    const Result rounded = solve(scenario);
    std::vector<double> nearest = offersIn(exact);
    for (double& offer : nearest) offer = 0.25 * std::round(offer / 0.25);
    EXPECT_THAT(offersIn(rounded), testing::Pointwise(testing::DoubleEq(), nearest));
    EXPECT_NEAR(rounded.spend(), 0.08, 1e-7);
    EXPECT_NEAR(rounded.reach(), plainScore(*rounded.campaign, rounded.plan()).reach, 2e-7);
    EXPECT_NEAR(rounded.reach(), exact.reach(),
                0.01 * (exact.reach() - exact.reach(Strategy::None)));
}

TEST(RoundOffers, GoDownWhereTheMoneyOrTheLimitWouldNotReach) {
    Scenario scenario = launch();
    scenario.channel(0).max = {0};
    scenario.reward().max = {0.9};
    scenario.reward().roundTo = 0.5;
    for (scenario.budget = 0.001; scenario.budget < 0.2; scenario.budget *= 1.3) {
        const Result result = solve(scenario);
        EXPECT_LE(result.spend(), scenario.budget);
        EXPECT_THAT(offersIn(result), Each(testing::AnyOf(0, 0.5, 1, 1.5)));
    }
}

TEST(RoundOffers, LeaveAFixedRewardThatIsNoMultiple) {
    Scenario scenario = launch();
    scenario.reward().min = scenario.reward().max = {0.4};
    scenario.reward().roundTo = 0.5;
    EXPECT_THAT(offersIn(solve(scenario)), Each(0.8));
}

}  // namespace
}  // namespace groundswell
