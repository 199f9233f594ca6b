#include "ui/views/compare/comparison.h"

#include <map>

#include <gmock/gmock.h>

#include "core/studies/variable.h"
#include "tests/support/planners_scenario.h"
#include "tests/ui/window_fixture.h"

namespace groundswell {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;
using testing::Key;
using testing::Pair;

class Comparison : public WindowTest {
protected:
    Scenario with(std::initializer_list<const char*> settings) const {
        Scenario scenario = story;
        for (const char* each : settings) applySetting(scenario, each);
        return scenario;
    }

    /// The rows that the table has beyond those of two equal scenarios, as "now | pinned".
    static std::map<std::string, std::string> differences(const Scenario& now,
                                                          const Scenario& pinned) {
        const SharedResult first = std::make_shared<Result>(solve(now, {.range = false}));
        const SharedResult second = std::make_shared<Result>(solve(pinned, {.range = false}));
        const TextTable table = comparisonTable({first, second}, Units::Planner);
        std::map<std::string, std::string> rows;
        for (std::size_t i = comparisonTable({first, first}, Units::Planner).rows.size();
             i < table.rows.size(); ++i) {
            const std::vector<TextCell>& row = table.rows[i];
            rows[row[0].text.toStdString()] = (row[1].text + " | " + row[2].text).toStdString();
        }
        return rows;
    }

    const Scenario story = releasedLaunch();
};

TEST_F(Comparison, ListsOnlyTheFactThatWasChanged) {
    EXPECT_THAT(differences(story, with({"planner.people=1e6"})),
                ElementsAre(Pair("People", "250,000 | 1,000,000")));
    EXPECT_THAT(differences(story, with({"planner.days=84"})), ElementsAre(Key("Campaign length")));
    EXPECT_THAT(differences(story, with({"planner.ad_price=3"})),
                ElementsAre(Pair("Ad price", "$4 | $3")));
    EXPECT_THAT(differences(story, with({"planner.talk_days=deadline"})),
                ElementsAre(Pair("People talk for", "14 days | Until the end")));
    EXPECT_THAT(differences(story, with({"planner.start_date=2027-03-01"})),
                ElementsAre(Pair("Start date", "– | 1 Mar 2027")));
    EXPECT_THAT(differences(story, with({"planner.people=333333", "planner.people=250000"})),
                IsEmpty());
}

TEST_F(Comparison, SeesADifferenceThatTheUsualDigitsHide) {
    const Scenario now = with({"planner.catchiness=0.09"});
    const Scenario pinned = with({"planner.catchiness=0.09001"});
    EXPECT_THAT(differences(now, pinned), ElementsAre(Pair("Catchiness", "9% | 9.001%")));
    EXPECT_EQ(suggestedPinName(pinned, now, Units::Planner), "Catchiness 9.001%");
}

TEST_F(Comparison, ListsTheRulesThatOnlySomeHave) {
    Scenario capped = story;
    capped.rules = {{.lever = LeverKind::Reward, .max = story.display.spend(5000)}};
    Scenario larger = capped;
    applySetting(larger, "planner.people=1e6");
    EXPECT_THAT(differences(capped, larger), ElementsAre(Key("People")));
    EXPECT_THAT(differences(story, capped),
                ElementsAre(Pair(testing::HasSubstr("$5,000"), "– | Yes")));
}

TEST_F(Comparison, SeesTwoTablesOfOneNameAndMean) {
    const Scenario even{.network = TableNetwork{{4, 6, 8}, {1, 1, 1}}};
    const Scenario peaked{.network = TableNetwork{{4, 6, 8}, {1, 2, 1}}};
    EXPECT_THAT(differences(even, peaked), testing::Contains(Key("Network")));
}

}  // namespace
}  // namespace groundswell
