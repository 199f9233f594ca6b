#include "core/studies/my_plan.h"

#include <cmath>

#include <gmock/gmock.h>

#include "core/files/csv_writer.h"
#include "core/files/plan_file.h"
#include "core/model/model.h"
#include "core/planning/solve.h"
#include "tests/support/fixtures.h"

namespace groundswell {
namespace {

using testing::DoubleNear;
using testing::Each;
using testing::ElementsAre;
using testing::Pointwise;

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
