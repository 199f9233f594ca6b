#include <gmock/gmock.h>

#include "core/scenario/campaign.h"
#include "core/scenario/regrouping.h"
#include "tests/support/fixtures.h"
#include "tests/support/random_scenario.h"

namespace groundswell {
namespace {

using testing::ElementsAre;

TEST(Groups, CountNeverLeavesOneEmpty) {
    const auto distribution = degreeDistribution(TableNetwork{{1, 2, 3, 50}, {1, 1, 1, 97}});
    EXPECT_THAT(evenCuts(distribution, 3), ElementsAre(2, 3));
    EXPECT_THAT(evenCuts(distribution, 9), ElementsAre(1, 2, 3));
}

TEST(Groups, KeepTheirValuesThroughSplitsAndJoins) {
    Scenario scenario = pl3();
    scenario.channel(0).weights = {.each = {1, 2, 3}};
    regroup(scenario, withDividerAdded(makeAudience(scenario), 18));
    EXPECT_EQ(scenario.groups, GroupSpec(GroupCuts{{15, 18, 21}}));
    EXPECT_THAT(scenario.channel(0).weights.each, ElementsAre(1, 2, 2, 3));
    regroup(scenario, withDividerRemoved(makeAudience(scenario), 2));
    EXPECT_THAT(scenario.channel(0).weights.each, ElementsAre(1, 2, 3));
    regroup(scenario, withDividerMoved(makeAudience(scenario), 0, 999));
    EXPECT_EQ(scenario.groups, GroupSpec(GroupCuts{{17, 18}}));
}

TEST(Groups, TakeTypedRangesFromTheirNeighbours) {
    const Audience audience = makeAudience(pl3());
    EXPECT_EQ(withGroupRanges(audience, 1, {{15, 19}}), GroupSpec(GroupCuts{{14, 19}}));
    EXPECT_EQ(withGroupRanges(audience, 2, {{22, 99}}), GroupSpec(GroupCuts{{15, 21, 99}}));
    EXPECT_EQ(withGroupRanges(audience, 0, {{13, 15}, {100, 300}}),
              GroupSpec(GroupRanges{{{{0, 15}, {100, largestDegree}}, {{16, 21}}, {{22, 99}}}}));
}

TEST(Groups, StayValidWhenTheNetworkChanges) {
    for (int seed = 0; seed < 300; ++seed) {
        Scenario before = randomScenario(seed);
        if (seed % 2 == 0) before.groups = GroupCuts{dividersOf(makeAudience(before))};
        Scenario after = before;
        after.network = randomScenario(seed + 1000).network;
        fitGroupsToNetwork(after, before);
        EXPECT_EQ(refusalOf([&] { makeCampaign(after); }), "accepted") << seed;
    }
}

TEST(Groups, KeepTheirSharesWhenTheirCutsNoLongerFit) {
    Scenario before = pl2();
    before.groups = GroupCuts{{8, 15}};
    Scenario after = before;
    after.network = pl3().network;
    fitGroupsToNetwork(after, before);
    EXPECT_EQ(after.groups, GroupSpec(GroupCuts{{15, 21}}));
}

}  // namespace
}  // namespace groundswell
