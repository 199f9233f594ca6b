#include <gmock/gmock.h>

#include "core/files/scenario_file.h"
#include "core/planning/solve.h"
#include "core/scenario/real_prices.h"
#include "core/studies/tornado.h"
#include "tests/support/fixtures.h"
#include "tests/support/planners_scenario.h"

// What a planner expects of the answer when one input changes, through the planner's own setters.

namespace groundswell {
namespace {

/// Ten times the optimality gap at which a solve counts as converged.
constexpr double reachTolerance = 1e-6;
constexpr std::uint64_t seededCampaigns = 60;

Scenario scaled(const Scenario& scenario, const char* key, double factor) {
    const Variable variable = fileVariable(scenario, key);
    return variable.applied(scenario, factor * variable.input.get(scenario));
}

double peopleGained(const Scenario& scenario) {
    const Result result = solve(scenario, {.range = false, .simulate = false});
    return scenario.display.people(result.reach() - result.reach(Strategy::None));
}

/// `factors` run from the worst for the planner to the best.
void expectNeverFewer(const char* key, const std::vector<double>& factors) {
    std::uint64_t improved = 0;
    for (std::uint64_t seed = 0; seed < seededCampaigns; ++seed) {
        const Scenario scenario = randomPlannersScenario(seed);
        std::vector<double> reaches;
        for (const double factor : factors) {
            const double reach = solve(scaled(scenario, key, factor)).reach();
            if (!reaches.empty()) {
                EXPECT_GE(reach, reaches.back() - reachTolerance)
                    << key << " × " << factor << ", seed " << seed;
            }
            reaches.push_back(reach);
        }
        improved += reaches.back() > reaches.front() + reachTolerance ? 1 : 0;
    }
    EXPECT_GT(improved, seededCampaigns / 2) << key << " hardly matters";
}

TEST(CommonSense, MoreDaysNeverReachFewer) {
    expectNeverFewer("planner.days", {0.05, 0.9, 1, 1.03, 2});
}

TEST(CommonSense, MoreMoneyNeverReachesFewer) {
    expectNeverFewer("planner.budget", {0, 0.1, 1, 1.03, 20});
}

TEST(CommonSense, AHigherLimitNeverReachesFewer) {
    expectNeverFewer("planner.largest_reward", {0, 0.3, 1, 1.03, 20});
    expectNeverFewer("planner.ad_reach", {0, 0.3, 1, 1.03, 5});
}

TEST(CommonSense, CheaperAdsNeverReachFewer) {
    expectNeverFewer("planner.ad_price", {10, 1.03, 1, 0.5, 0.05});
}

TEST(CommonSense, TenDollarsBuyTenTimesWhatOneDoes) {
    for (std::uint64_t seed = 0; seed < seededCampaigns; ++seed) {
        // Among a few hundred who know, $10 is already a large offer, and returns diminish.
        const Scenario scenario = changed(randomPlannersScenario(seed), {"planner.people=25e6"});
        const double one = peopleGained(changed(scenario, {"planner.budget=1"}));
        EXPECT_NEAR(peopleGained(changed(scenario, {"planner.budget=10"})) / one, 10, 0.5) << seed;
    }
}

TEST(CommonSense, ATornadoStopsWhereTheLeastRewardCanNoLongerBePaid) {
    Scenario scenario = changed(
        launch(), {"planner.smallest_reward=1", "planner.largest_reward=1", "planner.ad_reach=0"});
    scenario.budget = 1.1 * solve(scenario).outcome.total(&GroupState::rewardSpend);
    const Tornado tornado = makeTornado(scenario, Units::Planner);
    const auto budget =
        std::find_if(tornado.bars.begin(), tornado.bars.end(),
                     [](const TornadoBar& bar) { return bar.variable.key == "budget"; });
    ASSERT_NE(budget, tornado.bars.end());
    EXPECT_TRUE(budget->down.limited);
    EXPECT_NEAR(budget->down.value / budget->today, 1 / 1.1, 0.004);
    EXPECT_FALSE(budget->up.limited);
    for (const TornadoBar& bar : tornado.bars) EXPECT_NE(bar.variable.key, "display.population");
}

Scenario story(const std::string& name) {
    return openProject(sourcePath("resources/examples/" + name + ".groundswell")).project.scenario;
}

TEST(Stories, HaveRealPricesAndLoseLittleToRounding) {
    for (const char* name :
         {"product-launch", "crowdfunding", "election", "health-awareness", "synthetic-town"}) {
        SCOPED_TRACE(name);
        Scenario scenario = story(name);
        // A dollar would neither pay the ambassadors nor keep a floor.
        scenario.ambassadors = {};
        scenario.rules.clear();
        EXPECT_FALSE(hasFreeFirstAds(scenario) || paysOnlyExtraReferrals(scenario));
        EXPECT_TRUE(scenario.step && scenario.uncertainty && scenario.stopRate > 0 &&
                    scenario.reward().roundTo > 0);
        EXPECT_NE(scenario.model, ModelKind::MeanField);
        EXPECT_EQ(scenario.reward().exponent, 1);
        EXPECT_GT(peopleGained(scenario),
                  0.99 * peopleGained(changed(scenario, {"planner.round_to=0"})));
        // Ten dollars are no small change to a town of two thousand.
        const double coin = plansOnPeople(scenario) ? 0.1 : 1;
        const auto gainedFor = [&](double money) {
            return peopleGained(changed(scenario, {"planner.budget=" + std::to_string(money)}));
        };
        const double adPrice = scenario.channel(0).basePrice.largest();
        EXPECT_GT(gainedFor(1), 1 / adPrice);
        EXPECT_LT(gainedFor(1), 20 / adPrice);
        EXPECT_NEAR(gainedFor(10 * coin) / gainedFor(coin), 10, 1);
    }
}

TEST(Stories, TheOpeningOneUsesEveryLeverAndBuysHubsFirstAndEarly) {
    const Result result = solve(story("product-launch"));
    const Plan& plan = result.plan();
    ASSERT_EQ(plan.channels, 3U);
    for (const Lever lever : plan.levers()) {
        EXPECT_GT(result.outcome.spend(lever), 0.1 * result.spend());
        EXPECT_THAT(plan.curve(lever, 1),
                    testing::WhenSortedBy(std::greater(), plan.curve(lever, 1)));
    }
    const auto adsForEach = [&](std::size_t group) {
        return result.outcome.groups[group].adSpend() /
               result.campaign->audience.groups[group].share;
    };
    EXPECT_GT(adsForEach(1), 3 * adsForEach(0));
    EXPECT_GT(result.gainOfTiming(), 0.08);
}

}  // namespace
}  // namespace groundswell
