#include "core/model/network_model.h"

#include <cmath>

#include <gmock/gmock.h>

#include "core/model/influence.h"
#include "core/network/people.h"
#include "core/planning/result.h"
#include "core/tracking/fit.h"
#include "tests/support/plain_integration.h"
#include "tests/support/random_scenario.h"
#include "tests/support/small_networks.h"

namespace groundswell {
namespace {

Scenario talkingAt(double rate, int people, const Links& links) {
    return onPeople({.initialReach = 0.05, .spreadingRate = RateCurve::steady(rate)},
                    contactList(people, links));
}

void expectAsPlainIntegration(const Campaign& campaign, const Plan& plan) {
    const Score score = makeModel(campaign)->score(plan);
    const Score plain = plainScore(campaign, plan);
    EXPECT_NEAR(score.reach, plain.reach, 5e-4);
    EXPECT_NEAR(score.spend, plain.spend, simulatedSpendMargin * plain.spend);
}

TEST(NetworkModel, MatchesPlainIntegrationOnATreeAStarACliqueAndLoners) {
    const std::vector<std::pair<int, Links>> networks{
        {63, treeLinks(63)}, {40, starLinks(40)}, {25, cliqueLinks(25)}, {30, starLinks(10)}};
    for (const auto& network : networks) {
        for (const double rate : {0.0, 0.5, 4.0, 25.0}) {
            for (const double stopRate : {0.0, 3.0}) {
                SCOPED_TRACE(testing::Message() << network.first << " people, rate " << rate);
                Scenario scenario = talkingAt(rate, network.first, network.second);
                scenario.stopRate = stopRate;
                const Campaign campaign = makeCampaign(scenario);
                expectAsPlainIntegration(campaign, randomPlan(campaign, 1));
            }
        }
    }
}

TEST(NetworkModel, MatchesPlainIntegrationOnRandomScenarios) {
    for (int seed = 0; seed < 60; ++seed) {
        SCOPED_TRACE(seed);
        const Campaign campaign =
            fittedCampaign(randomPricedScenario(seed, 300, ModelKind::Network));
        expectAsPlainIntegration(campaign, randomPlan(campaign, seed));
    }
}

// Each of a pair hears at the start, or from the other, who then must have known at the start.
TEST(NetworkModel, IsExactForAPair) {
    const Campaign campaign = makeCampaign(talkingAt(3, 2, {{0, 1}}));
    EXPECT_NEAR(makeModel(campaign)->score(blankPlan(campaign)).reach,
                0.05 + 0.95 * 0.05 * (1 - std::exp(-1.5)), 1e-5);
}

TEST(NetworkModel, StaysFiniteWhereEveryLinkIsCertainToPassTheMessage) {
    for (const Links& links : {starLinks(30), cliqueLinks(30)}) {
        Scenario scenario = talkingAt(2000, 40, links);
        scenario.ambassadors = {.count = 1, .names = {"p0"}};
        const Campaign campaign = fittedCampaign(scenario);
        std::vector<Sensitivity> found;
        const Score score = makeModel(campaign)->differentiate(blankPlan(campaign), found);
        EXPECT_NEAR(score.reach, (30 + 0.05 * 10) / 40, 5e-4);
        for (const Sensitivity& each : found) {
            EXPECT_TRUE(std::isfinite(each.slope.goal + each.slope.spend));
        }
    }
}

TEST(NetworkModel, GivesTheSameNumbersOnAnyNumberOfThreads) {
    const Campaign campaign = makeCampaign(talkingAt(1, 3000, clusteredLinks(3000, 1)));
    const Plan plan = randomPlan(campaign, 1);
    std::vector<Sensitivity> alone;
    std::vector<Sensitivity> shared;
    EXPECT_EQ(NetworkModel(campaign, {}, {}, 1).differentiate(plan, alone).reach,
              NetworkModel(campaign, {}, {}, 3).differentiate(plan, shared).reach);
    for (std::size_t i = 0; i < alone.size(); ++i) {
        EXPECT_EQ(alone[i].slope.goal, shared[i].slope.goal);
    }
}

// Knowing at the start is e = (1 − i0) for all, so the influences add up to the slope in that.
TEST(Influence, AddsUpToWhatMoreFirstPeopleWouldBring) {
    Scenario scenario = talkingAt(1, 200, clusteredLinks(200, 2));
    scenario.budget = 0;
    Campaign campaign = makeCampaign(scenario);
    double sum = 0;
    for (const double each : firstOrderInfluence(campaign, blankPlan(campaign))) sum += each;
    const auto reachWith = [&](double logUnaware) {
        campaign.scenario.initialReach = 1 - 0.95 * std::exp(logUnaware);
        return makeModel(campaign)->score(blankPlan(campaign)).reach;
    };
    EXPECT_NEAR(sum, 200 * (reachWith(-1e-5) - reachWith(1e-5)) / 2e-5, 1e-4 * sum);
}

std::vector<std::string> ambassadorsOf(const Scenario& scenario) {
    std::vector<std::string> names;
    for (const Person person : fittedCampaign(scenario).ambassadors) {
        names.push_back(nameOf(*contactListOf(scenario.network), person));
    }
    return names;
}

TEST(Influence, PicksAmbassadorsWhoDoNotShareTheirFriends) {
    // p0 and p1 have the same twelve friends, and p2 has nine of her own.
    Links links;
    for (int i = 3; i < 15; ++i) links.insert(links.end(), {{0, i}, {1, i}});
    for (int i = 15; i < 24; ++i) links.emplace_back(2, i);
    Scenario scenario = talkingAt(4, 24, links);
    scenario.initialReach = 0.001;
    scenario.budget = 0;
    scenario.ambassadors = {.count = 2};
    EXPECT_THAT(ambassadorsOf(scenario), testing::ElementsAre(testing::AnyOf("p0", "p1"), "p2"));
    scenario.ambassadors = {.count = 2, .names = {"p2"}, .exclude = {"p0"}};
    EXPECT_THAT(ambassadorsOf(scenario), testing::ElementsAre("p2", "p1"));
}

}  // namespace
}  // namespace groundswell
