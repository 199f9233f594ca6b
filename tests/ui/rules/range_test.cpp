#include <QTest>

#include <gmock/gmock.h>

#include "tests/ui/window_fixture.h"
#include "ui/document/examples.h"

namespace groundswell {
namespace {

class RangeTest : public WindowTest {
protected:
    RangeTest() { openScenario(newScenario()); }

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

TEST_F(RangeTest, TheRefusalListsTheRulesThatClash) {
    Scenario scenario = newScenario();
    scenario.rules = {{.lever = Lever::Direct, .min = 0.04},
                      {.each = 1, .max = 0.07},
                      {.lever = Lever::Direct, .max = 0.02}};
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
