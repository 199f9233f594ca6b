// Channels, events, worth and floors in a scenario file.
#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "core/files/scenario_file.h"
#include "core/scenario/campaign.h"
#include "core/scenario/channels.h"
#include "tests/support/fixtures.h"
#include "tests/support/planners_scenario.h"
#include "tests/support/random_scenario.h"

namespace groundswell {
namespace {

TEST(ChannelKeys, SurviveSavingAndOpening) {
    for (std::uint64_t seed = 0; seed < 100; ++seed) {
        Project project{randomMixedScenario(seed)};
        project.scenario.display.outcome = {"first order", "first orders"};
        project.scenario.reward().friendsShare = 0.5;
        EXPECT_EQ(parseProject(projectText(project)).project.scenario, project.scenario) << seed;
    }
}

TEST(ChannelKeys, AreNotWrittenWhereTheyAreNotUsed) {
    const std::string text = projectText({launch()});
    for (const char* key :
         {"channels", "events", "initial_talking", "targeted", "steady", "outcome"}) {
        EXPECT_THAT(text, testing::Not(testing::HasSubstr(key)));
    }
}

TEST(ChannelKeys, ThatAreWrongAreRefusedWithTheCause) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {R"({"channels": [{"name": "Radio"}, {"name": "radio "}]})",
         "channel 1 has that name already"},
        {R"({"channels": [{"name": ""}]})", "needs a name"},
        {R"({"direct": {"max": 0.1}})", "direct"},
        {R"({"events": [{"price": 2, "channel": "Creatros"}]})", "Creatros"},
        {R"({"events": [{"from": 3, "to": 2, "price": 2}]})", "events.1.to"},
        {R"({"events": [{"outside": [1, 2, 3]}]})", "events.1.outside"},
        {R"({"events": [{"from": 1, "price": 2}], "step": null})", "step"},
        {R"({"rules": [{"reached": 1.2}]})", "rules.1.reached"},
        {R"({"rules": [{"reached": 0.2, "max": 1}]})", "rules.1"},
        {R"({"rules": [{"channel": "Radio", "max": 1}]})", "Radio"},
        {R"({"initial_talking": 1.5})", "initial_talking"},
        {R"({"word_of_mouth": {"paid_for": 2}})", "paid_for"},
        {R"({"value": [1, 2, 3]})", "value"},
        {R"({"display": {"outcome": ["order"]}})", "outcome"}};
    for (const auto& [patch, cause] : cases) {
        auto json = nlohmann::json::parse(projectText({mealKits()}));
        json.merge_patch(nlohmann::json::parse(patch));
        EXPECT_THAT(refusalOf([&] { makeCampaign(parseProject(json.dump()).project.scenario); }),
                    testing::HasSubstr(cause))
            << patch;
    }
}

TEST(ChannelInputs, EachChangeOneFact) {
    const auto facts = [](const Scenario& scenario) {
        const ChannelFacts found = channelFacts(scenario, 1);
        return std::vector{found.price, found.doublesAt, found.most};
    };
    const Scenario before = mealKits();
    std::size_t place = 0;
    for (const std::string input : {"price", "doubles_at", "most"}) {
        std::vector<double> expected = facts(before);
        expected[place++] = 1234;
        const Scenario after = changed(before, {"planner.channels.2." + input + "=1234"});
        EXPECT_THAT(facts(after), testing::Pointwise(testing::DoubleNear(1e-3), expected)) << input;
        EXPECT_EQ(after.channel(1).max.at(0), 0) << "the mix of people stays";
        EXPECT_EQ(after.channel(0), before.channel(0));
    }
    for (const char* other : {"planner.people=1e6", "planner.days=21", "planner.budget=5"}) {
        EXPECT_NEAR(facts(changed(before, {other}))[0], 60, 1e-9) << other;
    }
}

TEST(ChannelInputs, RemovingOneTakesItsRulesAndRenumbersTheRest) {
    Project project{mealKits()};
    Scenario& scenario = project.scenario;
    scenario.rules = {{.lever = LeverKind::Ads, .max = 0.01, .channel = 1},
                      {.lever = LeverKind::Ads, .max = 0.02, .channel = 2}};
    scenario.events = {{.price = 2, .channel = 1}, {.price = 3, .channel = 2}};
    removeChannel(project, 1);
    ASSERT_EQ(scenario.rules.size(), 1U);
    ASSERT_EQ(scenario.events.size(), 1U);
    EXPECT_EQ(scenario.channel(scenario.rules[0].channel.value_or(0)).name, "Direct mail");
    EXPECT_EQ(scenario.channel(scenario.events[0].channel.value_or(0)).name, "Direct mail");
}

}  // namespace
}  // namespace groundswell
