// Channels, events, floors and what counts, as a planner meets them in the window.
#include "core/scenario/channels.h"

#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QMenu>
#include <QTest>

#include <gmock/gmock.h>

#include "tests/support/planners_scenario.h"
#include "tests/ui/window_fixture.h"
#include "ui/answer/summary_panel.h"
#include "ui/widgets/card.h"

namespace groundswell {
namespace {

class MealKits : public WindowTest {
protected:
    MealKits() { openScenario(mealKits()); }

    const Summary& shown() {
        settle();
        return window->findChild<SummaryPanel*>()->summary();
    }
    std::string notes() {
        QString all;
        for (const Note& note : shown().notes) all += note.text + '\n';
        return all.toStdString();
    }
    Card& card(const QString& start) {
        return findIn<Card>(*window, start, [&](const Card& each) {
            return each.accessibleName().startsWith(start);
        });
    }
    void set(const std::string& setting) {
        document().edit("Set", [&](Project& project) {
            project.scenario = changed(project.scenario, {setting});
        });
        settle();
    }
};

TEST_F(MealKits, TheAnswerCountsNewOrdersAndNamesWhatCanBeBought) {
    EXPECT_EQ(shown().headline, "This plan brings 1,670 first orders, at $36 each.");
    EXPECT_THAT(shown().advice.toStdString(),
                testing::ContainsRegex("^Week 1: \\$[0-9,]+ on .*Creators.*Offer"));
    const Result& result = settledResult();
    const Display& display = result.scenario().display;
    const std::vector<Series>& ads = chart("Advertising").chartData().series;
    ASSERT_EQ(ads.size(), 3U);
    for (std::size_t j = 0; j < ads.size(); ++j) {
        double spent = 0;
        for (qsizetype i = 0; i < ads[j].points.size(); i += 2) {
            spent += 7 * (ads[j].points[i].y() - ads[j].base.value(i));
        }
        EXPECT_NEAR(spent, display.money(result.outcome.spend(Lever::channel(j))), 0.01);
    }
    EXPECT_NEAR(chart("Where they come from").chartData().series.back().points.back().y(),
                display.people(result.reach() - result.scenario().initialReach), 0.01);
}

TEST_F(MealKits, ThePaidReferralsOnTheChartAccountForThePayouts) {
    set("planner.largest_reward=30");
    set("planner.smallest_reward=30");
    const Series& paid = chart("Where they come from").chartData().series.at(3);
    ASSERT_EQ(paid.name, "Paid referrals");
    const Result& result = settledResult();
    EXPECT_NEAR(30 * (paid.points.back().y() - paid.base.back()),
                result.scenario().display.money(result.outcome.spend(Lever::reward())), 0.01);
}

TEST_F(MealKits, AChannelIsAddedPricedAndRemoved) {
    action("Podcasts").trigger();
    typeValue("channels.4.base_price", "30");
    EXPECT_NEAR(channelFacts(document().scenario(), 3).price, 30, 1e-9);
    EXPECT_THAT(shown().advice.toStdString(), testing::HasSubstr("on Podcasts"));
    QTest::keyClick(&card("Channel 4"), Qt::Key_Delete);
    EXPECT_EQ(document().scenario(), mealKits());
}

TEST_F(MealKits, TwoChannelsOfOneNameAreExplainedAndLoseNothing) {
    QTest::keyClick(&card("Channel 2"), Qt::Key_Return);
    auto& name = namedIn<QLineEdit>(*window, "Name of the channel");
    button("NAME, REACH AND BOOKING").click();
    name.selectAll();
    QTest::keyClicks(&name, "Social ads");
    QTest::keyClick(&name, Qt::Key_Return);
    EXPECT_THAT(textOf(*window), testing::HasSubstr("Two channels are called"));
    EXPECT_EQ(document().scenario(), mealKits());
}

TEST_F(MealKits, AnEventIsBuiltAsASentence) {
    onDialog([](QDialog& dialog) {
        namedIn<QComboBox>(dialog, "When").setCurrentText("From week 4 on");
        dialog.accept();
    });
    emit window->findChild<QWidget*>("events")->findChild<QMenu*>()->aboutToShow();
    action("A rival or a holiday…").trigger();
    EXPECT_LT(settledResult().reach(), 0.00916);
    EXPECT_EQ(card("Event 1").accessibleName(),
              "Event 1: A rival makes word of mouth 20% weaker from week 4 on.");
    EXPECT_EQ(document().scenario().events.at(0).from, 3);
}

TEST_F(MealKits, ASuggestionKeepsItsPromiseWhenItIsTried) {
    set("planner.channels.1.most=1000");
    EXPECT_THAT(notes(), testing::HasSubstr("at the limit of Social ads"));
    const double before = settledResult().reach();
    button("Try it").click();
    EXPECT_GT(settledResult().reach(), before);
    EXPECT_NEAR(channelFacts(document().scenario(), 0).most, 2000, 1e-3);
}

TEST_F(MealKits, AFloorThatCannotHoldSaysWhatCan) {
    document().edit("Floor",
                    [](Project& project) { project.scenario.rules = {{.reached = 0.015}}; });
    const Summary& summary = shown();
    EXPECT_THAT(summary.headline.toStdString() + summary.comparison.toStdString() + notes(),
                testing::HasSubstr("would take a budget of about $"));
}

}  // namespace
}  // namespace groundswell
