#include "core/studies/my_plan.h"

#include <cmath>

#include <gmock/gmock.h>

#include "core/files/csv_writer.h"
#include "core/files/plan_file.h"
#include "core/files/scenario_file.h"
#include "core/model/model.h"
#include "core/planning/solve.h"
#include "core/studies/calendar.h"
#include "core/studies/contest.h"
#include "tests/support/fixtures.h"
#include "tests/support/planners_scenario.h"

namespace groundswell {
namespace {

using testing::DoubleNear;
using testing::Each;
using testing::ElementsAre;
using testing::Pointwise;

Contest contestOn(const Scenario& scenario, const MyPlan& mine) {
    return contestOf(mine, solve(scenario, {.curves = true, .range = false}));
}

/// For one group, which stands for everyone.
Timetable twoFortnights() {
    return {{0, 14, 28}, adsAndRewards({{6000, 3000}}, {{2, 1}})};
}

Tally spendOf(const MyPlan& mine, const Scenario& scenario) {
    const Campaign campaign = makeCampaign(scenario);
    return makeCalendar(campaign, planOf(mine, campaign), Period::Week).whole.total();
}

TEST(MyPlan, AnExportedOptimumScoresTheSameWhenReadBack) {
    Scenario smooth = pl2();
    smooth.channel(0).max = {.each = {0, 0.1, 0.2}};
    for (const Scenario& scenario : {smooth, launch()}) {
        const Result best = solve(scenario, {.curves = true});
        const Campaign& campaign = *best.campaign;
        const Plan read = parsePlan(csvText(planTable(best.plan()), DecimalMark::Comma), campaign);
        const Contest contest = contestOf(myPlanOf(read, campaign), best);
        EXPECT_NEAR(contest.mine.reach(), best.reach(), 1e-12);
        EXPECT_NEAR(contest.mine.spend() / best.spend(), 1, 5e-12);
        EXPECT_NEAR(contest.shareOfBestGain().value_or(0), 1, 1e-5);
        EXPECT_EQ(contest.overBudget, 0);
        EXPECT_FALSE(contest.heldAtLimits);
    }
}

TEST(MyPlan, MeetsTheOptimumAtEqualSpend) {
    const Contest contest = contestOn(pl3(), Sketch{adsAndRewards({{0, 0.2, 1}}, {{0.5, 0, 0}})});
    EXPECT_GT(contest.overBudget, 0.5 * pl3().budget);
    EXPECT_NEAR(contest.optimum.value().spend(), contest.mine.spend(), 1e-9);
    EXPECT_LT(contest.shareOfBestGain().value_or(1), 0.7);
    EXPECT_NEAR(contest.mine.curves[Strategy::Optimal].back().reach(), contest.mine.reach(), 1e-6);
    EXPECT_FALSE(contestOn(pl3(), {}).shareOfBestGain());
}

TEST(MyPlan, ASketchFollowsAChangeOfGroupsAndSteps) {
    Scenario scenario = er();
    scenario.groups = GroupCount{4};
    const Sketch drawn{adsAndRewards({{0, 1}, {1, 1}}, {{0, 0}, {0.5, 0}})};
    const Plan plan = planOf(drawn, makeCampaign(scenario));
    EXPECT_THAT(plan.curve(Lever::channel(0), 1), ElementsAre(0, 0.12));
    EXPECT_THAT(plan.curve(Lever::reward(), 3), ElementsAre(0.25, 0));
    scenario.step = 0.5;
    EXPECT_THAT(planOf(drawn, makeCampaign(scenario)).curve(Lever::channel(0), 0),
                ElementsAre(0.03, 0.09));
}

TEST(MyPlan, ATimetableKeepsItsMoneyWhateverTheGroupsStepsAndPrices) {
    for (const char* setting : {"planner.groups=7", "planner.step_days=1", "planner.step_days=10",
                                "planner.ad_price=3", "planner.people=1e6", "planner.days=84"}) {
        const Scenario scenario = changed(launch(), {setting});
        EXPECT_NEAR(scenario.display.money(spendOf(twoFortnights(), scenario).adSpend()), 9000,
                    0.01)
            << setting;
    }
    const Campaign campaign = makeCampaign(launch());
    EXPECT_THAT(timetableOf(planOf(twoFortnights(), campaign), campaign).levers.reward(),
                Each(ElementsAre(2, 2, 1, 1, 0, 0)));
    Scenario smooth = launch();
    smooth.step.reset();
    EXPECT_NEAR(smooth.display.money(spendOf(twoFortnights(), smooth).adSpend()), 9000, 0.01);
}

TEST(MyPlan, SaysWhenALimitHoldsItBack) {
    EXPECT_FALSE(isHeldAtLimits(twoFortnights(), makeCampaign(launch())));
    EXPECT_TRUE(isHeldAtLimits(twoFortnights(),
                               makeCampaign(changed(launch(), {"planner.largest_reward=1.5"}))));
}

TEST(MyPlan, NamesTheRulesThatItBreaksAndTheWorstWindow) {
    Scenario scenario = launch();
    const Display& display = scenario.display;
    const double week = scenario.timeOfDay(7);
    scenario.rules = {{.lever = LeverKind::Ads, .each = week, .max = display.spend(1000)},
                      {.lever = LeverKind::Ads, .max = display.spend(9000)},
                      {.lever = LeverKind::Ads, .from = 5 * week, .min = display.spend(100)}};
    const Contest contest = contestOn(scenario, twoFortnights());
    ASSERT_EQ(contest.breaches.size(), 2);
    EXPECT_EQ(contest.breaches[0].windows, 4);
    EXPECT_NEAR(display.money(contest.breaches[0].spend), 3000, 0.01);
    EXPECT_EQ(contest.breaches[1].window.rule, 2);
    // No plan keeps a minimum for nothing, and that is no reason to refuse to score mine.
    EXPECT_FALSE(contestOn(scenario, {}).optimum);
}

TEST(MyPlan, ScalesToTheBudgetAndKeepsItsShape) {
    const Campaign campaign = makeCampaign(pl3());
    const MyPlan scaled =
        myPlanScaledToBudget(Sketch{adsAndRewards({{0.1, 0.05, 0}}, {{0, 0, 0}})}, campaign);
    EXPECT_NEAR(makeModel(campaign)->score(planOf(scaled, campaign)).spend, 0.0018, 1e-10);
    // A ramp from x to 0 costs (0.12 x)^2 / 3.
    const double top = std::sqrt(3.0 / 8);
    EXPECT_THAT(std::get<Sketch>(scaled).levers.channel(0)[2],
                Pointwise(DoubleNear(1e-7), {top, top / 2, 0.0}));
    EXPECT_THAT(std::get<Sketch>(myPlanScaledToBudget({}, campaign)).levers.channel(0),
                Each(Each(0)));
}

TEST(MyPlan, ScalingKeepsTheOffersOfATimetableIfItCanAndRoundsThemIfNot) {
    const auto scaledTo = [](double budget) {
        Scenario scenario = changed(launch(), {"planner.round_to=0.5"});
        scenario.budget = scenario.display.spend(budget);
        const MyPlan scaled = myPlanScaledToBudget(twoFortnights(), makeCampaign(scenario));
        EXPECT_NEAR(scenario.display.money(spendOf(scaled, scenario).spend()), budget, 0.01);
        return std::get<Timetable>(scaled).levers.reward()[0];
    };
    EXPECT_THAT(scaledTo(20'000), ElementsAre(2, 2, 1, 1, 0, 0));
    EXPECT_THAT(scaledTo(100), Each(testing::AnyOf(0, 0.5)));
}

TEST(MyPlan, AFaultyTimetableIsRefusedByName) {
    const auto refusal = [](const Timetable& timetable) {
        return refusalOf([&] { parseProject(projectText({launch(), {}, timetable})); });
    };
    EXPECT_EQ(refusal(twoFortnights()), "accepted");
    EXPECT_THAT(refusal({{0, 7, 7}, adsAndRewards({{1, 1}}, {{1, 1}})}),
                testing::HasSubstr("my_plan.days"));
    EXPECT_THAT(refusal({{0, 7}, adsAndRewards({{1, 1}}, {{1}})}),
                testing::HasSubstr("my_plan.ad_money"));
    EXPECT_THAT(refusal({{0, 7}, adsAndRewards({{1}}, {{-1}})}),
                testing::HasSubstr("my_plan.offers"));
    EXPECT_THAT(refusal({{0, 7}, adsAndRewards({{1}}, {{1}, {1}})}),
                testing::HasSubstr("my_plan.offers"));
}

}  // namespace
}  // namespace groundswell
