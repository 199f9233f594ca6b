#include <gmock/gmock.h>

#include "core/planning/solve.h"
#include "core/studies/ambassador_gains.h"
#include "core/studies/sweep.h"
#include "tests/support/small_networks.h"

namespace groundswell {
namespace {

/// Friends share friends here, so the equations run well above the runs.
Scenario clusteredCampaign() {
    Scenario scenario = onPeople(Scenario(), contactList(200, clusteredLinks(200, 3)));
    scenario.spreadingRate = RateCurve::steady(0.6);
    scenario.initialReach = 0.02;
    scenario.step = 0.5;
    scenario.ambassadors.count = 2;
    return scenario;
}

TEST(EstimateScale, MakesStudiesPassThroughTheHeadline) {
    const Scenario scenario = clusteredCampaign();
    const Result headline = solve(scenario);
    ASSERT_GT(solve(scenario, {.simulate = false}).reach(Strategy::None),
              1.05 * headline.reach(Strategy::None));
    const auto points =
        sweep(scenario, makeAxis(fileVariable(scenario, "budget"), {0, 2 * scenario.budget}, 3),
              {.unchangedPlan = true});
    for (const Strategy strategy : strategies) {
        EXPECT_NEAR(points[1].reach[strategy], headline.reach(strategy), 1e-6);
    }
    EXPECT_LT(points[0].reach[Strategy::Optimal], headline.reach());
    Scenario richer = scenario;
    richer.budget *= 2;
    EXPECT_NEAR(points[2].reach[Strategy::Optimal] / solve(richer).reach(), 1, 0.03);
}

TEST(EstimateScale, GivesAPersonOneInfluenceInTheTableAndTheChart) {
    const Result result = solve(clusteredCampaign(), {.baselines = false, .people = true});
    const Recruits picked = ambassadorGains(result, 3).picked;
    for (std::size_t i = 0; i <= result.campaign->ambassadors.size(); ++i) {
        EXPECT_NEAR(result.people->influence[picked.people[i]] / picked.gains[i], 1, 0.01);
    }
}

}  // namespace
}  // namespace groundswell
