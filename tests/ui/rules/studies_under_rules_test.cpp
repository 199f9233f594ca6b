#include <gmock/gmock.h>

#include "tests/support/planners_scenario.h"
#include "tests/ui/window_fixture.h"
#include "ui/views/compare/comparison.h"

namespace groundswell {
namespace {

using testing::HasSubstr;

/// The product launch with one group, which makes the many solves quick.
class StudiesUnderRulesTest : public WindowTest {
protected:
    StudiesUnderRulesTest() {
        free.groups = GroupCount{1};
        free.reward().roundTo = 0;
        free.uncertainty.reset();
        ruled = free;
        ruled.rules = {{.lever = LeverKind::Ads, .min = 0.06}, {.max = 0.07}};
    }

    Scenario free = releasedLaunch();
    Scenario ruled;
};

TEST_F(StudiesUnderRulesTest, ASweepSaysWhereTheRulesCannotHoldAndAGoalThatTheyAreInTheWay) {
    openScenario(ruled);
    const View& view = showView("explore");
    EXPECT_THAT(textOf(view), HasSubstr("It takes at least $15,000 to keep rule 1"));
    EXPECT_EQ(chart("People reached").chartData().series[1].name, "Best steady plan");

    button("Goal").click();
    settle();
    EXPECT_THAT(textOf(view), HasSubstr("The rules are in the way"));
    EXPECT_THAT(textOf(view), HasSubstr("for $17,5"));
}

TEST_F(StudiesUnderRulesTest, CompareListsTheRulesThatDifferAndOutlivesAPinWithNoPlan) {
    Scenario poor = ruled;
    poor.name = "Poor";
    poor.budget = 0.01;
    document().reset({free, {poor, ruled}});
    const View& view = showView("compare");
    EXPECT_THAT(textOf(view), HasSubstr("“Poor” has no plan. It takes at least $15,000"));
    const Planner& planner = workspace().planner;
    ASSERT_EQ(planner.pinned().size(), 1);
    const TextTable table =
        comparisonTable({planner.result(), planner.pinned()[0]}, Units::Planner);
    EXPECT_EQ(table.rows.back()[0].text, "At most $17,500 in all");
    EXPECT_EQ(table.rows.back()[1].text, "–");
    EXPECT_EQ(table.rows.back()[2].text, "Yes");
}

}  // namespace
}  // namespace groundswell
