#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "tests/app/program.h"
#include "tests/support/archives.h"
#include "tests/support/fixtures.h"

namespace groundswell {
namespace {

using nlohmann::json;
using testing::HasSubstr;

TEST(NetworkCommand, PrintsEveryPromisedKey) {
    const ScratchFolder folder;
    const ProgramRun run =
        runCli({"network", folder.write("n.csv", "a,b\nb,a\nb,c\nd,d\n"), "--json"});
    ASSERT_EQ(run.status, 0);
    json printed = json::parse(run.output);
    ASSERT_EQ(printed["notes"].size(), 1);
    EXPECT_THAT(printed["notes"][0].get<std::string>(), HasSubstr("--direction forward"));
    printed.erase("notes");
    EXPECT_EQ(printed, json::parse(R"({
        "nodes": 4, "edges": 2, "self_loops": 1, "duplicates": 1, "isolated": 1, "mean_degree": 1,
        "max_degree": 2, "degrees": [0, 1, 2], "weights": [1, 2, 1], "format": "list of links",
        "directed": false, "weighted": false, "unused_columns": [], "best_connected": [{"name": "b", "contacts": 2}, {"name": "a", "contacts": 1},
        {"name": "c", "contacts": 1}, {"name": "d", "contacts": 0}]})"));
}

TEST(NetworkCommand, TakesDirectionWeightAndStrengths) {
    const ScratchFolder folder;
    const std::string path =
        folder.write("n.csv", "from,to,how\na,b,Daily\nb,a,Monthly\nb,c,Never\n");
    const ProgramRun run = runCli({"network", path, "--json", "--direction", "backward", "--weight",
                                   "how", "--strengths", "Daily=30,Monthly=1,Never=0"});
    const json printed = json::parse(run.output);
    EXPECT_EQ(printed["edges"], 2);
    EXPECT_EQ(printed["isolated"], 1);
    EXPECT_TRUE(printed["directed"] == true && printed["weighted"] == true);
    EXPECT_EQ(runCli({"network", path, "--weight", "how"}).status, 2);
    EXPECT_EQ(runCli({"network", path, "--strengths", "Daily"}).status, 2);
}

TEST(NetworkCommand, PointsToTheFlagsThatSettleADoubt) {
    const ScratchFolder folder;
    const std::string path = folder.write("n.csv", "shop;town;sales\nA;Ely;3\nB;Rye;4\n");
    const ProgramRun refused = runCli({"network", path});
    EXPECT_EQ(refused.status, 2);
    EXPECT_THAT(refused.messages, HasSubstr("--columns"));
    const ProgramRun run = runCli({"network", "--columns", "town,1", path, "--separator",
                                   "semicolon", "--header", "yes", "--layout", "links"});
    EXPECT_EQ(run.status, 0);
    EXPECT_THAT(run.output, HasSubstr("Columns: 2 (town) and 1 (shop)"));
    EXPECT_EQ(runCli({"network", path, "--separator", "many"}).status, 2);
}

TEST(NetworkCommand, HasAFlagForEachChoice) {
    const ScratchFolder folder;
    const std::string path =
        folder.write("n.xlsx", workbookOf({{"Old", "from,to\nx,y\n"},
                                           {"New", "from,to,weight\na,b|c,1\nb,NA,1\nc,d,0\n"}}));
    const auto linksWith = [&](std::vector<std::string> arguments) {
        arguments.insert(arguments.begin(), {"network", path, "--json", "--sheet", "New"});
        return json::parse(runCli(arguments).output)["edges"];
    };
    EXPECT_THAT(runCli({"network", path}).messages, HasSubstr("Read \"New\": --sheet New"));
    EXPECT_EQ(linksWith({}), 2);
    EXPECT_EQ(linksWith({"--keep-zeros"}), 3);
    EXPECT_EQ(linksWith({"--nobody", ""}), 3);
    EXPECT_EQ(linksWith({"--nobody", "-,c,NA"}), 1);
    EXPECT_EQ(linksWith({"--split", ""}), 1);
    EXPECT_EQ(linksWith({"--layout", "counts"}), 1);
}

TEST(NetworkCommand, SolveFindsTheFileBesideItsScenario) {
    const ScratchFolder folder;
    folder.write("n.csv", "degree,count\n5,10\n40,3\n");
    const std::string scenario =
        folder.write("s.json", R"({"format": 1, "network": {"kind": "file", "path": "n.csv"}})");
    const ProgramRun run = runCli({"solve", scenario, "--json"});
    ASSERT_EQ(run.status, 0);
    EXPECT_EQ(json::parse(run.output)["groups"][1]["max_degree"], 40);
}

}  // namespace
}  // namespace groundswell
