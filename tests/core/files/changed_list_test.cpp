#include <sstream>

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "core/files/scenario_file.h"
#include "core/model/plan_bounds.h"
#include "core/planning/solve.h"
#include "core/scenario/frozen_people.h"
#include "tests/support/club.h"
#include "tests/support/dice.h"
#include "tests/support/fixtures.h"

namespace groundswell {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;

/// Every sum and count of a scenario, in money and people.
std::vector<double> typedValues(const Scenario& scenario) {
    const Campaign campaign = makeCampaign(scenario);
    const Display& display = campaign.scenario.display;
    std::vector<double> values{display.money(scenario.budget),
                               display.money(campaign.ambassadorFees())};
    for (const Rule& rule : scenario.rules) values.push_back(display.money(rule.max.value_or(0)));
    if (!scenario.progress) return values;
    const Progress& progress = *scenario.progress;
    values.push_back(display.people(scenario.initialReach));
    values.push_back(display.money(progress.spent.value_or(0)));
    for (const Count& count : progress.observed) values.push_back(display.people(count.share));
    for (const Payout& paid : progress.rewardsPaid) values.push_back(display.money(paid.spend));
    for (std::size_t m = 0; m < campaign.groupCount(); ++m) {
        for (std::size_t step = 0; step < progress.plan.times.size(); ++step) {
            const double ads = progress.plan.levers.channel(0)[m][step];
            values.push_back(display.money(campaign.levers.channel(0).cost[m].at(ads).cost));
            values.push_back(campaign.offer(m, progress.plan.levers.reward()[m][step]));
        }
    }
    return values;
}

class ChangedList : public testing::Test {
protected:
    /// The example town after two weeks, as the first release saved it.
    std::string townUnderWay() {
        for (const std::string name : {"synthetic-town.txt", "synthetic-town-people.csv"}) {
            folder.write(name, contentsOf(sourcePath("resources/examples/" + name)));
        }
        return folder.write("town.groundswell",
                            contentsOf(sourcePath("tests/data/faults/town-under-way.groundswell")));
    }

    std::string savedClub(const std::string& keys, bool started = false) {
        Project project = openProject(writeClub(folder, keys)).project;
        if (started) {
            Progress& progress = project.scenario.progress.emplace(Progress{.until = 0.5});
            const Campaign campaign =
                makeCampaign(openProject(folder.path("club.groundswell")).project.scenario);
            freezePeople(progress, campaign);
            progress.plan.times = {0};
            for (const Lever lever : leversWith(1)) {
                progress.plan.levers[lever].assign(campaign.groupCount(), {0.0005});
            }
            progress.observed = {{0.5, 4.0 / 26}};
            progress.spent = 0.001;
            progress.rewardsPaid = {{0, 0.0002}};
        }
        project.pinned = {project.scenario};
        saveProject(project, folder.path("saved.groundswell"));
        return folder.path("saved.groundswell");
    }

    void remove(const std::string& file, const std::string& name) {
        std::istringstream lines(contentsOf(folder.path(file)));
        std::string kept;
        for (std::string line; std::getline(lines, line);) {
            if (line.find(name) == std::string::npos) kept.append(line).append("\n");
        }
        folder.write(file, kept);
    }

    void add(const std::string& file, int people, const char* line) {
        std::string links = contentsOf(folder.path(file));
        for (int i = 0; i < people; ++i) links += fmt::format(fmt::runtime(line), i);
        folder.write(file, links);
    }

    static void expectSame(const std::vector<double>& typed, const Scenario& scenario) {
        EXPECT_THAT(typedValues(scenario), testing::Pointwise(testing::DoubleNear(1e-8), typed));
    }

