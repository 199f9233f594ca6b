#include <cmath>

#include <gmock/gmock.h>

#include "core/files/csv_writer.h"
#include "core/studies/contest.h"
#include "tests/support/planners_scenario.h"
#include "tests/ui/window_fixture.h"
#include "ui/tables/table_widget.h"

namespace groundswell {
namespace {

using testing::Each;
using testing::HasSubstr;
using testing::Not;

class CalendarPages : public WindowTest {
protected:
    /// The launch from 1 March 2027, on the Calendar tab.
    void openLaunch(std::vector<Rule> rules = {}) {
        Scenario scenario = changed(launch(), {"planner.start_date=2027-03-01"});
        scenario.rules = std::move(rules);
        openScenario(scenario);
        showView("calendar");
        settle();
    }
    void press(const QString& text) {
        button(text).click();
        settle();
    }
    TableWidget& table() { return namedIn<TableWidget>(*window, "Calendar"); }
    std::string cell(int row, int column) {
        return table().table().rows.at(row).at(column).text.toStdString();
    }
    void type(int row, int column, const QString& text) {
        table().model()->setData(table().model()->index(row, column), text);
        settle();
    }
    const Sketch& sketch() { return std::get<Sketch>(document().project().myPlan); }
    const Timetable& timetable() { return std::get<Timetable>(document().project().myPlan); }
    const Result& mine() { return window->views().current().ownPlan()->mine; }
};

// The columns of a calendar with three groups.
constexpr int hubAds = 3;
constexpr int hubOffer = 6;
constexpr int spendInAll = 8;
constexpr int reached = 9;

TEST_F(CalendarPages, AddUpToThePlan) {
    showView("calendar");
    button("Days").click();
    button("Money").click();
    settle();
    double spend = 0;
    for (const Series& group : chart("Spend by day").chartData().series) {
        ASSERT_EQ(group.points.size(), 30);
        for (qsizetype day = 0; day < 30; ++day) spend += group.points[day].y() - group.base[day];
    }
    EXPECT_NEAR(spend, 45'000, 0.5);
    chooseFile(scratch.path("calendar.csv"));
    action("A CSV table…").trigger();
    const Table table = window->views().current().table();
    EXPECT_EQ(contentsOf(scratch.path("calendar.csv")), csvText(table));
    EXPECT_NEAR(std::get<double>(table.back()[6]), 100'000 * settledResult().reach(), 0.01);
}

TEST_F(CalendarPages, ScoreADrawnPlanAndScaleItToTheBudget) {
    showView("calendar");
    button("My plan").click();
    settle();
    ChartWidget& ads = chart("Advertising");
    // Ads cost the square of their strength, so a quarter of the money is half the strength.
    const double full = 0.12 * 0.12 * 25e6 / 30;
    dragThrough(ads, {ads.positionOf({0, 0.8 * full}), ads.positionOf({15, 0.25 * full}),
                      ads.positionOf({30, 0.2 * full})});
    settle();
    EXPECT_NEAR(sketch().levers.channel(0)[1][25], 0.5, 0.02);
    EXPECT_NEAR(chart("People reached").chartData().series[1].points.back().y(),
                100'000 * mine().reach(), 0.01);

    button("Scale to the budget").click();
    settle();
    EXPECT_NEAR(mine().spend(), 0.0018, 1e-8);
    const Sketch scaled = sketch();
    chooseFile(scratch.path("mine.csv"));
    action("A plan file, to start from later…").trigger();
    document().undo();
    document().undo();
    EXPECT_TRUE(sketch().empty());
    chooseFile(scratch.path("mine.csv"));
    action("A plan file…").trigger();
    EXPECT_THAT(sketch().levers.channel(0)[0],
                testing::Pointwise(testing::DoubleNear(1e-12), scaled.levers.channel(0)[0]));
}

TEST_F(CalendarPages, ListEachStepWithItsDatesAndTheHeadlinesTotals) {
    openLaunch();
    ASSERT_EQ(table().table().rows.size(), 7);
    EXPECT_EQ(cell(1, 0), "Week 2 (8–14 Mar)");
    EXPECT_EQ(cell(6, spendInAll), "$20,000");
    EXPECT_EQ(qText(cell(6, reached)), workspace().wording().reachText(settledResult().reach()));
    chooseFile(scratch.path("calendar.xlsx"));
    action("A workbook…").trigger();
    EXPECT_THAT(contentsOf(scratch.path("calendar.xlsx")), HasSubstr("xl/worksheets/sheet2.xml"));
}

TEST_F(CalendarPages, ShowThePastAsDoneAndLetNobodyTypeIntoIt) {
    Scenario scenario = launch();
    const GroupCurves faint(3, {0.001});
    scenario.progress = {.until = scenario.timeOfDay(7),
                         .plan = {{0}, adsAndRewards(faint, faint)}};
    openScenario(scenario);
    showView("calendar");
    press("My plan");
    EXPECT_EQ(cell(0, 0), "Week 1, done");
    EXPECT_NE(cell(0, hubAds), "–");
    EXPECT_FALSE(table().table().rows[0][hubAds].editable);
    EXPECT_TRUE(table().table().rows[1][hubAds].editable);
}

TEST_F(CalendarPages, TakeMyPlanInMoneyAndKeepItsSumsWhenPricesChange) {
    openLaunch();
    press("My plan");
    type(0, hubAds, "1.5k");
    type(1, hubOffer, "$1.50");
    EXPECT_EQ(timetable().levers.channel(0)[2][0], 1500);
    const double before = mine().reach();
    document().edit("Dearer", [](Project& project) {
        project.scenario = changed(project.scenario, {"planner.ad_price=5"});
    });
    settle();
    EXPECT_EQ(cell(0, hubAds), "$1,500");
    EXPECT_EQ(cell(1, hubOffer), "$1.50");
    EXPECT_LT(mine().reach(), before);

    const Project kept = document().project();
    type(1, hubOffer, "9");
    EXPECT_THAT(textOf(*window), HasSubstr("The largest reward is $2.00."));
    type(1, hubAds, "lots");
    EXPECT_THAT(textOf(*window), HasSubstr("“lots” is not a sum of money."));
    EXPECT_EQ(document().project(), kept);
}

TEST_F(CalendarPages, ShareATypedTotalAmongManyGroups) {
    openScenario(changed(launch(), {"planner.groups=6"}));
    showView("calendar");
    press("My plan");
    type(0, 1, "3000");
    type(0, 2, "1");
    EXPECT_EQ(cell(0, 1), "$3,000");
    for (std::size_t m = 0; m < 6; ++m) {
        EXPECT_NEAR(timetable().levers.channel(0)[m][0],
                    3000 * mine().campaign->audience.groups[m].share, 1e-6);
        EXPECT_EQ(timetable().levers.reward()[m][0], 1);
    }
}

TEST_F(CalendarPages, SayWhatMyPlanBreaks) {
    openLaunch({{.lever = LeverKind::Ads, .from = launch().timeOfDay(35), .max = 0}});
    press("My plan");
    action("The optimiser's plan").trigger();
    settle();
    EXPECT_THAT(textOf(*window), HasSubstr("You have matched it."));
    EXPECT_THAT(textOf(*window), Not(HasSubstr("It breaks")));
    type(5, hubAds, "500");
    EXPECT_THAT(textOf(*window), HasSubstr("It is $500 over the budget of $20,000."));
    EXPECT_THAT(textOf(*window), HasSubstr("It breaks the rule “No advertising"));
}

TEST_F(CalendarPages, DrawRoundOffersStepByStep) {
    openScenario(changed(launch(), {"planner.round_to=0.5"}));
    showView("calendar");
    press("My plan");
    press("Draw");
    ChartWidget& rewards = chart("Referral rewards");
    dragThrough(rewards, {rewards.positionOf({9, 1.4}), rewards.positionOf({19, 1.1})});
    settle();
    EXPECT_THAT(timetable().levers.reward(), Each(testing::ElementsAre(0, 1.5, 1, 0, 0, 0)));
}

}  // namespace
}  // namespace groundswell
