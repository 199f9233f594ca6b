#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "core/files/scenario_file.h"
#include "core/scenario/money_text.h"
#include "tests/app/program.h"
#include "tests/support/fixtures.h"
#include "tests/support/planners_scenario.h"

namespace groundswell {
namespace {

using nlohmann::json;
using testing::HasSubstr;

/// A week in, with a value, a cap that binds and a rule that does not.
Scenario launchUnderWay() {
    Scenario scenario = launch();
    scenario.value = {4};
    scenario.display.startDate = std::chrono::year(2027) / 3 / 1;
    scenario.rules = {{.from = 1, .each = 1, .max = 0.014}, {.lever = LeverKind::Ads, .max = 1}};
    scenario.progress = {.until = 1,
                         .plan = {{0}, adsAndRewards({{0}, {0}, {0.01}}, {{0.5}, {0.5}, {0.5}})},
                         .observed = {{1, 0.012}}};
    return scenario;
}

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

TEST_F(PlanCommands, SolveReportsProfitRulesRangeAndFitInBothForms) {
    const std::string scenario = fileOf(launchUnderWay());
    const json result = json::parse(runCli({"solve", scenario, "--json"}).output);
    for (const char* key :
         {"/profit", "/reach/without_rules", "/rules/0/spend/4", "/range/low", "/range/high",
          "/range/runs_out", "/fit/spreading_rate", "/fit/direct", "/planner/people",
          "/planner/days", "/planner/budget", "/planner/spend", "/planner/reached/none"}) {
        EXPECT_TRUE(result.at(json::json_pointer(key)).is_number()) << key;
    }
    EXPECT_EQ(result["plan"]["stepped"], true);
    const auto people = [](const json& share) { return countText(250'000 * share.get<double>()); };
    const std::string summary = runCli({"solve", scenario}).output;
    for (const std::string& part : std::vector<std::string>{
             "The plan reaches " + people(result["reach"]["optimal"]) + " of 250,000 people",
             "profit of $" + countText(result["planner"]["profit"]),
             "from " + people(result["range"]["low"]) + " to " + people(result["range"]["high"]),
             "the plan would reach " + people(result["reach"]["without_rules"]),
             "the money runs out", "times as catchy", "2027-03-08 to 2027-03-14"}) {
        EXPECT_THAT(summary, HasSubstr(part));
    }
    EXPECT_THAT(summary, testing::ContainsRegex("At most .3,500[^\n]* yes\n2 [^\n]* no\n"));
}

TEST_F(PlanCommands, CalendarAgreesWithSolve) {
    const std::string scenario = fileOf(launchUnderWay());
    const json solved = json::parse(runCli({"solve", scenario, "--json"}).output);
    const ProgramRun run = runCli({"calendar", scenario, "--json", "--csv", folder.path("c.csv"),
                                   "--xlsx", folder.path("c.xlsx")});
    ASSERT_EQ(run.status, 0);
    const json rows = json::parse(run.output)["rows"];
    ASSERT_EQ(rows.size(), 6);
    double spend = 0;
    for (std::size_t step = 0; step < rows.size(); ++step) {
        EXPECT_EQ(rows[step]["from_day"], 7 * step);
        EXPECT_EQ(rows[step]["to_day"], 7 * step + 7);
        EXPECT_EQ(rows[step]["done"], step == 0);
        EXPECT_DOUBLE_EQ(rows[step]["groups"][2]["reward"].get<double>(),
                         2 * solved["plan"]["word_of_mouth"][2][step].get<double>());
        for (const json& group : rows[step]["groups"]) {
            spend += group["ad_spend"].get<double>() + group["reward_spend"].get<double>();
        }
    }
    EXPECT_NEAR(spend, solved["planner"]["spend"].get<double>(), 1e-6);
    EXPECT_NEAR(rows[5]["reached"].get<double>(),
                solved["planner"]["reached"]["optimal"].get<double>(), 1e-6);
    EXPECT_EQ(rows[5]["last_date"], "2027-04-11");
    EXPECT_THAT(contentsOf(folder.path("c.csv")), HasSubstr(",2027-04-05,2027-04-11,"));
    EXPECT_THAT(contentsOf(folder.path("c.xlsx")), testing::StartsWith("PK"));
}

TEST_F(PlanCommands, CalendarOfASmoothPlanSaysThatItsOffersAreMeans) {
    const std::string summary = runCli({"calendar", fileOf(pl3()), "--by", "day"}).output;
    EXPECT_THAT(summary, HasSubstr("\nDay 30 "));
    EXPECT_THAT(summary, HasSubstr("each reward is its mean"));
}

TEST_F(PlanCommands, AnExportedPlanScoresTheSame) {
    for (const Scenario& each : {pl2(), launchUnderWay()}) {
        const std::string scenario = fileOf(each);
        const json solved = json::parse(
            runCli({"solve", scenario, "--json", "--csv", folder.path("plan.csv")}).output);
        const json scored =
            json::parse(runCli({"evaluate", scenario, folder.path("plan.csv"), "--json"}).output);
        EXPECT_EQ(scored["reach"], solved["reach"]["optimal"]);
        EXPECT_EQ(scored["spend"], solved["spend"]);
    }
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
    EXPECT_EQ(runCli({"calendar", fileOf(pl3()), "--xlsx", folder.path("absent/c.xlsx")}).status,
              1);
}

}  // namespace
}  // namespace groundswell
