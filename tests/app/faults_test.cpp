#include <cstdlib>
#include <filesystem>

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>
#include <sys/wait.h>

#include "core/files/scenario_file.h"
#include "core/import/network_file.h"
#include "tests/app/program.h"
#include "tests/support/fixtures.h"

namespace groundswell {
namespace {

using testing::HasSubstr;

std::string fault(const std::string& name) {
    return sourcePath("tests/data/faults/" + name).string();
}

TEST(Faults, AStiffScenarioIsSolved) {
    const ProgramRun run = runCli({"solve", fault("stall.json"), "--json"});
    EXPECT_EQ(run.status, 0);
    EXPECT_THAT(run.output, HasSubstr("\"converged\""));
}

TEST(Faults, APlanTooLargeForThePublishedMethodIsRefused) {
    const ProgramRun run =
        runCli({"solve", fault("patient-overflow.json"), "--method", "published", "--patient"});
    EXPECT_EQ(run.status, 1);
    EXPECT_THAT(run.messages, HasSubstr("22500 values"));
}

TEST(Faults, ControlCharactersDoNotReachTheTerminal) {
    const ProgramRun run = runCli({"solve", fault("control-char.json")});
    EXPECT_EQ(run.status, 0);
    EXPECT_EQ(run.output.find_first_of("\001\013\033"), std::string::npos);
}

TEST(Faults, CsvOnStandardOutputIsAddedToALog) {
    const ScratchFolder folder;
    const std::string log = folder.write("log", "earlier\n");
    const std::string solve = "'" GROUNDSWELL_BIN_DIR "/groundswell-cli' solve '" +
                              fault("spanish.groundswell") + "' --json --csv ";
    ASSERT_EQ(std::system((solve + "/dev/stdout >>'" + log + "'").c_str()), 0);
    EXPECT_THAT(contentsOf(log),
                testing::AllOf(testing::StartsWith("earlier\ntime,"), HasSubstr("\"reach\"")));
    ASSERT_EQ(std::system((solve + "/dev/fd/1 >'" + log + "'").c_str()), 0);
    EXPECT_THAT(contentsOf(log),
                testing::AllOf(testing::StartsWith("time,"), HasSubstr("\"reach\"")));
}

TEST(Faults, RunningOutOfMemoryGetsASentence) {
    const ScratchFolder folder;
    const std::string command =
        "ulimit -v 300000; '" GROUNDSWELL_BIN_DIR "/groundswell-cli' simulate '" +
        fault("spanish.groundswell") + "' --people 3000000 2>'" + folder.path("err") + "'";
    EXPECT_EQ(WEXITSTATUS(std::system(command.c_str())), 1);
    EXPECT_THAT(contentsOf(folder.path("err")), HasSubstr("not enough memory"));
}

TEST(Faults, WorkGoesOnWhereNoThreadCanBeStarted) {
    // A thread's stack is as large as the limit on stacks, so none fits.
    const std::string command = "ulimit -s 2000000 && ulimit -v 1000000 && '" GROUNDSWELL_BIN_DIR
                                "/groundswell-cli' simulate '" +
                                fault("spanish.groundswell") +
                                "' --people 2000 --runs 8 --threads 4 >/dev/null";
    EXPECT_EQ(std::system(command.c_str()), 0);
}

TEST(Faults, AScenarioKeepsItsNetworkThroughALink) {
    const ScratchFolder folder;
    std::filesystem::create_directories(folder.path("real"));
    std::filesystem::create_directories(folder.path("desk/top"));
    const std::string network = folder.write("real/links.txt", "a b\nb c\nc d\n");
    const std::string real = folder.write(
        "real/plan.json",
        R"({"format": 1, "network": {"kind": "file", "path": "links.txt"}, "groups": {"count": 1}})");
    const std::string link = folder.path("desk/top/plan.json");
    std::filesystem::create_symlink(real, link);
    const auto networkOf = [](const std::string& path) {
        const auto file = std::get<FileNetwork>(openProject(path).project.scenario.network);
        return file.missing ? "missing"
                            : std::filesystem::path(file.path).parent_path().filename().string();
    };
    EXPECT_EQ(networkOf(link), "real");
    saveProject(openProject(link).project, link);
    EXPECT_EQ(networkOf(real), "real");
    std::filesystem::rename(network, folder.path("desk/top/links.txt"));
    EXPECT_EQ(networkOf(link), "top");
}

TEST(Faults, AScenarioKeepsANetworkWhoseNameIsNotUtf8) {
    const ScratchFolder folder;
    const std::string links = folder.write("caf\xe9.txt", "a b\nb c\nc d\n");
    saveProject({{.network = importNetwork(links, {}).network}}, folder.path("plan.json"));
    const Project opened = openProject(folder.path("plan.json")).project;
    EXPECT_EQ(std::get<FileNetwork>(opened.scenario.network).path, links);
}

TEST(Faults, BackslashesThatPassForEscapesAreNamed) {
    EXPECT_THAT(
        refusalOf([] {
            parseProject(
                R"({"format": 1, "network": {"kind": "file", "path": "C:\new\friends.csv"}})");
        }),
        HasSubstr("single backslash"));
}

TEST(Faults, TheWindowKeepsNamesThatAreNotUtf8) {
    if (!GROUNDSWELL_HAS_WINDOW) GTEST_SKIP() << "The window was not built.";
    const ScratchFolder folder;
    const std::string scenario =
        folder.write("caf\xe9.json", contentsOf(fault("control-char.json")));
    const std::string picture = folder.path("th\xe9.svg");
    EXPECT_EQ(runProgram("groundswell", {scenario, "--export", picture}).status, 0);
    EXPECT_THAT(contentsOf(picture), HasSubstr("</svg>"));
}

TEST(Faults, SolveSimulateAndEvaluateAgreeOnATrackedList) {
    const ScratchFolder folder;
    const std::string scenario = fault("tracked-list/s.groundswell");
    const std::string plan = folder.path("plan.csv");
    const auto jsonOf = [](const ProgramRun& run) { return nlohmann::json::parse(run.output); };
    const double solved =
        jsonOf(runCli({"solve", scenario, "--json", "--csv", plan}))["reach"]["optimal"];
    const auto evaluated = jsonOf(runCli({"evaluate", scenario, plan, "--json"}));
    EXPECT_NEAR(evaluated["reach"].get<double>(), solved, 0.005 * solved);
    const auto simulated = jsonOf(runCli({"simulate", scenario, "--runs", "40000", "--json"}));
    EXPECT_NEAR(simulated["reach"]["mean"].get<double>(), solved, 0.01 * solved);
}

TEST(Faults, AWorkbookThatCouldNotBeDraftedWholeIsNotSaved) {
    const ScratchFolder folder;
    const std::string command =
        "ulimit -f 200; '" GROUNDSWELL_BIN_DIR "/groundswell-cli' people '" +
        sourcePath("resources/examples/synthetic-town.groundswell").string() + "' --xlsx '" +
        folder.path("people.xlsx") + "' >/dev/null 2>'" + folder.path("err") + "'";
    EXPECT_EQ(WEXITSTATUS(std::system(command.c_str())), 1);
    EXPECT_THAT(contentsOf(folder.path("err")), HasSubstr("Cannot write"));
    EXPECT_FALSE(std::filesystem::exists(folder.path("people.xlsx")));
}

TEST(Faults, ANameThatXmlForbidsLeavesAWorkbookReadable) {
    const ScratchFolder folder;
    const std::string book = folder.path("people.xlsx");
    ASSERT_EQ(runCli({"people", fault("w_ffff.groundswell"), "--xlsx", book}).status, 0);
    const ImportedNetwork read =
        importNetwork(book, {{.columns = {"1", "3"}, .layout = TableLayout::Counts}});
    EXPECT_FALSE(read.network.table.degrees.empty());
}

}  // namespace
}  // namespace groundswell
