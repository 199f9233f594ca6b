#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QTest>
#include <algorithm>
#include <cmath>

#include <gmock/gmock.h>

#include "core/files/scenario_file.h"
#include "core/studies/paper_figures.h"
#include "tests/ui/window_fixture.h"
#include "ui/answer/summary_panel.h"
#include "ui/document/examples.h"
#include "ui/views/explore/paper_charts.h"

namespace groundswell {
namespace {

using testing::HasSubstr;

class Explore : public WindowTest {
protected:
    Explore() { showView("explore"); }

    void press(const QString& text) {
        QTest::mouseClick(&button(text), Qt::LeftButton, {}, {8, button(text).height() / 2});
        settle();
    }

    template <typename Widget>
    Widget& named(const QString& name) {
        return findIn<Widget>(window->views().current(), name, [&](const Widget& each) {
            return each.isVisible() && each.accessibleName() == name;
        });
    }

    void vary(const QString& chooser, const QString& key) {
        auto& box = named<QComboBox>(chooser);
        box.setCurrentIndex(box.findData(key));
        emit box.activated(box.currentIndex());
        settle();
    }

    void typeInto(const QString& name, const QString& text) {
        auto& box = named<QLineEdit>(name);
        box.selectAll();
        QTest::keyClicks(&box, text);
        QTest::keyClick(&box, Qt::Key_Return);
        settle();
    }

