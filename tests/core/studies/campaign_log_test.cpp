#include "core/studies/campaign_log.h"

#include <gmock/gmock.h>

#include "core/files/scenario_file.h"
#include "core/planning/solve.h"
#include "core/scenario/regrouping.h"
#include "core/studies/log_edits.h"
#include "tests/support/fixtures.h"
#include "tests/support/planners_scenario.h"

namespace groundswell {
namespace {

using testing::HasSubstr;

/// Starts from `launch()`, in which a unit of time is a week, and works in people and money.
class CampaignLog : public testing::Test {
protected:
    static Result planned(const Scenario& scenario) {
        return solve(scenario, {.curves = true, .baselines = false, .range = false});
    }
    static LogEntry heard(double week, double people, std::size_t row = 0) {
        return {.from = week, .to = week, .counted = people / 250'000, .row = row};
    }
    static double sum(double money) { return launch().display.spend(money); }
    static Result with(const Result& before, const std::vector<LogEntry>& entries) {
        return planned(withEntries(before, entries));
    }

    static Result withFixedFactors() { return planned(changed(launch(), {"uncertainty.drift=0"})); }

    /// Two weeks, of which the second went otherwise than planned.
    Result twoWeeksIn() const {
        return with(first,
                    {heard(1, 4500), heard(2, 9000), {1, 2, {}, sum(1234), sum(2000), {1.25}}});
    }

    static void expectTwoWeeksKept(const Result& edited, const Result& before) {
        const std::vector<LogRow> log = logOf(edited);
        const Scenario& scenario = edited.scenario();
        const Display& display = scenario.display;
        ASSERT_EQ(log.size(), 2);
        EXPECT_NEAR(scenario.days(log[1].to), 14, 1e-9);
        EXPECT_NEAR(display.people(log[0].counted.value_or(0)), 4500, 1e-6);
        EXPECT_NEAR(display.people(log[1].counted.value_or(0)), 9000, 1e-6);
        EXPECT_NEAR(display.money(log[0].adSpend), launch().display.money(logOf(before)[0].adSpend),
                    0.01);
        EXPECT_NEAR(display.money(log[1].adSpend), 1234, 0.01);
        EXPECT_NEAR(display.money(log[1].rewardSpend), 2000, 0.05);
        EXPECT_THAT(log[1].offers, testing::Each(testing::DoubleNear(1.25, 1e-9)));
        EXPECT_NEAR(display.people(firstForecastOf(scenario).back().share),
                    250'000 * firstForecastOf(before.scenario()).back().share, 1e-3);
        EXPECT_NEAR(display.money(spentSoFar(edited)), launch().display.money(spentSoFar(before)),
                    0.1);
        EXPECT_LE(edited.spend(), scenario.budget * (1 + 1e-6));
    }

    const Result first = planned(launch());
};

TEST_F(CampaignLog, StartingFixesTheForecastAndChangesNoPlan) {
    const Scenario started = startedCampaign(first);
    EXPECT_NEAR(planned(started).reach(), first.reach(), 1e-9);
    const Scenario richer = changed(started, {"planner.budget=40000"});
    EXPECT_GT(planned(richer).reach(), 1.2 * first.reach());
    EXPECT_NEAR(firstForecastOf(richer).back().share, first.reach(), 1e-6);
}

TEST_F(CampaignLog, ASmoothPlanIsGivenWeeks) {
    const Scenario started = startedCampaign(planned(pl3()));
    EXPECT_NEAR(started.days(started.step.value_or(0)), 7, 1e-9);
}

TEST_F(CampaignLog, StartingOnPeopleFixesTheAmbassadorsAndGroups) {
    Scenario town =
        openProject(sourcePath("resources/examples/synthetic-town.groundswell")).project.scenario;
    town.model = ModelKind::Network;
    town.ambassadors.count = 3;
    const Result plan = planned(town);
    const Scenario started = startedCampaign(plan);
    EXPECT_TRUE(started.progress->frozen.groups);
    EXPECT_EQ(makeCampaign(started).ambassadors, plan.campaign->ambassadors);
    EXPECT_EQ(plan.campaign->ambassadors.size(), 3);
}

TEST_F(CampaignLog, ACountMovesTheForecastItsOwnWay) {
    const double expected = 250'000 * forecastAt(forecastOf(first), 2).value_or(0);
    EXPECT_LT(with(first, {heard(2, 0.87 * expected)}).reach(), 0.95 * first.reach());
    EXPECT_GT(with(first, {heard(2, 1.13 * expected)}).reach(), 1.05 * first.reach());
    EXPECT_NEAR(with(withFixedFactors(), {heard(2, expected)}).reach(), first.reach(), 1e-4);
}

TEST_F(CampaignLog, WhatIsNotRecordedWentAsPlanned) {
    const Result later = with(first, {heard(10.0 / 7, 6000)});
    const std::vector<LogRow> log = logOf(later);
    ASSERT_EQ(log.size(), 2);
    EXPECT_FALSE(log[0].counted);
    EXPECT_FALSE(log[1].rewardSpendIsKnown);
    for (std::size_t step = 0; step < 2; ++step) {
        EXPECT_EQ(later.plan().at(Lever::channel(0), 2, step),
                  first.plan().at(Lever::channel(0), 2, step));
    }
}

TEST_F(CampaignLog, IsSavedWhole) {
    const Result before = twoWeeksIn();
    const Project opened = parseProject(projectText({before.scenario()})).project;
    EXPECT_EQ(opened.scenario, before.scenario());
    expectTwoWeeksKept(planned(opened.scenario), before);
}

TEST_F(CampaignLog, SurvivesEditsOfStepLengthAndPrices) {
    const Result before = twoWeeksIn();
    for (const char* setting :
         {"planner.step_days=1", "planner.step_days=10", "planner.days=84", "planner.days=21",
          "planner.ad_price=6", "planner.reward_response=2", "planner.largest_reward=0.5",
          "planner.people=500000", "planner.budget=30000", "planner.catchiness=0.1"}) {
        SCOPED_TRACE(setting);
        expectTwoWeeksKept(planned(changed(before.scenario(), {setting})), before);
    }
}

TEST_F(CampaignLog, SurvivesEditsOfGroupsAndRules) {
    const Result before = twoWeeksIn();
    for (const int groups : {1, 5}) {
        Scenario regrouped = before.scenario();
        regroup(regrouped, GroupCount{groups});
        expectTwoWeeksKept(planned(regrouped), before);
    }
    Scenario ruled = before.scenario();
    ruled.rules.push_back({.lever = LeverKind::Ads, .max = 0});
    expectTwoWeeksKept(planned(ruled), before);
}

TEST_F(CampaignLog, ARecordCanBeCorrectedOrRemoved) {
    const Result before = twoWeeksIn();
    const std::vector<LogRow> corrected = logOf(with(before, {heard(1, 5000)}));
    EXPECT_EQ(corrected[0].counted, 0.02);
    EXPECT_NEAR(corrected[1].rewardSpend, sum(2000), sum(0.05));

    const std::vector<LogRow> uncounted = logOf(planned(withoutCount(before, 1)));
    EXPECT_FALSE(uncounted[0].counted);
    EXPECT_TRUE(uncounted[1].counted);

    const Scenario estimated = withoutRewardSpend(before, 1, 2);
    EXPECT_FALSE(logOf(planned(estimated))[1].rewardSpendIsKnown);

    const Scenario weekEarlier = withoutLastCount(before);
    EXPECT_EQ(weekEarlier, withEntries(first, {heard(1, 4500)}));
    EXPECT_EQ(withoutLastCount(planned(weekEarlier)), startedCampaign(first));
}

TEST_F(CampaignLog, ImpossibleCountsAreRefusedByRow) {
    const std::string refusal = refusalOf([&] {
        withEntries(
            first, {heard(1, 5000, 2), heard(2, 4000, 3), heard(3, 300'000, 4), heard(7, 9000, 5)});
    });
    EXPECT_THAT(refusal, HasSubstr("Row 3: 4,000 is fewer than the 5,000"));
    EXPECT_THAT(refusal, HasSubstr("Row 4: 300,000 people are more than the whole audience"));
    EXPECT_THAT(refusal, HasSubstr("Row 5: Day 49 lies in the future"));
    EXPECT_THAT(refusalOf([&] { withEntries(twoWeeksIn(), {heard(1, 9500)}); }),
                HasSubstr("9,500 is more than the 9,000"));
}

TEST_F(CampaignLog, WithAStartDateTomorrowCannotBeCounted) {
    using namespace std::chrono_literals;
    Scenario dated = launch();
    dated.display.startDate = 2027y / 3 / 1;
    const auto refusalOn = [&](std::chrono::year_month_day today) {
        return refusalOf([&] { withEntries(planned(dated), {heard(1, 4000)}, today); });
    };
    EXPECT_THAT(refusalOn(2027y / 3 / 6), HasSubstr("lies in the future"));
    EXPECT_EQ(refusalOn(2027y / 3 / 7), "accepted");
}

TEST_F(CampaignLog, RewardsCannotBePaidWithoutAnOffer) {
    EXPECT_THAT(refusalOf([&] {
                    withEntries(first, {{0, 1, {}, {}, sum(500), {0}}});
                }),
                HasSubstr("none was on offer"));
}

TEST_F(CampaignLog, TheNextCampaignPlansInTheFittedWorld) {
    const Result last =
        with(withFixedFactors(), {heard(1, 4000), heard(3, 12'000), heard(6, 25'000)});
    ASSERT_TRUE(isFinished(last.scenario()));
    Scenario next = nextCampaign(*last.campaign);
    EXPECT_FALSE(next.progress);

    // The same money and offers must do there what they did in the fitted world.
    next.progress = last.scenario().progress;
    next.progress->observed.clear();
    for (std::vector<double>& curve : next.progress->plan.levers.channel(0)) {
        for (double& strength : curve) strength *= last.campaign->calibration.direct;
    }
    const Result replayed = planned(next);
    EXPECT_NEAR(replayed.reach(), last.reach(), 1e-7);
    EXPECT_NEAR(replayed.spend(), last.spend(), 1e-7);
}

}  // namespace
}  // namespace groundswell
