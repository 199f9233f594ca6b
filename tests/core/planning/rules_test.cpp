#include <gmock/gmock.h>

#include "core/planning/solve.h"
#include "core/support/input_error.h"
#include "tests/support/fixtures.h"
#include "tests/support/planners_scenario.h"
#include "tests/support/random_scenario.h"
#include "tests/support/rule_checks.h"

namespace groundswell {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

Scenario launchUnder(std::vector<Rule> rules) {
    Scenario scenario = launch();
    scenario.rules = std::move(rules);
    return scenario;
}

/// The same edges, and nothing that can bind.
Scenario loosened(Scenario scenario) {
    for (Rule& rule : scenario.rules) {
        rule.min.reset();
        rule.max = 2 * scenario.budget + 1;
    }
    return scenario;
}

TEST(Rules, HoldInRandomScenariosAndNeverAddReach) {
    int bound = 0;
    int unbound = 0;
    for (int seed = 0; seed < 400; ++seed) {
        SCOPED_TRACE(seed);
        const Scenario scenario = randomRuledScenario(seed);
        const Result result = solve(scenario, {.baselines = false});
        EXPECT_EQ(result.status, Status::Converged);
        EXPECT_EQ(brokenRules(result), "");
        EXPECT_LE(result.spend(), scenario.budget);
        const double free = solve(loosened(scenario), {.baselines = false}).reach();
        EXPECT_LE(result.reach(), free + 2e-7);
        EXPECT_NEAR(result.reachWithoutRules.value(), free, 2e-7);

        Scenario eased = scenario;
        for (std::size_t r = 0; r < scenario.rules.size(); ++r) {
            ++(result.rules[r].binds ? bound : unbound);
            if (!result.rules[r].binds) eased.rules[r] = loosened(scenario).rules[r];
        }
        if (eased == scenario) continue;
        EXPECT_NEAR(solve(eased, {.baselines = false}).reach(), result.reach(), 1e-6);
    }
    EXPECT_GT(bound, 200);
    EXPECT_GT(unbound, 200);
}

TEST(Rules, GiveNoMoreReachWithNloptAlone) {
    for (int seed = 0; seed < 40; ++seed) {
        SCOPED_TRACE(seed);
        const Scenario scenario = randomRuledScenario(seed);
        const Result alone = solve(scenario, {.method = Method::Nlopt, .baselines = false});
        EXPECT_EQ(brokenRules(alone), "");
        EXPECT_NEAR(solve(scenario, {.baselines = false}).reach(), alone.reach(), 1e-5);
    }
}

TEST(Rules, ThatDoNotBindChangeNothing) {
    const Result result = solve(launchUnder({{.to = 4, .each = 1, .min = 0.001, .max = 0.07}}));
    EXPECT_EQ(result.plan(), solve(launch()).plan());
    EXPECT_FALSE(result.rules[0].binds);
    EXPECT_EQ(result.reachWithoutRules, result.reach());
}

TEST(Rules, HoldOnASmoothPlanToo) {
    Scenario scenario = pl2();
    scenario.rules = {{.lever = LeverKind::Reward, .max = 0.0002},
                      {.groups = {0}, .min = 0.0005},
                      {.lever = LeverKind::Ads, .groups = {1}, .max = 0}};
    const Result result = solve(scenario);
    EXPECT_EQ(result.status, Status::Converged);
    EXPECT_EQ(brokenRules(result), "");
    EXPECT_NEAR(result.rules[1].spend[0], 0.0005, 1e-9);
    EXPECT_NEAR(result.reach(), solve(scenario, {.method = Method::Nlopt}).reach(), 1e-6);
}

TEST(Rules, CanFixASumOrShareOutTheWholeBudget) {
    for (const auto& rules : std::vector<std::vector<Rule>>{
             {{.lever = LeverKind::Ads, .min = 0.05, .max = 0.05}},
             {{.lever = LeverKind::Ads, .min = 0.05}, {.lever = LeverKind::Reward, .min = 0.03}},
             {{.each = 1, .min = 0.08 / 6, .max = 0.08 / 6}}}) {
        const Result result = solve(launchUnder(rules));
        EXPECT_EQ(result.status, Status::Converged);
        EXPECT_EQ(brokenRules(result), "");
    }
}

TEST(Rules, KeepACapOnAFixedRewardByAdvertisingLess) {
    Scenario scenario = launchUnder({{.lever = LeverKind::Reward, .each = 1, .max = 0.004}});
    scenario.reward().min = scenario.reward().max = {0.2};
    const Result result = solve(scenario);
    EXPECT_EQ(result.status, Status::Converged);
    EXPECT_EQ(brokenRules(result), "");
    EXPECT_TRUE(result.rules[0].binds);
}

TEST(Rules, HoldWithRoundOffers) {
    for (const auto& rules :
         std::vector<std::vector<Rule>>{{{.lever = LeverKind::Reward, .max = 0.02}},
                                        {{.each = 1, .max = 0.012}},
                                        {{.lever = LeverKind::Reward, .min = 0.07}},
                                        {{.groups = {2}, .max = 0.03}, {.from = 4, .min = 0.02}}}) {
        Scenario scenario = launchUnder(rules);
        scenario.reward().roundTo = 0.5;
        const Result result = solve(scenario);
        EXPECT_EQ(brokenRules(result), "");
        EXPECT_LE(result.reach(), result.reachWithoutRules.value());
        for (std::size_t m = 0; m < 3; ++m) {
            EXPECT_THAT(result.plan().curve(Lever::reward(), m),
                        testing::Each(testing::AnyOf(0, 0.25, 0.5, 0.75, 1)));
        }
    }
}

TEST(Rules, LeaveTheBaselinesOnlyTheBlackoutsAndAreNotBrokenForThem) {
    const Result result = solve(launchUnder(
        {{.each = 2, .max = 0.01}, {.lever = LeverKind::Ads, .from = 1, .to = 2, .max = 0}}));
    EXPECT_GT(result.reach(Strategy::Static), result.reach());
    EXPECT_EQ(brokenRules(result), "");
    EXPECT_NEAR(result.unspent(), 0.05, 1e-6);
    for (const Strategy baseline : {Strategy::Static, Strategy::BangBang}) {
        EXPECT_EQ(result.plans[baseline].plan.valueAt(Lever::channel(0), 2, 1.1), 0);
        EXPECT_GT(result.plans[baseline].plan.valueAt(Lever::channel(0), 2, 0.1), 0);
    }
}

TEST(Rules, OverrideTheSmallestRewardInABlackout) {
    Scenario scenario = launchUnder({{.lever = LeverKind::Reward, .from = 2, .max = 0}});
    scenario.reward().min = {1};
    EXPECT_THAT(solve(scenario).plan().curve(Lever::reward(), 0),
                testing::ElementsAre(1, 1, 0, 0, 0, 0));
}

TEST(Rules, ShowNoPlanThatBreaksThemWhileTheSearchGoesOn) {
    int shown = 0;
    const auto watch = [&](const SolveProgress& progress) {
        if (!progress.snapshot) return;
        ++shown;
        EXPECT_LE(progress.snapshot().outcome.total(&GroupState::rewardSpend), 0.020001);
    };
    solve(launchUnder({{.lever = LeverKind::Reward, .max = 0.02}, {.groups = {0}, .min = 0.02}}),
          {.onProgress = watch});
    solve(launchUnder({{.lever = LeverKind::Reward, .max = 0}}), {.onProgress = watch});
    EXPECT_GT(shown, 0);
}

TEST(Rules, ThatSumsContradictAreRefusedByName) {
    const auto refusalUnder = [](std::vector<Rule> rules) {
        rules.insert(rules.begin(), {.groups = {1}, .max = 0.079});
        return refusalOf([&] { solve(launchUnder(rules)); });
    };
    EXPECT_THAT(refusalUnder({{.min = 0.1}}),
                AllOf(HasSubstr("$25,000 to keep rule 2,"), HasSubstr("budget is only $20,000")));
    EXPECT_THAT(refusalUnder({{.to = 3, .min = 0.05}, {.from = 3, .min = 0.04}}),
                HasSubstr("$22,500 to keep rule 2 and rule 3"));
    EXPECT_THAT(refusalUnder({{.each = 1, .min = 0.02}}), HasSubstr("$30,000 to keep rule 2"));
    EXPECT_THAT(refusalUnder({{.lever = LeverKind::Ads, .min = 0.03}, {.max = 0.02}}),
                AllOf(HasSubstr("rule 2"), HasSubstr("rule 3"), Not(HasSubstr("rule 1"))));
    EXPECT_THAT(refusalUnder({{.min = 0.07}, {.each = 1, .max = 0.01}}),
                HasSubstr("to keep rule 2, but under rule 3 only $15,000"));
    EXPECT_THAT(refusalUnder({{.from = 1, .to = 2, .min = 0.01}, {.to = 3, .max = 0}}),
                HasSubstr("to keep rule 2, but under rule 3 only $0"));
    EXPECT_THAT(refusalUnder({{.lever = LeverKind::Ads, .groups = {0}, .to = 1, .min = 0.07}}),
                HasSubstr("rule 2, but even at full strength"));
}

TEST(Rules, ThatTheSmallestRewardBreaksAreRefusedByName) {
    Scenario scenario = launchUnder({{.lever = LeverKind::Reward, .max = 0.001}});
    scenario.reward().min = {0.3};
    EXPECT_THAT(refusalOf([&] { solve(scenario); }),
                AllOf(HasSubstr("smallest reward"), HasSubstr("rule 1 allows only $250")));
}

TEST(Rules, ThatNoPlanKeepsAreNamed) {
    // So few know in the first week that no reward could cost this much.
    const Scenario scenario =
        launchUnder({{.from = 5, .max = 0.07}, {.lever = LeverKind::Reward, .to = 1, .min = 0.06}});
    for (const Method method : {Method::Auto, Method::Nlopt}) {
        EXPECT_THAT([&] { solve(scenario, {.method = method}); },
                    testing::ThrowsMessage<NoResult>(HasSubstr("keeps rule 2 within")));
    }
}

}  // namespace
}  // namespace groundswell
