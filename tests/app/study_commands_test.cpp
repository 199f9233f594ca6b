#include <sstream>

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "core/files/scenario_file.h"
#include "core/planning/solve.h"
#include "tests/app/program.h"
#include "tests/support/fixtures.h"

namespace groundswell {
namespace {

using nlohmann::json;
using testing::HasSubstr;
using testing::StartsWith;

class StudyCommands : public testing::Test {
protected:
    /// Runs a command on PL3. `options` are separated by spaces.
    ProgramRun run(const std::string& command, const std::string& options) const {
        std::vector arguments{command, folder.write("s.groundswell", projectText({pl3()}))};
        std::istringstream words(options);
        for (std::string word; words >> word;) {
            arguments.push_back(word.ends_with(".csv") ? folder.path(word) : word);
        }
        return runCli(arguments);
    }

    ScratchFolder folder;
};

TEST_F(StudyCommands, SweepPrintsARowForEachStep) {
    const ProgramRun sweep =
        run("sweep", "--vary budget --from 0.00018 --to 0.018 --steps 3 --log --csv a.csv --json");
    ASSERT_EQ(sweep.status, 0);
    EXPECT_EQ(sweep.messages, "");
    const json found = json::parse(sweep.output);
    EXPECT_EQ(found["parameter"], "budget");
    ASSERT_EQ(found["rows"].size(), 3);
    EXPECT_EQ(found["rows"][1]["value"], 0.0018);
    EXPECT_EQ(found["rows"][1]["reach"], json::parse(run("solve", "--json").output)["reach"]);
    const std::string table = contentsOf(folder.path("a.csv"));
    EXPECT_THAT(table, StartsWith("budget,optimal,static,bang_bang,none,"));
    EXPECT_THAT(table, HasSubstr("\n0.0018,0.18856"));
}

TEST_F(StudyCommands, SetChangesNumbersInTheOrderGivenAndOnlyTheEndMustBeValid) {
    const auto reach = [&](const std::string& command, const std::string& options) {
        const json found = json::parse(run(command, options + " --json").output);
        return (found.contains("rows") ? found["rows"][0] : found)["reach"];
    };
    const json doubled = reach("solve", "--set budget=0.0036");
    EXPECT_NE(doubled, reach("solve", ""));
    EXPECT_EQ(reach("solve", "--set planner.budget=1 --set planner.budget=90000"), doubled);
    EXPECT_EQ(
        reach("sweep",
              "--set planner.people=5e4 --vary planner.budget --from 45000 --to 45000 --steps 1"),
        doubled);
    EXPECT_EQ(run("solve", "--set spreader_share=0.9").status, 2);
    EXPECT_EQ(run("solve", "--set spreader_share=0.9 --set word_of_mouth.max=0.1").status, 0);
    const ProgramRun refused = run("tornado", "--set planner.day=3");
    EXPECT_EQ(refused.status, 2);
    EXPECT_THAT(refused.messages, HasSubstr("\"planner.days\""));
}

TEST_F(StudyCommands, SweepMarksAnInvalidPointAndGoesOn) {
    const std::string options = "--vary spreader_share --from 0.5 --to 1 --steps 2 --unchanged";
    const ProgramRun sweep = run("sweep", options + " --json");
    EXPECT_EQ(sweep.status, 0);
    EXPECT_THAT(sweep.messages, HasSubstr("1 of 2"));
    const json rows = json::parse(sweep.output)["rows"];
    EXPECT_EQ(rows[0]["unchanged"]["reach"], rows[0]["reach"]["optimal"]);
    EXPECT_EQ(rows[1]["status"], "invalid");
    EXPECT_TRUE(rows[1]["reach"].is_null());
    EXPECT_THAT(run("sweep", options).output, HasSubstr("invalid: \"word_of_mouth.max\""));
}

TEST_F(StudyCommands, SweepRefusesBadArguments) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"--vary bugdet --from 0 --to 1 --steps 2", "did you mean \"budget\""},
        {"--vary budget --from 0 --to 1 --steps -2", "\"steps\" is -2"},
        {"--vary budget --from 0 --to 1 --steps 2 --log", "above zero"},
        {"--vary budget --from nan --to 1 --steps 2", "finite"},
        {"--vary budget --from -2 --to -1 --steps 2", "\"budget\" is -2"},
        {"--vary budget --from 0 --to 1", "--steps"}};
    for (const auto& each : cases) {
        const ProgramRun sweep = run("sweep", each.first);
        EXPECT_EQ(sweep.status, 2) << each.first;
        EXPECT_EQ(sweep.output, "");
        EXPECT_THAT(sweep.messages, HasSubstr(each.second));
    }
}

