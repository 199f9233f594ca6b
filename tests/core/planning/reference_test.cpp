// The solver against results from elsewhere: an independent solver's, and the paper's.

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

#include "core/files/scenario_file.h"
#include "core/planning/solve.h"
#include "core/support/input_error.h"
#include "tests/support/fixtures.h"
#include "tests/support/plain_integration.h"
#include "tests/support/rule_checks.h"

namespace groundswell {
namespace {

double wordOfMouthShare(const Result& result) {
    return result.outcome.total(&GroupState::rewardSpend) / result.spend();
}

void expectReferenceResults(Method method) {
    const auto cases =
        nlohmann::json::parse(contentsOf(sourcePath("tests/data/reference_cases.json")));
    ASSERT_EQ(cases.size(), 28U);
    for (const auto& each : cases) {
        SCOPED_TRACE(each["name"].get<std::string>());
        const Result result =
            solve(parseProject(each["scenario"].dump()).project.scenario, {.method = method});
        const auto& expected = each["expected"];
        EXPECT_EQ(result.status, Status::Converged);
        for (const Strategy strategy : strategies) {
            EXPECT_NEAR(result.reach(strategy),
                        expected["reach"][strategyKey(strategy)].get<double>(), 2e-6);
        }
        EXPECT_LE(result.spend(), result.scenario().budget);
        EXPECT_NEAR(result.spend(), expected["spend"].get<double>(), 1e-4 * result.spend());
        EXPECT_NEAR(wordOfMouthShare(result), expected["word_of_mouth_share"].get<double>(), 2e-3);
        ASSERT_EQ(result.outcome.groups.size(), expected["group_spend_shares"].size());
        for (std::size_t m = 0; m < result.outcome.groups.size(); ++m) {
            EXPECT_NEAR(result.outcome.groups[m].spend() / result.spend(),
                        expected["group_spend_shares"][m].get<double>(), 2e-3);
        }
    }
}

TEST(ReferenceCases, HoldForTheDefaultMethod) {
    expectReferenceResults(Method::Auto);
}

TEST(ReferenceCases, HoldForNloptAlone) {
    expectReferenceResults(Method::Nlopt);
}

TEST(ReferenceCases, InStepsHoldForBothMethods) {
    const auto cases =
        nlohmann::json::parse(contentsOf(sourcePath("tests/data/stepped_cases.json")));
    ASSERT_EQ(cases.size(), 13U);
    for (const auto& each : cases) {
        for (const Method method : {Method::Auto, Method::Nlopt}) {
            SCOPED_TRACE(each["name"].get<std::string>());
            const Result result =
                solve(parseProject(each["scenario"].dump()).project.scenario, {.method = method});
            const auto& expected = each["expected"];
            EXPECT_EQ(result.status, Status::Converged);
            EXPECT_NEAR(result.reach(), expected["reach"]["optimal"].get<double>(), 2e-6);
            EXPECT_NEAR(result.reach(Strategy::None), expected["reach"]["none"].get<double>(),
                        2e-6);
            EXPECT_NEAR(result.outcome.total(&GroupState::adSpend),
                        expected["direct_spend"].get<double>(), 2e-3 * result.spend());
            const Score plain = plainScore(*result.campaign, result.plan());
            EXPECT_NEAR(result.reach(), plain.reach, 2e-7);
            EXPECT_NEAR(result.spend(), plain.spend, 2e-6 * plain.spend);
            EXPECT_LE(result.spend(), result.scenario().budget);
            EXPECT_EQ(brokenRules(result), "");
            for (const RuleOutcome& rule : result.rules) EXPECT_TRUE(rule.binds);
        }
    }
}

TEST(Paper, FiguresFollowFromItsEquations) {
    struct Figures {
        Scenario scenario;
        double meanDegree;
        std::array<int, 2> cuts;
        double reachWithoutCampaign;
        double wordOfMouthShare;
        std::array<double, 3> groupShares;
    };
    for (const Figures& figures :
         {Figures{er(), 23.60, {21, 25}, 0.0399, 0.195, {0.357, 0.319, 0.324}},
          Figures{pl3(), 24.03, {15, 21}, 0.0579, 0.287, {0.157, 0.191, 0.652}},
          Figures{pl2(), 22.47, {8, 15}, 0.1263, 0.447, {0.097, 0.111, 0.791}}}) {
        const Result result = solve(figures.scenario);
        const Audience& audience = result.campaign->audience;
        EXPECT_NEAR(audience.distribution.meanDegree, figures.meanDegree, 0.005);
        EXPECT_EQ(audience.groups[0].maxDegree(), figures.cuts[0]);
        EXPECT_EQ(audience.groups[1].maxDegree(), figures.cuts[1]);
        EXPECT_NEAR(result.reach(Strategy::None), figures.reachWithoutCampaign, 5e-5);
        EXPECT_NEAR(wordOfMouthShare(result), figures.wordOfMouthShare, 1e-3);
        for (std::size_t m = 0; m < 3; ++m) {
            EXPECT_NEAR(result.outcome.groups[m].spend() / result.spend(), figures.groupShares[m],
                        1e-3);
        }
    }
}

TEST(Paper, TheThreeMethodsAgreeOnItsNetworks) {
    for (const Scenario& scenario : {er(), pl3(), pl2()}) {
        const double reach = solve(scenario).reach();
        EXPECT_NEAR(solve(scenario, {.method = Method::Nlopt}).reach(), reach, 1e-6);
        const Result published = solve(scenario, {.method = Method::Published});
        EXPECT_EQ(published.status, Status::Converged);
        EXPECT_NEAR(published.reach(), reach, 1e-4);
        EXPECT_NEAR(published.spend(), scenario.budget, 1e-7 * scenario.budget);
    }
}

TEST(ReferenceCases, WithChannelsEventsWorthAndFloorsHoldForBothMethods) {
    const auto cases = nlohmann::json::parse(contentsOf(sourcePath("tests/data/mixed_cases.json")));
    ASSERT_EQ(cases.size(), 11U);
    for (const auto& each : cases) {
        for (const Method method : {Method::Auto, Method::Nlopt}) {
            SCOPED_TRACE(each["name"].get<std::string>());
            const Result result =
                solve(parseProject(each["scenario"].dump()).project.scenario, {.method = method});
            const auto& expected = each["expected"];
            EXPECT_EQ(result.status, Status::Converged);
            EXPECT_NEAR(result.goal() / expected["weighted_reach"].get<double>(), 1, 1e-4);
            EXPECT_NEAR(result.reach(Strategy::None) / expected["reach"]["none"].get<double>(), 1,
                        1e-5);
            EXPECT_LE(result.spend(), result.scenario().budget);
            EXPECT_EQ(brokenRules(result), "");
            EXPECT_EQ(brokenTies(*result.campaign, result.plan()), "");
            for (const Lever channel : result.campaign->levers.channels()) {
                EXPECT_NEAR(result.outcome.spend(channel),
                            expected["channel_spend"][channel.index].get<double>(),
                            0.02 * result.spend());
            }
            if (!result.has(Strategy::BestSteady)) {
                Scenario steady = result.scenario();
                for (LeverSettings& lever : steady.levers) lever.steady = true;
                EXPECT_THROW(solve(steady, {.method = method, .explainsFloors = false}), NoResult);
            }
            EXPECT_LE(result.goal(Strategy::BestSteady), result.goal());
        }
    }
}

}  // namespace
}  // namespace groundswell
