#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "core/files/scenario_file.h"
#include "core/planning/solve.h"
#include "tests/app/program.h"
#include "tests/support/fixtures.h"

namespace groundswell {
namespace {

class SimulateCommand : public testing::Test {
protected:
    ProgramRun simulate(std::vector<std::string> arguments) const {
        arguments.insert(arguments.begin(), {"simulate", file});
        return runCli(arguments);
    }
    nlohmann::json reachOf(std::vector<std::string> arguments) const {
        arguments.insert(arguments.end(), {"--json", "--people", "2000", "--runs", "20"});
        return nlohmann::json::parse(simulate(arguments).output).at("reach");
    }

    ScratchFolder folder;
    std::string file = folder.write("s.groundswell", projectText({pl2()}));
};

TEST_F(SimulateCommand, PrintsEveryPromisedKeyForEachStrategy) {
    const Result solved = solve(pl2());
    for (const Strategy strategy : strategies) {
        const ProgramRun run =
            simulate({"--json", "--strategy", strategyKey(strategy), "--runs", "50"});
        ASSERT_EQ(run.status, 0) << run.messages;
        const auto result = nlohmann::json::parse(run.output);
        const Score& forecast = solved.plans[strategy].score;
        const auto& reach = result.at("reach");
        EXPECT_EQ(result.at("forecast"), forecast.reach);
        EXPECT_NEAR(reach.at("mean"), forecast.reach, 0.04 * forecast.reach);
        EXPECT_NEAR(result.at("spend").at("mean"), forecast.spend, 0.04 * forecast.spend);
        EXPECT_LT(reach.at("low"), reach.at("mean"));
        EXPECT_GT(reach.at("high"), reach.at("mean"));
        EXPECT_GT(reach.at("standard_error"), 0);
        EXPECT_GT(result.at("seconds"), 0);
    }
}

TEST_F(SimulateCommand, TheSeedAndTheReadingDecideTheResultAndThreadsDoNot) {
    const nlohmann::json reach = reachOf({"--seed", "10", "--threads", "1"});
    EXPECT_EQ(reachOf({"--seed", "010", "--threads", "5"}), reach);
    EXPECT_NE(reachOf({"--seed", "11"}), reach);
    EXPECT_NE(reachOf({"--seed", "10", "--spreaders", "fixed"}), reach);
}

TEST_F(SimulateCommand, SummarisesInWordsAndWritesTheCurve) {
    const ProgramRun run = simulate({"--people", "500", "--csv", folder.path("curve.csv")});
    EXPECT_THAT(run.output, testing::HasSubstr("200 runs on a random network of 500 people"));
    EXPECT_THAT(run.output, testing::HasSubstr("% above the simulated mean"));
    const std::string csv = contentsOf(folder.path("curve.csv"));
    EXPECT_THAT(csv, testing::StartsWith("time,forecast,mean,standard_error,low,high"));
    EXPECT_EQ(std::count(csv.begin(), csv.end(), '\n'), 102);
}

TEST_F(SimulateCommand, UsesTheImportedGraphAndRefusesOnceItsFileHasGone) {
    folder.write("ring.csv", "a,b\nb,c\nc,d\nd,a\n");
    folder.write("s.groundswell", R"({"format": 1, "network":
        {"kind": "file", "path": "ring.csv", "degrees": [2], "weights": [4]}})");
    const ProgramRun present = simulate({"--people", "100"});
    EXPECT_EQ(present.status, 0);
    EXPECT_THAT(present.output, testing::HasSubstr("the imported network of 4 people"));
    EXPECT_THAT(present.messages, testing::HasSubstr("--people is ignored"));

    std::filesystem::remove(folder.path("ring.csv"));
    const ProgramRun gone = simulate({"--json"});
    EXPECT_EQ(gone.status, 2);
    EXPECT_EQ(gone.output, "");
    EXPECT_THAT(gone.messages, testing::HasSubstr("nobody to simulate"));
}

TEST_F(SimulateCommand, RefusesBadOptionsByName) {
    const std::vector<std::vector<std::string>> cases{
        {"--runs", "0"},          {"--runs", "2.5"},      {"--seed", "-1"},      {"--people", "0"},
        {"--people", "10000001"}, {"--strategy", "best"}, {"--spreaders", "all"}};
    for (const auto& arguments : cases) {
        const ProgramRun run = simulate(arguments);
        EXPECT_EQ(run.status, 2) << arguments[0];
        EXPECT_EQ(run.output, "");
        EXPECT_THAT(run.messages, testing::HasSubstr(arguments[0]));
    }
}

}  // namespace
}  // namespace groundswell