TEST_F(StudyCommands, ALeadingZeroDoesNotMakeANumberOctal) {
    const ProgramRun sweep =
        run("sweep", "--vary planner.budget --from 010 --to 0100 --steps 010 --json");
    const json rows = json::parse(sweep.output)["rows"];
    ASSERT_EQ(rows.size(), 10);
    EXPECT_EQ(rows.front()["value"], 10);
    EXPECT_EQ(rows.back()["value"], 100);
}

TEST_F(StudyCommands, EveryNumericOptionRefusesEmptyAndHexadecimalText) {
    const std::vector<std::pair<std::string, std::vector<std::string>>> commands{
        {"sweep", {"--from", "--to", "--steps"}},
        {"map", {"--from-x", "--to-x", "--steps-x", "--from-y", "--to-y", "--steps-y"}},
        {"goal", {"--reach"}},
        {"tornado", {"--change"}},
        {"simulate", {"--runs", "--seed", "--people", "--threads"}}};
    const std::string file = folder.write("s.groundswell", projectText({pl3()}));
    for (const auto& [command, flags] : commands) {
        for (const std::string& flag : flags) {
            for (const std::string text : {"", "0x1"}) {
                const ProgramRun refused = runCli({command, file, flag, text});
                EXPECT_EQ(refused.status, 2) << flag;
                EXPECT_THAT(refused.messages,
                            StartsWith('"' + flag + "\" is " + (text.empty() ? "empty" : text)));
            }
        }
    }
    EXPECT_EQ(run("solve", "--set budget=").status, 2);
    EXPECT_EQ(run("sweep", "--vary budget --from 0 --to 1 --steps 2.5").status, 2);
}

TEST_F(StudyCommands, GoalPrintsTheResultAtTheLeastBudget) {
    const ProgramRun goal = run("goal", "--reach 0.25 --json");
    ASSERT_EQ(goal.status, 0);
    const json found = json::parse(goal.output);
    Scenario scenario = pl3();
    scenario.budget = found["budget"];
    EXPECT_EQ(found["reach"]["optimal"], solve(scenario).reach());
    EXPECT_NEAR(solve(scenario).reach(), 0.25, 1e-7);
    EXPECT_GT(found["static_budget"], found["budget"]);
    EXPECT_THAT(run("goal", "--reach 0.25").output, StartsWith("The least budget"));
}

TEST_F(StudyCommands, GoalForProfitStopsWhereAPersonCostsWhatTheyAreWorth) {
    const ProgramRun goal = run("goal", "--set planner.value=4 --profit --json");
    ASSERT_EQ(goal.status, 0);
    const json found = json::parse(goal.output);
    EXPECT_NEAR(found["marginal_reach"].get<double>() * 4 / 250, 1, 1e-3);
    EXPECT_GT(found["profit"], 0);
    EXPECT_THAT(run("goal", "--set planner.value=4 --profit").output,
                HasSubstr("one more person costs $4.00"));
    EXPECT_THAT(run("goal", "--profit").messages, HasSubstr("planner.value"));
    for (const char* options : {"", "--set planner.value=4 --profit --reach 0.2"}) {
        const ProgramRun refused = run("goal", options);
        EXPECT_EQ(refused.status, 2);
        EXPECT_THAT(refused.messages, HasSubstr("exactly one of"));
    }
}

TEST_F(StudyCommands, GoalOutOfReachNamesTheLimit) {
    const ProgramRun goal = run("goal", "--reach 0.9 --json");
    EXPECT_EQ(goal.status, 1);
    EXPECT_THAT(goal.messages, HasSubstr("The limit that binds is \"direct.max\""));
    EXPECT_EQ(json::parse(goal.output)["status"], "out_of_reach");
    EXPECT_EQ(run("goal", "--reach 25").status, 2);
}

TEST_F(StudyCommands, MapAndTornadoHoldTodaysReach) {
    const std::string axes =
        "--vary-x budget --from-x 0 --to-x 0.0018 --steps-x 2 "
        "--vary-y initial_reach --from-y 0.01 --to-y 0.1 --steps-y 3";
    const json map = json::parse(run("map", axes + " --json --csv m.csv").output);
    ASSERT_EQ(map["rows"].size(), 6);
    EXPECT_EQ(map["rows"][1]["reach"]["optimal"], solve(pl3()).reach());
    EXPECT_THAT(contentsOf(folder.path("m.csv")), HasSubstr("\n0.0018,0.01,0.18856"));
    EXPECT_THAT(run("map", axes).output, HasSubstr("18,857 (+10.5%)"));

    const json tornado = json::parse(run("tornado", "--json --change 0.1 --csv t.csv").output);
    EXPECT_EQ(tornado["reach"], solve(pl3()).reach());
    EXPECT_THAT(contentsOf(folder.path("t.csv")), HasSubstr("\nduration,1,0.9,1.1,"));
    EXPECT_THAT(run("tornado", "--units paper").output, HasSubstr("spreading_rate"));
    EXPECT_THAT(run("tornado", "").output, HasSubstr("$45,000"));
}

}  // namespace
}  // namespace groundswell
