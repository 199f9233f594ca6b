#include "core/files/scenario_file.h"

#include <gmock/gmock.h>

#include "core/support/input_error.h"
#include "tests/support/fixtures.h"
#include "tests/support/random_scenario.h"

namespace groundswell {
namespace {

using testing::HasSubstr;

std::string withKeys(const std::string& keys) {
    return R"({"format": 1, "network": {"kind": "power_law", "exponent": 3, "min_degree": 13, "max_degree": 300})" +
           (keys.empty() ? "" : ", " + keys) + "}";
}

std::string withNetwork(const std::string& keys) {
    return R"({"format": 1, "network": {)" + keys + "}}";
}

TEST(ScenarioFile, DefaultsToThePaper) {
    EXPECT_EQ(parseProject(withKeys("")).project.scenario, pl3());
    EXPECT_EQ(parseProject(withNetwork(R"("kind": "table", "degrees": [2], "weights": [1])"))
                  .project.scenario.model,
              ModelKind::EdgeBased);
}

TEST(ScenarioFile, RoundTripsRandomProjects) {
    for (int seed = 0; seed < 200; ++seed) {
        Project project{.scenario = randomScenario(seed)};
        project.scenario.name = "Café \"<b>\" \\ \n €";
        if (seed % 2 == 0) project.pinned = {randomScenario(seed + 1000), er()};
        if (seed % 3 == 0) project.myPlan = Sketch{adsAndRewards({{0, 0.1, 1}}, {{1.0 / 3, 0, 0}})};
        if (seed % 3 == 1) {
            project.myPlan = Timetable{{0, 7, 9.5}, adsAndRewards({{1500, 0.1}}, {{2.5, 0}})};
        }
        if (seed % 5 == 0) {
            project.pinned.push_back(
                {.notes = "n", .groups = GroupRanges{{{{13, 15}, {99, 300}}, {{16, 98}}}}});
        }
        if (seed % 7 == 0) project.pinned.push_back({.groups = GroupCuts{}});
        EXPECT_EQ(parseProject(projectText(project)).project, project) << seed;
    }
}

TEST(ScenarioFile, ReadsWhatWindowsEditorsSave) {
    const auto nameIn = [](const std::string& bytes) {
        return parseProject(bytes).project.scenario.name;
    };
    EXPECT_EQ(nameIn("\xEF\xBB\xBF" + withKeys(R"("name": "€")") + " // a comment\r\n"), "€");
    EXPECT_EQ(nameIn(withKeys("\"name\": \"\x80\xE9\"")), "€é");
    std::string wide = "\xFF\xFE";
    for (const char letter : withKeys("\"name\": \"\xE9\"")) wide += {letter, '\0'};
    EXPECT_EQ(nameIn(wide), "é");
}

TEST(ScenarioFile, RefusalsNameTheKeyTheValueAndTheRule) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"", "empty"},
        {"[1]", "The file holds [1], but it must be an object"},
        {"{\n\"format\": 1,\n\"network\" 3}", "broken on line 3"},
        {std::string(33, '[') + std::string(33, ']'), "limit of 32"},
        {withKeys("") + std::string(1, '\0') + "x", "not a text file"},
        {R"({"format": 2, "novelty": 1})", R"("format" is 2, but this version)"},
        {R"({"format": 1})", R"("network" is missing)"},
        {R"({"network": {"kind": "table", "degrees": [2], "weights": [1]}})",
         R"("format" is missing)"},
        {withKeys(R"("budgte": 1)"), R"("budgte" is not a known key here; did you mean "budget"?)"},
        {withKeys(R"("direct": {"maximum": 1})"), R"(did you mean "direct.max"?)"},
        {withKeys(R"("budget": 1, "budget": 2)"), R"("budget" is given twice)"},
        {withKeys(R"("budget": -1)"), R"("budget" is -1, but it must be from 0)"},
        {withKeys(R"("budget": "1")"), R"("budget" is "1", but it must be a number)"},
        {withKeys(R"("budget": null)"), R"("budget" is null)"},
        {withKeys(R"("budget": 1e999)"), R"("budget" is 1e999 on line 1)"},
        {withKeys(R"("duration": 0)"), R"("duration" is 0)"},
        {withKeys(R"("model": "sir")"), R"("model" is "sir", but it must be one of)"},
        {withKeys(R"("time_points": 2002)"), "whole number from 2 to 2001"},
        {withKeys(R"("time_points": 5.5)"), R"("time_points" is 5.5)"},
        {withKeys(R"("spreader_share": 0.9)"),
         R"("word_of_mouth.max" is 0.5, but with "spreader_share" at 0.9)"},
        {withKeys(R"("spreading_rate": -1)"), R"("spreading_rate" is -1)"},
        {withKeys(R"("spreading_rate": 1e9)"), "at most 10000"},
        {withKeys(R"("spreading_rate": [[0, 1], [0.5, 1]])"), R"("spreading_rate.2.1" is 0.5)"},
        {withKeys(R"("spreading_rate": [[0, 1], [1, -1]])"), R"("spreading_rate.2.2" is -1)"},
        {withKeys(R"("direct": {"exponent": 5})"), "from 1 to 4"},
        {withKeys(R"("direct": {"max": [0.1]})"), "each of the 3 groups"},
        {withKeys(R"("direct": {"weights": [1, -2, 1]})"), R"("direct.weights.2" is -2)"},
        {withKeys(R"("groups": {"count": 101})"), "from 1 to 100"},
        {withKeys(R"("groups": {"count": 2, "cuts": [20]})"), "exactly one of"},
        {withKeys(R"("groups": {"cuts": [20, 15]})"), R"("groups.cuts.2" is 15)"},
        {withKeys(R"("groups": {"cuts": [300]})"), "leaves group 2 empty"},
        {withKeys(R"("groups": {"ranges": [[[13, 20]], [[20, 300]]]})"), "degree 20 twice"},
        {withKeys(R"("groups": {"ranges": [[[13, 20]], [[22, 300]]]})"), "leaves out degree 21"},
        {withKeys(R"("display": {"population": 0})"), R"("display.population" is 0)"},
        {withKeys(R"("my_plan": {"direct": [[0, 2]], "word_of_mouth": [[0, 0]]})"),
         R"("my_plan.direct.1.2" is 2)"},
        {withNetwork(R"("kind": "poisson", "mean": 3, "min_degree": 1)"),
         R"("network.max_degree" is missing)"},
        {withNetwork(R"("kind": "poisson", "mean": 3, "min_degree": 9, "max_degree": 2)"),
         R"("network.max_degree" is 2)"},
        {withNetwork(R"("kind": "power_law", "exponent": 3, "min_degree": 0, "max_degree": 9)"),
         "starts at degree 1"},
        {withNetwork(R"("kind": "table", "degrees": [1000001], "weights": [1])"),
         "from 0 to 1000000"},
        {withNetwork(R"("kind": "table", "degrees": [1, 1], "weights": [1, 1])"), "1 twice"},
        {withNetwork(R"("kind": "table", "degrees": [1, 2], "weights": [1])"),
         R"("network.weights" is a list of 1)"},
        {withNetwork(R"("kind": "table", "degrees": [1], "weights": [0])"), "must be above 0"}};
    for (const auto& each : cases) {
        EXPECT_THAT(refusalOf([&] { parseProject(each.first); }), HasSubstr(each.second));
    }
}

TEST(ScenarioFile, RefusesAFileOverTheLimit) {
    const ScratchFolder folder;
    const std::string path =
        folder.write("big.json", withKeys("") + std::string(largestScenarioFile, ' '));
    EXPECT_THAT(refusalOf([&] { openProject(path); }), HasSubstr("64 MB"));
}

TEST(ScenarioFile, NeverSavesWhatItCouldNotOpen) {
    const ScratchFolder folder;
    const std::string path = folder.write("plan.groundswell", "old");
    EXPECT_THROW(saveProject({.scenario = {.spreaderShare = 0.9}}, path), InputError);
    EXPECT_EQ(contentsOf(path), "old");
}

}  // namespace
}  // namespace groundswell
