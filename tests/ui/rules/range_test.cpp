#include <QComboBox>
#include <QMenu>
#include <QTest>

#include <gmock/gmock.h>

#include "tests/support/planners_scenario.h"
#include "tests/ui/window_fixture.h"
#include "ui/answer/summary_panel.h"
#include "ui/document/examples.h"
#include "ui/words/range_text.h"

namespace groundswell {
namespace {

class RangeTest : public WindowTest {
protected:
    RangeTest() { openScenario(releasedLaunch()); }

    Planner& planner() { return workspace().planner; }

    /// One move of a drag of the budget. Returns once its plan is on screen.
    void dragBudgetTo(double budget) {
        document().drag(window.get(), "Budget",
                        [budget](Project& project) { project.scenario.budget = budget; });
        while (planner().result()->scenario().budget != budget) {
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
    }
};

TEST_F(RangeTest, EveryRangeBelongsToThePlanThatItComesWith) {
    int ranges = 0;
    int plansAlone = 0;
    const QObject listener;
    QObject::connect(&planner(), &Planner::changed, &listener, [&] {
        const Result& result = *planner().result();
        ++(result.range ? ranges : plansAlone);
        if (!result.range) return;
        EXPECT_EQ(result.range->high(), forecastRange(*result.campaign, result.plan()).high());
    });
    dragBudgetTo(0.1);
    dragBudgetTo(0.12);
    EXPECT_GE(plansAlone, 2);
    // The pointer rests, and the button is still down.
    EXPECT_TRUE(settledResult().range);
    EXPECT_TRUE(document().isDragging());
    EXPECT_GE(ranges, 1);
}

TEST_F(RangeTest, NothingMovesWhenTheRangeFollowsADrag) {
    const SummaryPanel& panel = *window->findChild<SummaryPanel*>();
    const ChartWidget& reach = chart("People reached");
    const QRect place(reach.mapTo(window.get(), QPoint()), reach.size());
    const auto legend = reach.chartData().legend(Listing::SharedLegend);
    const int height = panel.height();

    dragBudgetTo(0.081);
    ASSERT_FALSE(planner().result()->range);
    document().endDrag();
    EXPECT_EQ(panel.summary().range, "Working out the range…");
    EXPECT_EQ(panel.height(), height);
    EXPECT_EQ(reach.chartData().legend(Listing::SharedLegend), legend);
    settle();
    EXPECT_TRUE(panel.summary().range.startsWith("Probably"));
    EXPECT_EQ(QRect(reach.mapTo(window.get(), QPoint()), reach.size()), place);
}

TEST_F(RangeTest, AnExportWaitsForTheRange) {
    dragBudgetTo(0.1);
    ASSERT_FALSE(planner().result()->range);
    bool hadRange = false;
    QMenu menu;
    workspace().addExportActions(menu, window.get(),
                                 [&] {
                                     hadRange = planner().result()->range.has_value();
                                     return window->views().current().picture();
                                 },
                                 {});
    // A slow machine gets a dialog, which closes by itself.
    onDialog([this](QDialog&) { settle(); });
    menu.actions().front()->trigger();
    EXPECT_TRUE(hadRange);
}

TEST_F(RangeTest, BeingLessSureWidensTheRangeAndLeavesThePlan) {
    const Result usual = settledResult();
    auto& menu = namedIn<QComboBox>(*window, "How sure are you?");
    EXPECT_EQ(menu.currentText(), "An informed guess");
    emit menu.activated(menu.findText("A rough guess"));
    const Result unsure = settledResult();
    EXPECT_EQ(unsure.plan().values, usual.plan().values);
    ASSERT_TRUE(usual.range && unsure.range);
    EXPECT_LT(unsure.range->low(), usual.range->low());
    EXPECT_GT(unsure.range->high(), usual.range->high());
    const SummaryPanel& panel = *window->findChild<SummaryPanel*>();
    EXPECT_THAT(panel.accessibleDescription().toStdString(),
                testing::ContainsRegex("run out early.*day [0-9]+"));
    const Series band = chart("People reached").chartData().series.back();
    EXPECT_DOUBLE_EQ(band.base.back(), unsure.scenario().display.people(unsure.range->low()));

    emit menu.activated(0);
    EXPECT_FALSE(settledResult().range);
    EXPECT_EQ(panel.summary().range, "");
}

TEST_F(RangeTest, EveryStoryStatesOneOfTheLevels) {
    for (const Example& example : examples()) {
        EXPECT_EQ(certaintyLevelOf(loadExample(example).scenario.uncertainty).has_value(),
                  !example.isFromPaper())
            << example.fileName;
    }
}

TEST_F(RangeTest, TheRefusalListsTheRulesThatClash) {
    Scenario scenario = releasedLaunch();
    scenario.rules = {{.lever = LeverKind::Ads, .min = 0.04},
                      {.each = 1, .max = 0.07},
                      {.lever = LeverKind::Ads, .max = 0.02}};
    openScenario(scenario);
    ASSERT_TRUE(planner().problem());
    EXPECT_THAT(planner().problem()->rules, testing::UnorderedElementsAre(0, 2));

    scenario.rules = {{.max = 0.07}, {.min = 0.02, .max = 0.01}};
    openScenario(scenario);
    ASSERT_TRUE(planner().problem());
    EXPECT_THAT(planner().problem()->rules, testing::ElementsAre(1));
}

}  // namespace
}  // namespace groundswell