    void clickOn(ChartWidget& target, QPointF point) {
        target.repaint();
        bool clicked = false;
        const QObject listener;
        QObject::connect(&target, &ChartWidget::clicked, &listener, [&] { clicked = true; });
        QTest::mouseClick(&target, Qt::LeftButton, {}, target.positionOf(point).toPoint());
        EXPECT_TRUE(QTest::qWaitFor([&] { return clicked; }, 60'000));
        settle();
    }

    std::string shownText() { return textOf(window->views().current()); }
    const ChartData& reach() { return chart("People reached").chartData(); }
};

double peopleReachedWith(double money) {
    Scenario scenario = pl3();
    scenario.budget = scenario.display.spend(money);
    return scenario.display.people(solve(scenario).reach());
}

TEST_F(Explore, SweepsTheBudgetAndAClickAdoptsAValue) {
    ASSERT_EQ(reach().series.size(), 3);
    const QPointF point = reach().series[0].points[30];
    EXPECT_NEAR(point.y(), peopleReachedWith(point.x()), 1e-6);
    EXPECT_EQ(reach().extraLegend[0].name, "Today: $45,000");
    EXPECT_NEAR(chart("Spend by group").chartData().series[2].points[30].y(), 1, 1e-12);

    clickOn(chart("People reached"), {90'000, 10'000});
    const Scenario& scenario = document().scenario();
    EXPECT_NEAR(scenario.display.money(scenario.budget), 90'000, 2'500);
    EXPECT_EQ(reach().markers[0].x, scenario.display.money(scenario.budget));
    document().undo();
    EXPECT_EQ(document().scenario(), pl3());
}

TEST_F(Explore, MarksImpossibleValuesAndDoesNotAdoptThem) {
    vary("Vary", "word_of_mouth.min");  // up to $130, of which the budget pays about $15
    EXPECT_THAT(shownText(), HasSubstr("Impossible at 36 of 41 points"));
    EXPECT_EQ(reach().series.back().points.size(), 36);
    clickOn(chart("People reached"), {100, 5'000});
    EXPECT_EQ(document().scenario(), pl3());
}

TEST_F(Explore, TakesATypedRangeAndExplainsABadOne) {
    typeInto("Vary: to", "100k");
    EXPECT_EQ(reach().series[0].points.back().x(), 100'000);
    typeInto("Vary: from", "soon");
    EXPECT_THAT(shownText(), HasSubstr("is not a number"));
    typeInto("Vary: from", "0");
    EXPECT_THAT(shownText(), HasSubstr("above zero"));
    press("Vary: log scale");
    EXPECT_EQ(reach().series[0].points[20].x(), 50'000);
    workspace().appearance.setUnits(Units::Paper);
    settle();
    EXPECT_LT(chart("Reach J").chartData().series[0].points.back().x(), 1);
}

TEST_F(Explore, SweepsTheGroupsThemselves) {
    vary("Vary", "groups.cuts.2");
    EXPECT_EQ(reach().series[0].points.front().x(), 16);
    EXPECT_THAT(shownText(), testing::Not(HasSubstr("Impossible")));
    vary("Vary", "groups.count");
    EXPECT_EQ(reach().series[0].points.size(), 20);
    EXPECT_EQ(chart("Spend by group").chartData().series.size(), 20 * 21 / 2);
    clickOn(chart("People reached"), {7, 10'000});
    EXPECT_EQ(settledResult().campaign->groupCount(), 7);
}

TEST_F(Explore, ShowsTodaysPlanUnchanged) {
    vary("Vary", "spreading_rate");
    press("Today's plan, unchanged");
    ASSERT_EQ(reach().series.size(), 4);
    // Made for 11%, the plan underspends on a duller message and overspends on a catchier one.
    const Series& spend = chart("Spend by lever").chartData().series.back();
    EXPECT_LT(spend.points[0].y(), 0.9);
    EXPECT_GT(spend.points[30].y(), 1.1);
    EXPECT_LT(reach().series[3].points[0].y(), reach().series[0].points[0].y());
}

TEST_F(Explore, FollowsTheScenarioOnlyWhileShown) {
    ChartWidget& shown = chart("People reached");
    const auto noCampaign = [&] { return shown.chartData().series[2].points[0].y(); };
    typeValue("initial_reach", "5%");
    EXPECT_NEAR(noCampaign(), 5'791, 1);
    const double seeded = 1e5 * settledResult().reach(Strategy::None);
    EXPECT_NEAR(noCampaign(), seeded, 1e-6);

    showView("plan");
    document().undo();
    settle();
    EXPECT_NEAR(noCampaign(), seeded, 1e-6);
    showView("explore");
    EXPECT_NEAR(noCampaign(), 5'791, 1);
}

TEST_F(Explore, CatchesUpWithADrag) {
    for (const double seeds : {0.02, 0.03, 0.04}) {
        document().drag(window.get(), "Seeds",
                        [seeds](Project& each) { each.scenario.initialReach = seeds; });
        EXPECT_TRUE(QTest::qWaitFor(
            [&] { return workspace().planner.result()->scenario().initialReach == seeds; },
            60'000));
    }
    document().endDrag();
    const double expected = 1e5 * settledResult().reach(Strategy::None);
    EXPECT_NEAR(reach().series[2].points[0].y(), expected, 1e-6);
}

TEST_F(Explore, AMapCanBeCancelledStartedAgainAndClicked) {
    button("Map").click();
    workspace().activity.cancelAll();
    settle();
    EXPECT_THAT(shownText(), HasSubstr("Cancelled"));
    press("Start again");
    press("Reach");
    ChartWidget& map = chart("People that the best plan reaches");
    const HeatMap heat = map.chartData().heat.value_or(HeatMap());
    ASSERT_EQ(heat.values.size(), 1600);
    Scenario scenario = pl3();
    scenario.budget = scenario.display.spend(heat.xs[7]);
    scenario.spreadingRate = RateCurve::steady(-std::log1p(-heat.ys[33]) * 30 / 7);
    EXPECT_NEAR(heat.values[33 * 40 + 7], 1e5 * solve(scenario).reach(), 1e-6);

    clickOn(map, {10'000, 0.08});
    EXPECT_NEAR(document().scenario().budget, 0.0004, 2e-5);
    EXPECT_NEAR(document().scenario().spreadingRate.mean(), -std::log(0.92) * 30 / 7, 0.02);
    vary("Up", "budget");
    EXPECT_THAT(shownText(), HasSubstr("two different numbers"));
}

TEST_F(Explore, TheGoalsBudgetReachesTheTarget) {
    press("Goal");
    typeInto("Target", "25,000");
    EXPECT_THAT(shownText(), HasSubstr("Reaching 25,000 people takes a budget of $"));
    press("Use this budget");
    EXPECT_GE(settledResult().reach(), 0.25);
    EXPECT_LT(settledResult().reach(), 0.2502);

    typeInto("Target", "90%");
    EXPECT_THAT(shownText(), HasSubstr("No budget reaches 90,000 people"));
    EXPECT_THAT(shownText(), HasSubstr("The limit on advertising binds"));
    typeInto("Target", "200k");
    EXPECT_THAT(shownText(), HasSubstr("at most 100,000"));
}

TEST_F(Explore, TheGoalBlamesARuleThatIsInTheWay) {
    Scenario capped = pl3();
    capped.step = 0.25;
    capped.rules = {{.max = capped.budget}};
    openScenario(capped);
    press("Goal");
    typeInto("Target", "25,000");
    EXPECT_THAT(shownText(), HasSubstr("The rules are in the way"));
}

TEST_F(Explore, FindsTheMostProfitableBudgetAndTakesIt) {
    Scenario story = loadExample(examples().front()).scenario;
    story.value = {};
    openScenario(story);
    press("Profit");
    EXPECT_THAT(shownText(), HasSubstr("Say what each one is worth"));
    EXPECT_FALSE(button("Use this budget").isEnabled());

    typeInto("Each one is worth", "8");
    const std::string promised = shownText();
    press("Use this budget");
    const Result& taken = settledResult();
    const double profit = taken.profit().value_or(0);
    EXPECT_THAT(promised,
                HasSubstr("profit of " + workspace().wording().profitText(profit).toStdString()));
    EXPECT_THAT(shownText(), HasSubstr("That is today's budget."));
    const QList<QPointF> curve = chart("Profit").chartData().series[0].points;
    ASSERT_EQ(curve.size(), 41);
    // Round offers make the curve a little jagged.
    for (const QPointF point : curve) EXPECT_LT(point.y(), 1.01 * story.display.money(profit));

    typeInto("Each one is worth", "0.01");
    EXPECT_THAT(shownText(), HasSubstr("No budget makes a profit"));
}

TEST_F(Explore, EveryInputOfAStoryCanBeSwept) {
    Scenario story = loadExample(examples().front()).scenario;
    story.step = story.duration / 2;
    openScenario(story);
    const QComboBox& menu = named<QComboBox>("Vary");
    ASSERT_GT(menu.count(), 15);
    for (int i = 0; i < menu.count(); ++i) {
        vary("Vary", menu.itemData(i).toString());
        const QList<QPointF>& best = chart("New sign-ups").chartData().series.at(0).points;
        EXPECT_GT(
            std::count_if(best.begin(), best.end(), [](QPointF each) { return each.y() > 0; }), 5)
            << menu.itemText(i);
    }
}

TEST_F(Explore, ThePapersFiguresStandUnderTheirOwnHeading) {
    const auto headline = [&] { return window->findChild<SummaryPanel*>()->summary().headline; };
    const QString answer = headline();
    press("The paper's figures");
    named<QListWidget>("The paper's figures").setCurrentRow(5);
    EXPECT_EQ(headline(), "Figure 4a. Controls: ER");
    showView("plan");
    EXPECT_EQ(headline(), answer);
    showView("explore");
    EXPECT_NE(headline(), answer);
    press("Sweep");
    EXPECT_EQ(headline(), answer);
}

TEST_F(Explore, TheTornadoRanksInputsAndLeadsToASweep) {
    press("What matters most");
    ChartWidget& tornado = chart("People that the best plan reaches");
    const qsizetype place = tornado.chartData().y.categories.indexOf("Budget: $36,000 to $54,000");
    ASSERT_GE(place, 0);
    EXPECT_NEAR(tornado.chartData().series[0].points[place].x(), peopleReachedWith(36'000), 1e-6);

    const QString top = tornado.chartData().y.categories.back();
    clickOn(tornado, {18'857, tornado.chartData().y.categories.size() - 1.0});
    EXPECT_TRUE(top.startsWith(reach().x.title + ':')) << top;
}

TEST_F(Explore, AFigureOpensAsAScenarioWithItsSweep) {
    press("The paper's figures");
    auto& list = named<QListWidget>("The paper's figures");
    QTest::keyClick(&list, Qt::Key_End);
    const PaperFigure& last = paperFigures().back();
    const QPointF end = chart(qText(last.title())).chartData().series[0].points.back();
    EXPECT_THAT(window->views().current().picture().caption.toStdString(), HasSubstr("M = 10"));

    press("Open as a scenario");
    EXPECT_EQ(document().scenario(), last.scenario);
    EXPECT_EQ(chart("Reach J").chartData().series[0].points.back(), end);
}

TEST_F(Explore, ExportsEveryFigureOfThePaper) {
    exportPaper(qText(scratch.path("new/paper")));
    for (const PaperFigure& figure : paperFigures()) {
        const std::string stem = scratch.path("new/paper/" + figure.id);
        const QImage image(qText(stem + ".png"));
        EXPECT_EQ(image.width(), 1440) << figure.id;
        EXPECT_FALSE(image.allGray()) << figure.id;
        EXPECT_GT(contentsOf(stem + ".csv").size(), 1000) << figure.id;
        EXPECT_EQ(openProject(stem + ".groundswell").project.scenario, figure.scenario);
    }
}

}  // namespace
}  // namespace groundswell
