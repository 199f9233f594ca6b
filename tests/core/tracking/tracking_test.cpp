#include <algorithm>
#include <cmath>
#include <numbers>

#include <gmock/gmock.h>

#include "core/planning/solve.h"
#include "core/support/random.h"
#include "core/tracking/fit.h"
#include "core/tracking/spending_stops.h"
#include "tests/support/fixtures.h"
#include "tests/support/past_weeks.h"
#include "tests/support/plain_integration.h"
#include "tests/support/planners_scenario.h"
#include "tests/support/rule_checks.h"

namespace groundswell {
namespace {

using testing::Contains;
using testing::Each;
using testing::HasSubstr;

double normalDraw(Random& random) {
    const double radius = std::sqrt(2 * random.exponential());
    return radius * std::cos(2 * std::numbers::pi * random.uniform());
}

/// The reach of a plan that stops dead when the budget is used up, found by halving.
double reachWithinBudget(const Campaign& campaign, const Plan& plan, const Calibration& world) {
    const auto model = makeModel(campaign, world, {});
    const auto stoppedAt = [&](double time) {
        return model->score(switchedAt(time, plan, blankPlan(campaign)));
    };
    double early = campaign.today();
    double late = plan.duration;
    for (int halving = 0; halving < 20; ++halving) {
        const double middle = (early + late) / 2;
        (stoppedAt(middle).spend > campaign.scenario.budget ? late : early) = middle;
    }
    return stoppedAt(early).reach;
}

double medianOf(std::vector<double> values) {
    std::sort(values.begin(), values.end());
    return values[values.size() / 2];
}

/// Two factors hold throughout, and nobody comes from outside.
Scenario fixedLaunch() {
    Scenario scenario = launch();
    scenario.uncertainty = {.drift = 0};
    return scenario;
}

TEST(Tracking, CountsOnTheForecastChangeNothing) {
    const Result start = solve(fixedLaunch());
    const Result later = solve(afterWeeks(start, 2), {.range = false});
    EXPECT_NEAR(later.campaign->calibration.spreadingRate, 1, 1e-5);
    EXPECT_NEAR(later.campaign->calibration.direct, 1, 1e-5);
    EXPECT_NEAR(later.reach(), start.reach(), 2e-7);
    EXPECT_THAT(later.notices, testing::IsEmpty());
}

TEST(Tracking, ExactCountsRevealTheWorld) {
    const Calibration world{.spreadingRate = 0.75, .direct = 1.4};
    Scenario scenario = afterWeeks(solve(launch()), 4, world);
    scenario.uncertainty = {.counts = 1e-4, .drift = 0};
    const Result result = solve(scenario, {.range = false});
    EXPECT_NEAR(result.campaign->calibration.spreadingRate, 0.75, 1e-3);
    EXPECT_NEAR(result.campaign->calibration.direct, 1.4, 2e-3);
    EXPECT_NEAR(result.reach(), plainScore(*result.campaign, result.plan()).reach, 2e-7);

    scenario.uncertainty->direct = 0;
    EXPECT_EQ(fittedCampaign(scenario).calibration.direct, 1);
}

TEST(Tracking, CountsAFifthBelowTheForecastLowerItAndEveryPlanSharesThePast) {
    const Result start = solve(launch());
    for (const std::size_t weeks : {1, 2, 3, 5}) {
        const Result later = solve(afterWeeks(start, weeks, {}, [] { return 0.8; }));
        EXPECT_LT(later.reach(), 0.95 * start.reach());
        EXPECT_LT(later.range->low(), later.reach());
        EXPECT_NEAR(later.spend(), 0.08, 1e-7);
        for (const ScoredPlan& each : later.plans.values) {
            for (std::size_t i = 0; i < 6 * weeks; ++i) {
                EXPECT_EQ(each.plan.values[i], start.plan().values[i]);
            }
        }
    }
}

TEST(Tracking, SaysWhenNoFitExplainsTheCounts) {
    Scenario scenario = afterWeeks(solve(fixedLaunch()), 3);
    scenario.progress->observed = {{1, 0.2}, {2, 0.2}, {3, 0.2}};
    const Result result = solve(scenario);
    EXPECT_FALSE(result.campaign->calibration.findings.explainsCounts);
    EXPECT_THAT(result.notices, Contains(HasSubstr("explains these counts")));
}

TEST(Tracking, WhatWasSpentTakesThePlaceOfTheModelsFigure) {
    Scenario scenario = afterWeeks(solve(fixedLaunch()), 2);
    for (const double spent : {0.06, 0.035, 0.001}) {
        scenario.progress->spent = spent;
        const Result result = solve(scenario, {.range = false});
        EXPECT_NEAR(result.plans[Strategy::None].score.spend, spent, 1e-9);
        EXPECT_NEAR(result.spend(), 0.08, 1e-7);
        EXPECT_NEAR(plainScore(*result.campaign, result.plan()).spend, 0.08, 2e-7);
    }
    for (const Lever lever : leversWith(1)) scenario.progress->plan.levers[lever].assign(3, {0, 0});
    EXPECT_EQ(solve(scenario, {.range = false}).plans[Strategy::None].score.spend, 0.001);
}

TEST(Tracking, PlansNothingMoreOnceTheBudgetIsUsedUp) {
    Scenario scenario = afterWeeks(solve(launch()), 2);
    scenario.progress->spent = 0.1;
    scenario.reward().min = {0.2};
    scenario.rules = {{.from = 4, .min = 0.01}};
    const Result result = solve(scenario);
    EXPECT_EQ(result.status, Status::Converged);
    EXPECT_EQ(result.plan(), idlePlan(*result.campaign));
    EXPECT_NEAR(result.spend(), 0.1, 1e-9);
    EXPECT_THAT(result.notices,
                testing::ElementsAre(HasSubstr("$25,000 of $20,000"), HasSubstr("breaks rule 1")));
}

TEST(Tracking, EndsTheSmallestRewardEarlyWhereTheMoneyLeftCannotPayIt) {
    Scenario scenario = afterWeeks(solve(launch()), 2);
    scenario.progress->spent = 0.062;
    scenario.reward().min = {0.3};
    const Result result = solve(scenario, {.range = false});
    EXPECT_LE(result.spend(), 0.08);
    EXPECT_GE(result.plan().at(Lever::reward(), 0, 2), 0.3);
    EXPECT_EQ(result.plan().at(Lever::reward(), 0, 5), 0);
    EXPECT_THAT(result.notices, Contains(HasSubstr("rewards stop on day")));
}

TEST(Tracking, ReportsARuleThatThePastBrokeAndKeepsWhatIsLeftOfTheOthers) {
    Scenario scenario = afterWeeks(solve(launch()), 2);
    scenario.channel(0).max = {0.001};
    scenario.rules = {{.lever = LeverKind::Reward, .from = 1.5, .max = 0.02}};
    EXPECT_EQ(brokenRules(solve(scenario, {.range = false})), "");

    scenario.rules.push_back({.lever = LeverKind::Ads, .max = 0.001});
    const Result result = solve(scenario, {.range = false});
    EXPECT_FALSE(result.rules[0].brokenByPast);
    EXPECT_NEAR(result.rules[0].spend[0], 0.02, 1e-7);
    EXPECT_TRUE(result.rules[1].brokenByPast);
    EXPECT_EQ(result.plan().at(Lever::channel(0), 2, 2), 0);
    EXPECT_THAT(result.notices, Contains(HasSubstr("breaks rule 2")));
}

TEST(Tracking, AFinishedCampaignIsItsOwnPast) {
    const Result start = solve(launch());
    const Result end = solve(afterWeeks(start, 6, {.spreadingRate = 0.9}));
    EXPECT_EQ(end.plan(), start.plan());
    EXPECT_LT(end.range->high() / end.range->low(), 1.15);
}

TEST(Range, IsThereOnlyIfAskedForAndClosesWithCertainty) {
    Scenario scenario = launch();
    EXPECT_FALSE(solve(scenario).range);
    scenario.uncertainty = {.spreadingRate = 0, .direct = 0};
    const Result sure = solve(scenario);
    EXPECT_NEAR(sure.range->low(), sure.reach(), 1e-5);
    EXPECT_NEAR(sure.range->high(), sure.reach(), 1e-5);
    EXPECT_EQ(sure.range->runsOut, 0);
}

// With one unknown factor, reach and spend rise with it, so their percentiles are those of the
// factor.
TEST(Range, MatchesThePercentilesOfOneFactor) {
    Scenario scenario = launch();
    scenario.uncertainty = {.spreadingRate = 0.3, .direct = 0};
    const Result result = solve(scenario);
    const auto worldAt = [](double deviations) {
        return Calibration{.spreadingRate = std::exp(0.3 * deviations)};
    };
    const double low = reachWithinBudget(*result.campaign, result.plan(), worldAt(-1.28155));
    const double high = reachWithinBudget(*result.campaign, result.plan(), worldAt(1.28155));
    EXPECT_NEAR(result.range->low(), low, 0.005 * low);
    EXPECT_NEAR(result.range->high(), high, 0.005 * high);

    double edge = 0;
    while (makeModel(*result.campaign, worldAt(edge), {})->score(result.plan()).spend < 0.088) {
        edge += 0.002;
    }
    EXPECT_NEAR(result.range->runsOut, std::erfc(edge / std::sqrt(2)) / 2, 0.005);
}

TEST(Range, StopsEachRulesSpendingAtItsMaximum) {
    Scenario scenario = launch();
    scenario.rules = {{.lever = LeverKind::Reward, .each = 1, .max = 0.008}};
    const Result result = solve(scenario);
    const SpendingStops stops(*result.campaign, result.plan(), {});
    const StoppedRun run = stops.run({.spreadingRate = 1.5}, {});
    EXPECT_GT(run.unstoppedSpend, 0.12);
    std::vector<double> weekly;
    double before = 0;
    for (const Moment& moment : run.moments) {
        if (moment.time != std::ceil(moment.time) || moment.time == 0) continue;
        const double spend = moment.total(&GroupState::rewardSpend);
        weekly.push_back(spend - std::exchange(before, spend));
    }
    ASSERT_EQ(weekly.size(), 6U);
    EXPECT_THAT(weekly, Each(testing::Lt(0.008 * 1.01)));
    EXPECT_NEAR(weekly[3], 0.008, 0.008 * 0.01);
}

TEST(Range, HoldsTheTruthInEightOfTenDrawnWorldsAndCountsSharpenTheForecast) {
    constexpr int worlds = 400;
    Scenario scenario = launch();
    scenario.uncertainty = {.drift = 0};
    const Result start = solve(scenario);
    Random random(1);
    std::array<int, 2> inside{};
    std::array<std::vector<double>, 2> errors;
    for (int count = 0; count < worlds; ++count) {
        const Calibration world{.spreadingRate = std::exp(0.3 * normalDraw(random)),
                                .direct = std::exp(0.3 * normalDraw(random))};
        const auto noise = [&] { return std::exp(0.05 * normalDraw(random)); };
        Scenario counted = afterWeeks(start, 2, world, noise);
        std::vector<Count>& counts = counted.progress->observed;
        counts[1].share = std::max(counts[0].share, counts[1].share);
        const Result later = solve(counted, {.baselines = false});
        for (const Result* result : {&start, &later}) {
            const std::size_t when = result == &start ? 0 : 1;
            const double truth = reachWithinBudget(*result->campaign, result->plan(), world);
            inside[when] += truth >= result->range->low() && truth <= result->range->high() ? 1 : 0;
            errors[when].push_back(std::abs(result->reach() / truth - 1));
        }
    }
    for (const std::size_t when : {0, 1}) {
        RecordProperty("inside" + std::to_string(when), inside[when]);
        RecordProperty("error" + std::to_string(when), std::to_string(medianOf(errors[when])));
        EXPECT_GE(inside[when], 0.75 * worlds);
        EXPECT_LE(inside[when], 0.85 * worlds);
    }
    EXPECT_LE(3 * medianOf(errors[1]), medianOf(errors[0]));
}

}  // namespace
}  // namespace groundswell
