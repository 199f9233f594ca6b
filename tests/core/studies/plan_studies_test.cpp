#include <cmath>

#include <gmock/gmock.h>

#include "core/files/csv_writer.h"
#include "core/files/plan_file.h"
#include "core/model/model.h"
#include "core/planning/solve.h"
#include "core/studies/calendar.h"
#include "core/studies/my_plan.h"
#include "tests/support/fixtures.h"

namespace groundswell {
namespace {

using testing::DoubleNear;
using testing::Each;
using testing::ElementsAre;
using testing::Pointwise;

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
        EXPECT_NEAR(row.groups[1].byAdvertising,
                    share * 0.99 * (std::exp(-0.06 * from) - std::exp(-0.06 * to)), 1e-9);
        EXPECT_NEAR(row.groups[1].directSpend, share * 0.06 * 0.06 * (to - from), 1e-12);
        EXPECT_NEAR(row.total().unpaid + row.total().byRewards, 0, 1e-9);
    }
}

TEST(Calendar, CountsPeopleByHearerAndRewardsByTeller) {
    Scenario scenario = pl2();
    scenario.wordOfMouth.max = {.each = {0, 0, 0.5}};
    const Campaign campaign = makeCampaign(scenario);
    const auto groups = makeCalendar(campaign, steadyPlan(campaign, 1), Period::Day).whole.groups;
    EXPECT_EQ(groups[0].wordOfMouthSpend, 0);
    EXPECT_GT(groups[0].byRewards, 1e-3);
    EXPECT_GT(groups[2].wordOfMouthSpend, 1e-3);
    // A steady incentive v causes v / (1 + v) of all referrals.
    EXPECT_NEAR(groups[2].everyReferralSpend, 3 * groups[2].wordOfMouthSpend, 1e-12);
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

TEST(Calendar, TableRowsAddUpToItsLast) {
    const Result result = solve(pl3());
    const Calendar calendar = makeCalendar(*result.campaign, result.plan(), Period::Week);
    const Table table = calendarTable(calendar, *result.campaign, Units::Planner);
    ASSERT_EQ(table.size(), 1 + 3 + 5 * 3 * 3 + 1);
    EXPECT_THAT(
        std::vector(table[4].begin(), table[4].begin() + 5),
        ElementsAre(Cell(1.0), Cell(7.0), Cell(1.0), Cell("13 to 15"), Cell("Advertising")));
    for (std::size_t column = 5; column < 8; ++column) {
        double sum = 0;
        for (std::size_t row = 1; row + 1 < table.size(); ++row) {
            sum += std::get<double>(table[row][column]);
        }
        EXPECT_NEAR(sum, std::get<double>(table.back()[column]), 1e-6);
    }
    EXPECT_NEAR(std::get<double>(table.back()[5]), 45'000, 0.01);
    EXPECT_EQ(calendarTable(calendar, *result.campaign, Units::Paper).back()[1], Cell(1.0));
}

TEST(MyPlan, AnExportedOptimumScoresTheSameWhenReadBack) {
    Scenario scenario = pl2();
    scenario.direct.max = {.each = {0, 0.1, 0.2}};
    const Result best = solve(scenario);
    const Campaign& campaign = *best.campaign;
    const Plan read = parsePlan(csvText(planTable(best.plan()), DecimalMark::Comma), campaign);
    const Contest contest = contestOf(sketchOf(read, campaign), campaign);
    EXPECT_NEAR(contest.mine.score.reach, best.reach(), 1e-12);
    EXPECT_NEAR(contest.mine.score.spend, best.spend(), 1e-14);
    EXPECT_NEAR(contest.shareOfBestGain().value_or(0), 1, 1e-5);
}

TEST(MyPlan, MeetsTheOptimumAtEqualSpend) {
    const Campaign campaign = makeCampaign(pl3());
    const Contest contest = contestOf({{{0, 0.2, 1}}, {{0.5, 0, 0}}}, campaign);
    EXPECT_GT(contest.mine.score.spend, 1.5 * campaign.scenario.budget);
    EXPECT_NEAR(contest.optimum.spend(), contest.mine.score.spend, 1e-9);
    EXPECT_LT(contest.shareOfBestGain().value_or(1), 0.7);
    EXPECT_NEAR(contest.curve.back().reach(), contest.mine.score.reach, 1e-6);
    EXPECT_FALSE(contestOf({}, campaign).shareOfBestGain());
}

TEST(MyPlan, FollowsAChangeOfGroupsAndTimePoints) {
    Scenario scenario = er();
    scenario.groups = GroupCount{4};
    const Sketch drawn{{{0, 1}, {1, 1}}, {{0, 0}, {0.5, 0}}};
    const Sketch fitted = fittedSketch(drawn, makeCampaign(scenario), 3);
    EXPECT_THAT(fitted.direct,
                ElementsAre(ElementsAre(0, 0.5, 1), ElementsAre(0, 0.5, 1), Each(1), Each(1)));
    EXPECT_THAT(planOf(drawn, makeCampaign(scenario)).curve(Lever::WordOfMouth, 3),
                ElementsAre(0.25, 0));
}

TEST(MyPlan, ScalesToTheBudgetAndKeepsItsShape) {
    const Campaign campaign = makeCampaign(pl3());
    const Sketch scaled = sketchScaledToBudget({{{0.1, 0.05, 0}}, {{0, 0, 0}}}, campaign);
    EXPECT_NEAR(makeModel(campaign)->score(planOf(scaled, campaign)).spend, 0.0018, 1e-10);
    // A ramp from x to 0 costs (0.12 x)^2 / 3.
    const double top = std::sqrt(3.0 / 8);
    EXPECT_THAT(scaled.direct[2], Pointwise(DoubleNear(1e-7), {top, top / 2, 0.0}));
    EXPECT_THAT(sketchScaledToBudget({}, campaign).direct, Each(Each(0)));
}

}  // namespace
}  // namespace groundswell