    ScratchFolder folder;
    const std::string byTier = R"("groups": {"by": "column", "column": "Tier"},)";
};

TEST_F(ChangedList, ThatGrewKeepsTheSumsOfAReleasedFile) {
    const std::string path = townUnderWay();
    const std::vector<double> typed = typedValues(openProject(path).project.scenario);
    add("synthetic-town.txt", 500, "New {}\tLena Ivydale\n");
    const OpenedProject opened = openProject(path);
    const Scenario& scenario = opened.project.scenario;
    EXPECT_THAT(opened.notices, Contains(AllOf(HasSubstr("had 2,000"), HasSubstr("2,500 now"))));
    EXPECT_NEAR(scenario.display.money(scenario.budget), 900, 1e-9);
    EXPECT_NEAR(scenario.display.people(scenario.progress->observed[1].share), 260, 1e-9);
    expectSame(typed, scenario);

    saveProject(opened.project, path);
    EXPECT_THAT(openProject(path).notices, testing::Not(Contains(HasSubstr("had 2,000"))));
    expectSame(typed, openProject(path).project.scenario);
}

TEST_F(ChangedList, PutsNewPeopleIntoTheirOwnGroupOrSaysWhereTheyWent) {
    const std::string path = townUnderWay();
    const Audience before = makeAudience(openProject(path).project.scenario);
    add("synthetic-town.txt", 50, "New {}\tLena Ivydale\n");
    add("synthetic-town-people.csv", 30, ("New {}," + before.groups[0].name + '\n').c_str());
    const OpenedProject opened = openProject(path);
    EXPECT_NEAR(2050 * makeAudience(opened.project.scenario).groups[0].share,
                2000 * before.groups[0].share + 30, 1e-6);
    EXPECT_THAT(opened.notices,
                Contains(HasSubstr("under \"" + before.groups.back().name + "\": 20 in all")));
}

TEST_F(ChangedList, ThatLostAnAmbassadorNamesThemAndKeepsTheirFee) {
    const std::string path = townUnderWay();
    const std::vector<double> typed = typedValues(openProject(path).project.scenario);
    remove("synthetic-town.txt", "Farah Gorsedale");
    const OpenedProject opened = openProject(path);
    EXPECT_THAT(opened.notices, Contains(HasSubstr(R"(The ambassador "Farah Gorsedale" is not)")));
    expectSame(typed, opened.project.scenario);
    EXPECT_THAT(projectText(opened.project), HasSubstr("Farah Gorsedale"));
    const Result result =
        solve(opened.project.scenario, {.baselines = false, .range = false, .simulate = false});
    EXPECT_EQ(result.campaign->ambassadors.size(), 9U);
}

TEST_F(ChangedList, TellsOfSomeoneRuledOutWhoIsNotOnIt) {
    const OpenedProject opened =
        openProject(writeClub(folder, R"("ambassadors": {"exclude": ["Hanna", "Sol"]},)"));
    EXPECT_THAT(opened.notices, Contains(AllOf(HasSubstr("\"Hanna\""), HasSubstr("\"Hana\""))));
    EXPECT_THAT(opened.project.scenario.ambassadors.exclude, ElementsAre("Hanna", "Sol"));
    EXPECT_EQ(makeCampaign(opened.project.scenario).excluded.size(), 1U);
}

TEST_F(ChangedList, ExcusesAChosenAmbassadorWhoHasLeft) {
    const std::string path = savedClub(R"("ambassadors": {"names": ["Hugo", "Sol"]},)");
    remove("links.csv", "Hugo");
    const OpenedProject opened = openProject(path);
    EXPECT_THAT(opened.notices, Contains(HasSubstr(R"("Hugo" was chosen as an ambassador)")));
    EXPECT_EQ(opened.project.scenario.ambassadors, (Ambassadors{.count = 2, .names = {"Sol"}}));
}

TEST_F(ChangedList, ThatLostAWholeGroupKeepsItsAdMoneyAndTheOtherRules) {
    const std::string path = savedClub(
        R"("groups": {"by": "community", "count": 2}, "word_of_mouth": {"max": [0.5, 0.4]},
           "rules": [{"groups": [2], "max": 0.001}, {"groups": [1], "max": 0.0015}],)",
        true);
    const auto adMoney = [](const Scenario& scenario) {
        const Campaign campaign = makeCampaign(scenario);
        const Moment end = makeModel(campaign)->trace(idlePlan(campaign), {1}).back();
        return scenario.display.money(end.total(&GroupState::adSpend));
    };
    const double before = adMoney(openProject(path).project.scenario);
    for (const char* name : {"Hana", "Hugo"}) remove("links.csv", name);
    const OpenedProject opened = openProject(path);
    const Scenario& scenario = opened.project.scenario;
    EXPECT_THAT(opened.notices, Contains(HasSubstr(R"(group "Community 1" has left)")));
    EXPECT_NEAR(adMoney(scenario), before, 1e-9);
    EXPECT_EQ(scenario.reward().max.at(0), 0.4);
    ASSERT_EQ(scenario.rules.size(), 1U);
    EXPECT_THAT(scenario.rules[0].groups, ElementsAre(0));
    EXPECT_NEAR(scenario.display.money(*scenario.rules[0].max), 0.001 * 250 * 26, 1e-9);
}

TEST_F(ChangedList, WhoseColumnMakesAnotherGroupStillOpens) {
    const std::string path = savedClub(byTier + R"("word_of_mouth": {"max": [0.5, 0.4, 0.3]},)");
    add("people.csv", 1, "007,Tin\n");
    const OpenedProject opened = openProject(path);
    EXPECT_EQ(makeCampaign(opened.project.scenario).groupCount(), 4U);
    EXPECT_THAT(opened.notices, Contains(HasSubstr("no longer makes the groups")));
}

class PropertyOfAList : public ChangedList {};

TEST_F(PropertyOfAList, WhatWasTypedSurvivesAnyChange) {
    for (std::uint64_t seed = 0; seed < seedsToTry(24); ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const std::string groups = dice.chance(0.5) ? byTier : R"("groups": {"count": 2},)";
        const std::string path = savedClub(groups + R"("rules": [{"to": 0.7, "max": 0.0015}],
            "ambassadors": {"names": ["Hugo"], "exclude": ["f3"], "price": 0.001},)",
                                           dice.chance(0.7));
        const std::vector<double> typed = typedValues(openProject(path).project.scenario);
        for (const char* name : {"Hugo", "f3", "f5", "é2", "007"}) {
            if (dice.chance(0.4)) remove("links.csv", name);
        }
        add("links.csv", dice.whole(0, 40), dice.chance(0.5) ? "Sol,n{}\n" : "n{0},m{0}\n");
        const Project project = openProject(path).project;
        expectSame(typed, project.scenario);
        expectSame(typed, project.pinned.at(0));
    }
}

}  // namespace
}  // namespace groundswell
