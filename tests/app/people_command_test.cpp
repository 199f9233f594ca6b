#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "tests/app/program.h"
#include "tests/support/club.h"

namespace groundswell {
namespace {

using testing::HasSubstr;

TEST(PeopleCommand, ListsEveryoneAndKeepsNamesAsText) {
    const ScratchFolder folder;
    const std::string club = writeClub(folder, R"("groups": {"by": "column", "column": "Tier"},
        "ambassadors": {"names": ["007"], "exclude": ["Hana"]},)");
    const ProgramRun run = runCli({"people", club, "--set", "ambassadors.count=2", "--json",
                                   "--csv", folder.path("p.csv"), "--xlsx", folder.path("p.xlsx")});
    ASSERT_EQ(run.status, 0) << run.messages;
    nlohmann::json people = nlohmann::json::parse(run.output)["people"];
    ASSERT_EQ(people.size(), 26);
    EXPECT_GT(people[0]["influence"], 5);
    people[0].erase("influence");
    EXPECT_EQ(people[0], nlohmann::json::parse(R"({"name": "Hugo", "group": 1, "contacts": 12,
        "chance": 1, "ambassador": true})"));
    EXPECT_EQ(people[1]["name"], "007");
    EXPECT_EQ(people[2]["ambassador"], false);

    const std::string csv = contentsOf(folder.path("p.csv"));
    EXPECT_THAT(csv,
                HasSubstr("name,group,contacts,influence,chance,ambassador,group_name,Tier,Who\n"));
    EXPECT_THAT(csv, HasSubstr("\n'=1+1,3,1,"));
    // Read back as a table of people, the workbook has every name as it was.
    std::string again = contentsOf(club);
    again.replace(again.find("people.csv"), 10, "p.xlsx").replace(again.find("Who"), 3, "name");
    EXPECT_THAT(runCli({"people", folder.write("again.json", again)}).output,
                HasSubstr("All 26 people matched"));
}

TEST(PeopleCommand, SaysWhatAnotherModelLacks) {
    const ProgramRun run = runCli({"people", sourcePath("tests/data/smooth-town.groundswell")});
    EXPECT_EQ(run.status, 2);
    EXPECT_THAT(run.messages, HasSubstr(R"("model" to be "network")"));
}

TEST(PeopleCommand, SolveReportsSimulatedNumbersUnlessToldNotTo) {
    const ScratchFolder folder;
    const std::string club = writeClub(folder, R"("ambassadors": {"count": 1},)");
    const auto jsonOf = [](const std::vector<std::string>& arguments) {
        return nlohmann::json::parse(runCli(arguments).output);
    };
    const nlohmann::json simulated =
        jsonOf({"solve", club, "--json", "--csv", folder.path("p.csv")});
    EXPECT_EQ(simulated["ambassadors"], nlohmann::json::array({"Hana"}));
    EXPECT_NE(simulated["forecast"]["reach"], simulated["reach"]["optimal"]);
    EXPECT_LT(simulated["simulation"]["low"], simulated["simulation"]["high"]);
    const double reach = simulated["reach"]["optimal"];
    EXPECT_NEAR(jsonOf({"evaluate", club, folder.path("p.csv"), "--json"})["reach"], reach,
                0.01 * reach);
    const double none = simulated["reach"]["none"];
    EXPECT_LT(none, reach / 2);

    const nlohmann::json estimate = jsonOf({"solve", club, "--json", "--no-simulation"});
    EXPECT_FALSE(estimate.contains("simulation"));
    EXPECT_NEAR(estimate["reach"]["optimal"], simulated["forecast"]["reach"], 1e-3);
    EXPECT_THAT(runCli({"solve", club, "--no-simulation"}).output, HasSubstr("estimates"));
}

}  // namespace
}  // namespace groundswell
