#include "core/studies/people_list.h"

#include <gmock/gmock.h>

#include "core/files/people_file.h"
#include "core/files/scenario_file.h"
#include "core/planning/solve.h"
#include "core/studies/ambassador_gains.h"
#include "tests/support/club.h"

namespace groundswell {
namespace {

using testing::ElementsAre;

Result solvedClub(const std::string& keys) {
    const ScratchFolder folder;
    return solve(openProject(writeClub(folder, keys)).project.scenario, {.baselines = false});
}

std::vector<std::string> firstNames(const PeopleList& list, std::vector<Person> people,
                                    std::size_t count) {
    people.resize(std::min(count, people.size()));
    std::vector<std::string> names(people.size());
    for (std::size_t i = 0; i < names.size(); ++i) names[i] = list.name(people[i]);
    return names;
}

TEST(PeopleList, PutsAmbassadorsFirstAndCanBeSearchedAndSorted) {
    const PeopleList list(solvedClub(R"("ambassadors": {"names": ["007"], "exclude": ["Hana"]},)"));
    const auto first = [&](const PeopleQuery& query, std::size_t count) {
        return firstNames(list, selectPeople(list, query), count);
    };
    const std::vector<Person> everyone = selectPeople(list);
    ASSERT_EQ(everyone.size(), 26);
    EXPECT_EQ(list.name(everyone[0]), "007");
    EXPECT_TRUE(std::is_sorted(everyone.begin() + 1, everyone.end(), [&](Person a, Person b) {
        return list.influence(a) > list.influence(b);
    }));
    EXPECT_THAT(first({.search = " E9"}, 9), ElementsAre("é9"));
    EXPECT_THAT(first({"gold", PeopleField::Name, 0, false}, 9),
                ElementsAre("Hana", "Hugo", "Sol"));
    EXPECT_THAT(first({.sortBy = PeopleField::Name, .descending = false}, 3),
                ElementsAre("007", "=1+1", "é1"));
    EXPECT_THAT(first({.sortBy = PeopleField::RuledOut}, 1), ElementsAre("Hana"));
    EXPECT_EQ(first({.sortBy = PeopleField::Column, .descending = false}, 3)[2], "Sol");
    EXPECT_THAT(first({.search = "nobody"}, 9), ElementsAre());
    EXPECT_THAT(first({"tier=Gold", PeopleField::Name, 0, false}, 9),
                ElementsAre("Hana", "Hugo", "Sol"));
    EXPECT_THAT(first({.search = "Tier=Gol"}, 9), ElementsAre());
}

TEST(PeopleList, JoinsBackToItsSource) {
    using namespace std::chrono;
    const ScratchFolder folder;
    folder.write("c.csv",
                 "Customer ID,Name,Referred by,Spent,Joined,Seen,Postcode\n"
                 "101,Ann,,12.50,2026-03-01,2026-03-02 14:30,01234\n"
                 "102,Bob,101,-3,2026-03-04,2026-03-05T08:00:00,90210\n103,Cy,101,,,,\n");
    const auto path = folder.write(
        "s.groundswell",
        R"({"format": 1, "model": "network", "network": {"kind": "file", "path": "c.csv"}})");
    const PeopleList list(solve(openProject(path).project.scenario, {.baselines = false}));
    const Table table = peopleTable(list, std::array<Person, 2>{0, 1});
    const auto own = [&](std::size_t row) {
        return std::vector(table[row].begin() + 7, table[row].end());
    };
    EXPECT_EQ(own(0), (std::vector<Cell>{"Spent", "Joined", "Seen", "Postcode", "Customer ID"}));
    const year_month_day first = 2026y / March / 1;
    EXPECT_EQ(own(1),
              (std::vector<Cell>{12.5, first, sys_days(first) + 38h + 30min + 0s, "01234", 101.0}));
    EXPECT_EQ(own(2)[0], Cell(-3.0));
    EXPECT_EQ(own(2)[3], Cell("90210"));
    EXPECT_EQ(table[1][3], Cell(std::round(100 * list.influence(0)) / 100));
}

TEST(AmbassadorGains, PreferNewFriendsToManyAndAgreeWithASecondPlan) {
    const Result result = solvedClub(R"("ambassadors": {"count": 1, "price": 0.005},)");
    const PeopleList list(result);
    const AmbassadorGains gains = ambassadorGains(result, 1);
    EXPECT_EQ(gains.signedUp, 1);
    EXPECT_THAT(firstNames(list, gains.picked.people, 9), ElementsAre("Hana", "Sol"));
    EXPECT_THAT(firstNames(list, gains.bestConnected.people, 9), ElementsAre("Hana", "Hugo"));
    EXPECT_GT(gains.picked.gainOfFirst(2), gains.bestConnected.gainOfFirst(2) + 2);

    const double second = solvedClub(R"("ambassadors": {"count": 2, "price": 0.0025},)").reach();
    EXPECT_NEAR(gains.picked.gains[1], 26 * (second - result.reach()), 0.1 * gains.picked.gains[1]);

    EXPECT_EQ(ambassadorGains(result, 100).picked.people.size(), 26);
}

}  // namespace
}  // namespace groundswell
