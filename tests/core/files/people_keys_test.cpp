#include <cmath>

#include <gmock/gmock.h>

#include "core/files/missing_files.h"
#include "core/files/people_file.h"
#include "core/planning/solve.h"
#include "core/scenario/frozen_people.h"
#include "core/scenario/people_edits.h"
#include "core/scenario/people_inputs.h"
#include "tests/support/club.h"

namespace groundswell {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

class PeopleKeys : public testing::Test {
protected:
    Project club(const std::string& keys) { return openProject(writeClub(folder, keys)).project; }

    /// Each as "name: people".
    static std::vector<std::string> groupsOf(const Scenario& scenario) {
        const Audience audience = makeAudience(scenario);
        std::vector<std::string> groups;
        for (const Group& group : audience.groups) {
            const double people = group.share * static_cast<double>(audience.groupOfPerson.size());
            groups.push_back(group.name + ": " + std::to_string(std::lround(people)));
        }
        return groups;
    }

    ScratchFolder folder;
    const std::string byTier = R"("groups": {"by": "column", "column": "Tier"},)";
};

TEST_F(PeopleKeys, MakeGroupsOfEachKind) {
    EXPECT_THAT(groupsOf(club(byTier).scenario),
                ElementsAre("Gold: 3", "Silver: 12", "No Tier: 11"));
    EXPECT_THAT(groupsOf(club(R"("groups": {"by": "influence", "count": 2},)").scenario),
                ElementsAre("Least influential: 13", "Most influential: 13"));
    EXPECT_THAT(groupsOf(club(R"("groups": {"by": "community", "count": 2},)").scenario),
                ElementsAre("Community 1: 14", "Everyone else: 12"));
}

TEST_F(PeopleKeys, AreSavedAndSayWhoDidNotMatch) {
    const Project project =
        club(byTier + R"("ambassadors": {"count": 2, "names": ["007"], "exclude": ["Sol"]},)");
    saveProject(project, folder.path("again.groundswell"));
    const OpenedProject again = openProject(folder.path("again.groundswell"));
    EXPECT_EQ(projectText(again.project), projectText(project));
    EXPECT_THAT(again.project.scenario.ambassadors.names, ElementsAre("007"));
    EXPECT_THAT(again.notices,
                testing::Contains(AllOf(HasSubstr("15 of 26 people"), HasSubstr("\"Zed\""))));
}

TEST_F(PeopleKeys, AreRefusedWithTheNearestMatch) {
    const auto refusal = [&](const char* keys) { return refusalOf([&] { club(keys); }); };
    EXPECT_THAT(refusal(R"("groups": {"by": "column", "column": "tiers"},)"),
                HasSubstr("\"Tier\""));
    EXPECT_THAT(refusal(R"("ambassadors": {"names": ["Hanna"]},)"), HasSubstr("\"Hana\""));
    EXPECT_THAT(refusal(R"("ambassadors": {"names": ["Sol"], "exclude": ["Sol"]},)"),
                HasSubstr("only once"));
    EXPECT_THAT(refusal(R"("ambassadors": {"count": 27},)"), HasSubstr("only 26 people"));
    EXPECT_THAT(refusal(R"("ambassadors": {"count": 2, "price": 1},)"), HasSubstr("\"budget\""));
}

TEST_F(PeopleKeys, KeepAStartedCampaignsPeopleWhenTheFilesChange) {
    Project project = club(byTier + R"("ambassadors": {"count": 1},)");
    Progress progress;
    freezePeople(progress, *solve(project.scenario, {.baselines = false}).campaign);
    project.scenario.progress = progress;
    saveProject(project, folder.path("started.groundswell"));

    std::string links = contentsOf(folder.path("links.csv"));
    for (int i = 0; i < 30; ++i) links.append("Newt,n").append(std::to_string(i)).append("\n");
    folder.write("links.csv", links);
    folder.write("people.csv", "Who,Tier\nHana,Tin\n");
    const Scenario later = openProject(folder.path("started.groundswell")).project.scenario;
    EXPECT_THAT(groupsOf(later), ElementsAre("Gold: 3", "Silver: 12", "No Tier: 42"));
    const PeopleList list(solve(later, {.baselines = false}));
    EXPECT_EQ(list.name(list.campaign().ambassadors.at(0)), "Hana");
}

TEST_F(PeopleKeys, OutlastAFileThatHasMoved) {
    Project project = club(byTier + R"("ambassadors": {"names": ["Sol"]},)");
    project.pinned = {project.scenario};
    saveProject(project, folder.path("saved.groundswell"));
    const ScratchFolder elsewhere;
    for (const char* name : {"links.csv", "people.csv"}) {
        std::filesystem::rename(folder.path(name), elsewhere.path(name));
    }
    const Project lacking = openProject(folder.path("saved.groundswell")).project;
    EXPECT_EQ(projectText(lacking), projectText(project));
    EXPECT_EQ(missingFileOf(lacking.scenario), folder.path("links.csv"));
    EXPECT_THROW(makeCampaign(lacking.scenario), MissingFile);
    EXPECT_THAT(refusalOf([&] { withFileFound(lacking, elsewhere.write("x.csv", "a,b\nb,c\n")); }),
                HasSubstr("No row is about anyone"));

    const Project found = withFileFound(lacking, elsewhere.path("links.csv")).project;
    EXPECT_EQ(missingFileOf(found.scenario), std::nullopt);
    EXPECT_EQ(groupsOf(found.pinned.at(0)), groupsOf(project.scenario));
}

TEST_F(PeopleKeys, FollowTicksAndAChangeOfModel) {
    Scenario scenario = club(byTier).scenario;
    const Person sol = peopleNamed(*contactListOf(scenario.network), {"Sol"}, "")[0];
    setStanding(scenario, std::array{sol}, Standing::Chosen);
    EXPECT_EQ(scenario.ambassadors, (Ambassadors{.count = 1, .names = {"Sol"}}));
    setStanding(scenario, std::array{sol}, Standing::RuledOut);
    EXPECT_EQ(scenario.ambassadors, (Ambassadors{.exclude = {"Sol"}}));
    scenario.ambassadors.count = 3;
    setStanding(scenario, std::array{sol}, Standing::Chosen);
    EXPECT_EQ(scenario.ambassadors, (Ambassadors{.count = 3, .names = {"Sol"}}));

    changeModel(scenario, ModelKind::EdgeBased);
    EXPECT_TRUE(makeCampaign(scenario).audience.byContacts);
    groupPeopleBy(scenario, GroupsByCommunity{});
    EXPECT_FALSE(makeCampaign(scenario).audience.ordered);
}

}  // namespace
}  // namespace groundswell
