#include "core/scenario/inheritance.h"

#include <gmock/gmock.h>

#include "core/scenario/campaign.h"
#include "core/scenario/regrouping.h"
#include "tests/support/fixtures.h"

namespace groundswell {
namespace {

using testing::ElementsAre;

Scenario underWayInThreeGroups() {
    Scenario scenario = pl2();
    scenario.groups = GroupCuts{{8, 15}};
    scenario.step = 0.25;
    scenario.channel(0).basePrice = {.each = {0.1, 0.2, 0.3}};
    scenario.reward().min = {.each = {0, 0, 0.1}};
    scenario.rules = {{.groups = {2}, .max = 1}, {.groups = {0}, .max = 1}, {.max = 1}};
    scenario.progress = {.until = 0.25,
                         .plan = {{0}, adsAndRewards({{0}, {0.02}, {0.1}}, {{0.1}, {0.2}, {0.4}})}};
    return scenario;
}

double pastAdRate(const Scenario& scenario) {
    const Audience audience = makeCampaign(scenario).audience;
    double rate = 0;
    for (std::size_t m = 0; m < audience.groups.size(); ++m) {
        const double u = scenario.progress.value_or(Progress{}).plan.levers.channel(0).at(m).at(0);
        rate += audience.groups[m].share * (scenario.channel(0).basePrice.at(m) * u + u * u);
    }
    return rate;
}

TEST(Inheritance, SplittingAGroupAndJoiningItAgainLosesNothing) {
    const Scenario before = underWayInThreeGroups();
    Scenario scenario = before;
    regroup(scenario, GroupCuts{{8, 15, 40}});
    EXPECT_THAT(scenario.channel(0).basePrice.each, ElementsAre(0.1, 0.2, 0.3, 0.3));
    EXPECT_THAT(scenario.reward().min.each, ElementsAre(0, 0, 0.1, 0.1));
    EXPECT_THAT(scenario.rules[0].groups, ElementsAre(2, 3));
    EXPECT_THAT(rulesShiftedByRegrouping(before, scenario), ElementsAre());
    regroup(scenario, before.groups);
    EXPECT_EQ(scenario, before);
}

TEST(Inheritance, ThePastKeepsItsAdMoneyThroughAnyRegrouping) {
    const Scenario before = underWayInThreeGroups();
    for (const GroupSpec& groups :
         std::vector<GroupSpec>{GroupCount{1}, GroupCount{7}, GroupCuts{{7, 30}}}) {
        Scenario scenario = before;
        regroup(scenario, groups);
        EXPECT_NEAR(pastAdRate(scenario), pastAdRate(before), 1e-14);
    }
    Scenario scenario = before;
    scenario.network = PowerLawNetwork{3, 6, 300};
    fitGroupsToNetwork(scenario, before);
    EXPECT_NEAR(pastAdRate(scenario), pastAdRate(before), 1e-14);
    EXPECT_EQ(scenario.rules, before.rules);
}

TEST(Inheritance, NamesTheRulesThatCouldNotFollowTheirPeople) {
    const Scenario before = underWayInThreeGroups();
    Scenario scenario = before;
    regroup(scenario, GroupCuts{{15}});
    EXPECT_THAT(scenario.rules[0].groups, ElementsAre(1));
    EXPECT_THAT(scenario.rules[1].groups, ElementsAre(0));
    EXPECT_THAT(scenario.rules[2].groups, ElementsAre());
    EXPECT_THAT(rulesShiftedByRegrouping(before, scenario), ElementsAre(1));
}

}  // namespace
}  // namespace groundswell
