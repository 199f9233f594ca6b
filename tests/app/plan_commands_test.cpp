#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "core/files/scenario_file.h"
#include "tests/app/program.h"
#include "tests/support/fixtures.h"

namespace groundswell {
namespace {

using nlohmann::json;
using testing::HasSubstr;

class PlanCommands : public testing::Test {
protected:
    std::string fileOf(const Scenario& scenario) const {
        return folder.write("s.groundswell", projectText({scenario}));
    }

    ScratchFolder folder;
};

TEST_F(PlanCommands, SolvePrintsEveryPromisedKey) {
    const ProgramRun run = runCli({"solve", fileOf(pl3()), "--json"});
    ASSERT_EQ(run.status, 0);
    EXPECT_EQ(run.messages, "");
    const json result = json::parse(run.output);
    EXPECT_EQ(result["status"], "converged");
    EXPECT_NEAR(result["reach"]["optimal"].get<double>(), 0.188567, 1e-6);
    for (const char* key : {"/reach/static", "/reach/bang_bang", "/reach/none", "/budget", "/spend",
                            "/marginal_reach", "/groups/2/min_degree", "/groups/2/max_degree",
                            "/groups/2/population_share", "/groups/2/mean_degree",
                            "/groups/2/direct_spend", "/groups/2/word_of_mouth_spend",
                            "/plan/time/50", "/plan/direct/2/50", "/plan/word_of_mouth/2/50",
                            "/solver/evaluations", "/solver/optimality_gap", "/solver/seconds"}) {
        EXPECT_TRUE(result.at(json::json_pointer(key)).is_number()) << key;
    }
}

TEST_F(PlanCommands, SolveSummarisesInWords) {
    EXPECT_THAT(runCli({"solve", fileOf({.budget = 1})}).output, HasSubstr("left unspent"));
}

TEST_F(PlanCommands, AnExportedPlanScoresTheSame) {
    const std::string scenario = fileOf(pl2());
    const json solved =
        json::parse(runCli({"solve", scenario, "--json", "--csv", folder.path("plan.csv")}).output);
    const json scored =
        json::parse(runCli({"evaluate", scenario, folder.path("plan.csv"), "--json"}).output);
    EXPECT_EQ(scored["reach"], solved["reach"]["optimal"]);
    EXPECT_EQ(scored["spend"], solved["spend"]);
}

TEST_F(PlanCommands, BadInputExitsWithTwoAndPrintsNoResult) {
    const std::string bad = fileOf({.budget = -1});
    EXPECT_EQ(runCli({"solve", bad}).messages,
              "\"budget\" is -1, but it must be from 0 to 1e+30.\n");
    const std::vector<std::vector<std::string>> calls{{},
                                                      {"dance"},
                                                      {"solve"},
                                                      {"solve", bad, "--json"},
                                                      {"solve", folder.path("absent")},
                                                      {"solve", folder.path()},
                                                      {"solve", bad, "--method", "magic"}};
    for (const auto& arguments : calls) {
        const ProgramRun run = runCli(arguments);
        EXPECT_EQ(run.status, 2);
        EXPECT_EQ(run.output, "");
        EXPECT_NE(run.messages, "");
    }
}

TEST_F(PlanCommands, AFailedWriteExitsWithOne) {
    const ProgramRun run =
        runCli({"solve", fileOf(pl3()), "--csv", folder.path("absent/plan.csv")});
    EXPECT_EQ(run.status, 1);
    EXPECT_THAT(run.messages, HasSubstr("Cannot write"));
}

}  // namespace
}  // namespace groundswell
