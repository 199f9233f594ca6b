#include "core/studies/calendar.h"

#include <cmath>

#include <gmock/gmock.h>

#include "core/planning/solve.h"
#include "core/studies/coins.h"
#include "tests/support/fixtures.h"
#include "tests/support/planners_scenario.h"

namespace groundswell {
namespace {

using testing::Each;
using testing::ElementsAre;

Calendar calendarOf(const Result& result) {
    return makeCalendar(*result.campaign, result.plan(), Period::Week);
}

std::vector<double> endDays(const Calendar& calendar) {
    std::vector<double> days;
    days.reserve(calendar.periods.size());
    for (const CalendarRow& row : calendar.periods) days.push_back(row.endDay);
    return days;
}

Calendar calendarLasting(double days, Period period) {
    Scenario scenario = pl3();
    scenario.display.days = days;
    const Result result = solve(scenario);
    return makeCalendar(*result.campaign, result.plan(), period);
}

TEST(Calendar, TotalsAreThePlansSpendAndReach) {
    for (const ModelKind model : {ModelKind::MeanField, ModelKind::EdgeBased}) {
        Scenario scenario = pl2();
        scenario.model = model;
        scenario.duration = 2;
        scenario.display.days = 30.5;
        const Result result = solve(scenario);
        for (const Strategy strategy : strategies) {
            const ScoredPlan& scored = result.plans[strategy];
            const Calendar calendar = makeCalendar(*result.campaign, scored.plan, Period::Day);
            Tally sum = calendar.start.total();
            for (const CalendarRow& row : calendar.periods) sum += row.total();
            EXPECT_NEAR(sum.people(), scored.score.reach, 1e-13);
            EXPECT_NEAR(sum.spend(), scored.score.spend, 1e-15);
            EXPECT_NEAR(sum.atStart, 0.01, 1e-15);
        }
        // The totals are reconciled, so the parts are what shows that the rows are right.
        const CalendarRow whole = makeCalendar(*result.campaign, result.plan(), Period::Week).whole;
        for (std::size_t m = 0; m < whole.groups.size(); ++m) {
            EXPECT_NEAR(whole.groups[m].people(), result.outcome.groups[m].informed, 1e-6);
            EXPECT_NEAR(whole.groups[m].spend(), result.outcome.groups[m].spend(), 1e-8);
        }
        EXPECT_NEAR(whole.total().spendPayingEveryReferral(), result.everyReferralSpend(), 1e-8);
    }
}

TEST(Calendar, AdvertisingAloneFollowsItsClosedForm) {
    Scenario scenario = er();
    scenario.spreaderShare = 0;
    const Campaign campaign = makeCampaign(scenario);
    const Calendar calendar = makeCalendar(campaign, steadyPlan(campaign, 0.5), Period::Week);
    ASSERT_EQ(calendar.periods.size(), 5);
    for (const CalendarRow& row : calendar.periods) {
        const double share = campaign.audience.groups[1].share;
        const double from = row.startDay / 30;
        const double to = row.endDay / 30;
        EXPECT_NEAR(row.groups[1].byAdvertising(),
                    share * 0.99 * (std::exp(-0.06 * from) - std::exp(-0.06 * to)), 1e-9);
        EXPECT_NEAR(row.groups[1].adSpend(), share * 0.06 * 0.06 * (to - from), 1e-12);
        EXPECT_NEAR(row.total().unpaid + row.total().byRewards(), 0, 1e-9);
    }
}

TEST(Calendar, CountsPeopleByHearerAndRewardsByTeller) {
    Scenario scenario = pl2();
    scenario.reward().max = {.each = {0, 0, 0.5}};
    const Campaign campaign = makeCampaign(scenario);
    const auto groups = makeCalendar(campaign, steadyPlan(campaign, 1), Period::Day).whole.groups;
    EXPECT_EQ(groups[0].rewardSpend(), 0);
    EXPECT_GT(groups[0].byRewards(), 1e-3);
    EXPECT_GT(groups[2].rewardSpend(), 1e-3);
    // A steady incentive v causes v / (1 + v) of all referrals.
    EXPECT_NEAR(groups[2].everyReferralSpend, 3 * groups[2].rewardSpend(), 1e-12);
}

TEST(Calendar, CoversFractionalAndVeryLongCampaigns) {
    EXPECT_EQ(calendarLasting(30, Period::Day).periods.size(), 30);
    EXPECT_EQ(calendarLasting(28 + 1e-13, Period::Week).periods.size(), 4);
    EXPECT_EQ(calendarLasting(0.001, Period::Week).periods.size(), 1);
    const Calendar fractional = calendarLasting(2.5, Period::Day);
    EXPECT_EQ(fractional.periods.back().startDay, 2);
    EXPECT_EQ(fractional.periods.back().endDay, 2.5);
    const Calendar endless = calendarLasting(1e5, Period::Day);
    EXPECT_LE(endless.periods.size(), mostCalendarRows);
    EXPECT_EQ(endless.periodDays, 140);
    EXPECT_EQ(endless.periods.back().endDay, 1e5);
}

TEST(Calendar, FollowsTheStepsAndTheEdgesOfRules) {
    Scenario scenario = launch();
    scenario.rules = {{.lever = LeverKind::Ads, .from = 0.5, .to = 10.0 / 7, .max = 0}};
    const Result result = solve(scenario);
    const Calendar calendar = calendarOf(result);
    EXPECT_THAT(endDays(calendar), ElementsAre(3.5, 7, 10, 14, 21, 28, 35, 42));
    EXPECT_TRUE(calendar.hasPartDays());
    EXPECT_EQ(calendar.periods[1].firstDay(), 4);
    EXPECT_GT(calendar.periods[0].total().adSpend(), 0);
    EXPECT_EQ(calendar.periods[1].total().adSpend() + calendar.periods[2].total().adSpend(), 0);
    for (std::size_t step = 0; step < calendar.periods.size(); ++step) {
        EXPECT_DOUBLE_EQ(calendar.periods[step].offers[2],
                         2 * result.plan().at(Lever::reward(), 2, step));
    }
    EXPECT_NEAR(calendar.periods.back().reached, result.reach(), 1e-14);
    EXPECT_NEAR(calendar.whole.total().spend(), result.spend(), 1e-14);
}

TEST(Calendar, GivesTheMeanOfferOfASmoothPlan) {
    const Campaign campaign = makeCampaign(changed(er(), {"display.days=14"}));
    Plan plan = blankPlan(campaign, 2);
    plan.at(Lever::reward(), 0, 1) = 0.5;
    const Calendar calendar = makeCalendar(campaign, plan, Period::Week);
    EXPECT_FALSE(calendar.followsSteps);
    // The offer is t^2 / 8.
    EXPECT_NEAR(calendar.periods[0].offers[0], 1.0 / 96, 1e-15);
    EXPECT_NEAR(calendar.periods[1].offers[0], 7.0 / 96, 1e-15);
}

TEST(Calendar, MarksThePastAsDoneAndChargesWhatWasSpent) {
    Scenario scenario = launch();
    scenario.progress = {.until = 10.0 / 7,
                         .plan = {{0}, adsAndRewards({{0}, {0}, {0.01}}, {{0.5}, {0.5}, {0.5}})},
                         .observed = {{10.0 / 7, 0.015}},
                         .spent = 0.03};
    const Calendar calendar = calendarOf(solve(scenario));
    EXPECT_THAT(endDays(calendar), ElementsAre(10, 14, 21, 28, 35, 42));
    const CalendarRow& past = calendar.periods[0];
    EXPECT_TRUE(past.done);
    EXPECT_FALSE(calendar.periods[1].done);
    EXPECT_EQ(past.counted, 0.015);
    EXPECT_THAT(past.offers, Each(1));
    EXPECT_NEAR(past.total().spend(), 0.03, 1e-7);
}

TEST(Calendar, WholeCoinsAddUpAndKeepACap) {
    Scenario scenario = changed(launch(), {"groups.count=20"});
    scenario.step = 1.0 / 7;
    scenario.rules = {{.each = 1.0 / 7, .max = scenario.display.spend(500)}};
    const Result result = solve(scenario);
    const Display& display = scenario.display;
    const Calendar exact = calendarOf(result);
    const Calendar rounded = inCoins(exact, display, 1);
    EXPECT_NEAR(display.money(rounded.whole.total().spend()),
                std::round(display.money(result.spend())), 1e-6);
    EXPECT_LT(std::abs(display.money(rounded.periods[0].total().adSpend() -
                                     exact.periods[0].total().adSpend())),
              1);
    for (const Lever lever : leversWith(1)) {
        EXPECT_NEAR(display.money(rounded.whole.total().spend(lever)),
                    display.money(exact.whole.total().spend(lever)), 1.5);
        for (std::size_t i = 0; i < exact.periods.size(); ++i) {
            EXPECT_LE(display.money(rounded.periods[i].total().spend()), 500 + 1e-6);
            for (std::size_t m = 0; m < result.plan().groups; ++m) {
                const double coins = display.money(rounded.periods[i].groups[m].spend(lever));
                EXPECT_NEAR(coins, std::round(coins), 1e-6);
                EXPECT_LT(std::abs(coins - display.money(exact.periods[i].groups[m].spend(lever))),
                          1);
            }
        }
    }
}

TEST(Calendar, TodaysAdsAreTheNearestCoinsAsInTheAdvice) {
    const Display display{.population = 1, .moneyPerUnit = 1};
    const auto spending = [](double ads, double rewards) {
        Tally tally;
        tally.levers.channel(0).spend = ads;
        tally.levers.reward().spend = rewards;
        return tally;
    };
    const CalendarRow today{.groups = {spending(536.6, 100.3), spending(7471.55, 200.3)}};
    const CalendarRow later{.groups = {spending(10.25, 0), {}}};
    Calendar calendar{.start = {.groups = {{}, {}}}, .periods = {today, later}};
    calendar.addUp();
    const Calendar rounded = inCoins(calendar, display, 1);
    EXPECT_EQ(rounded.periods[0].groups[0].adSpend(), 537);
    EXPECT_EQ(rounded.periods[0].groups[1].adSpend(), 7472);
    EXPECT_EQ(rounded.whole.total().spend(), 8319);
}

TEST(Calendar, SpendOnNoLeverStandsApartAndOnlyPayoutsFollowAnotherTotal) {
    Scenario scenario = launch();
    const GroupCurves nothing(3, {0.0});
    scenario.progress = {.until = 1, .plan = {{0}, adsAndRewards(nothing, nothing)}, .spent = 0.01};
    Result result = solve(scenario, {.range = false});
    const Tally total = makeCalendar(result, Period::Week).whole.total();
    EXPECT_EQ(total.otherSpend, 0.01);
    EXPECT_NEAR(total.spend(), result.spend(), 1e-15);
    EXPECT_NEAR(total.adSpend(), result.outcome.total(&GroupState::adSpend), 1e-8);

    result.plans[Strategy::Optimal].score.spend += 0.001;
    const Tally simulated = makeCalendar(result, Period::Week).whole.total();
    EXPECT_EQ(simulated.adSpend(), total.adSpend());
    EXPECT_NEAR(simulated.rewardSpend(), total.rewardSpend() + 0.001, 1e-15);
}

TEST(Calendar, DatesCountTheStartAsDayOne) {
    using namespace std::chrono_literals;
    const Display display{.startDate = 2028y / 2 / 23};
    EXPECT_EQ(dateOfDay(display, 1), 2028y / 2 / 23);
    EXPECT_EQ(dateOfDay(display, 8), 2028y / 3 / 1);
    EXPECT_FALSE(dateOfDay(display, 1e12));
    EXPECT_FALSE(dateOfDay({}, 1));
}

}  // namespace
}  // namespace groundswell
