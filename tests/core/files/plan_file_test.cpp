#include "core/files/plan_file.h"

#include <gmock/gmock.h>

#include "tests/support/archives.h"
#include "tests/support/fixtures.h"
#include "tests/support/random_scenario.h"

namespace groundswell {
namespace {

Plan parseForOneGroup(const std::string& text) {
    return parsePlan(text, makeCampaign({.groups = GroupCount{1}}));
}

TEST(PlanFile, RoundTripsRandomPlansExactly) {
    for (int seed = 0; seed < 100; ++seed) {
        const Campaign campaign = makeCampaign(randomScenario(seed));
        const Plan plan = randomPlan(campaign, seed);
        const DecimalMark mark = seed % 2 == 0 ? DecimalMark::Point : DecimalMark::Comma;
        EXPECT_EQ(parsePlan(csvText(planTable(plan), mark), campaign), plan) << seed;
    }
}

TEST(PlanFile, RoundTripsSteppedPlansExactly) {
    for (int seed = 0; seed < 60; ++seed) {
        const Campaign campaign = makeCampaign(randomRuledScenario(seed));
        const Plan plan = randomPlan(campaign, seed);
        EXPECT_EQ(parsePlan(csvText(planTable(plan)), campaign), plan) << seed;
    }
}

TEST(PlanFile, ReadsStepsThatASpreadsheetRoundedAndRefusesOthersByRow) {
    const Campaign campaign = makeCampaign({.groups = GroupCount{1}, .step = 1.0 / 3});
    const auto withTimes = [&](const std::string& second, const std::string& third) {
        return parsePlan(
            "time,direct_1,word_of_mouth_1\n0,0.1,0\n" + second + ",0,0\n" + third + ",0,0.2\n",
            campaign);
    };
    EXPECT_EQ(withTimes("0.3333", "0.6667").starts, campaign.stepStarts);
    EXPECT_FALSE(withTimes("0.5", "1").isStepped());
    EXPECT_THAT(refusalOf([&] { withTimes("0.6", "0.3"); }), testing::HasSubstr("Row 4"));
    EXPECT_THAT(refusalOf([&] { withTimes("0.6", "7"); }), testing::HasSubstr("duration, 1"));
}

TEST(PlanFile, ReadsWhatSpreadsheetsSave) {
    const std::vector<double> values{0.1, 0.5, 0.05, 0.25, 0, 0};
    for (const char* text : {"\xEF\xBB\xBFtime;direct_1;word_of_mouth_1\r\n0;0,1;0,5\r\n;;\r\n0,5;"
                             "5,00E-02;0,25\r\n1;0;0\r\n;;\r\n",
                             "My plan, v2\n\n\"Word of mouth 1\",note, TIME "
                             ",Direct_1,\n\"0,5\",\"a \"\"b\"\"\",0,10%,\n.25,,0.5,0.05,\n0,,1,0,",
                             "sep=\t\rtime\tdirect_1\tword_of_mouth_1\r# by "
                             "hand\r0\t0.1\t0.5\r0.5\t0.05\t0.25\r1\t0\t0"}) {
        EXPECT_EQ(parseForOneGroup(text).values, values) << text;
    }
}

TEST(PlanFile, ComesFromTheSheetThatHoldsOne) {
    const std::string header = "time,direct_1,word_of_mouth_1\n";
    const std::string first = header + "0,0.1,0.5\n1,0,0\n";
    EXPECT_THAT(parseForOneGroup(workbookOf({{"Notes", "a,b\n"}, {"Plan", first}})).values,
                testing::ElementsAre(0.1, 0.5, 0, 0));

    const std::string two = workbookOf({{"First", first}, {"Second", header + "0,0,0\n1,0.1,0\n"}});
    EXPECT_THAT(refusalOf([&] { parseForOneGroup(two); }), testing::HasSubstr("several tables"));
    EXPECT_THAT(parsePlan(two, makeCampaign({.groups = GroupCount{1}}), "Second").values,
                testing::ElementsAre(0, 0, 0.1, 0));
}

TEST(PlanFile, RefusesByRowAndColumn) {
    const std::string header = "time,direct_1,word_of_mouth_1\n";
    const std::vector<std::pair<std::string, std::string>> cases{
        {"0,0,0\n1,0,0", "No row names the columns"},
        {header + "0,0,0\n\n1,x,0", "Row 4, column 2 (direct_1) is \"x\", but it must be a number"},
        {header + "0,0\n1,0,0", "Row 2, column 3 (word_of_mouth_1) is empty"},
        {header + "0,0.2,0\n1,0,0", "maximum of 0.12"},
        {header + "0,0,-1\n1,0,0", "Row 2, column 3"},
        {header + "0,0,1,0,5\n1,0,0", "Row 2 has a value in column 5"},
        {header + "0,0,0\n0.5,0,0", "Row 3, column 1 (time) is \"0.5\", but a plan ends"},
        {header + "0,0,0\n0.4,0,0\n1,0,0", "would put it at 0.5"},
        {header + "0,0,0", "has 1 rows"},
        {header + "0,\"0,0\n1,0,0", "Row 2 opens a quote"},
        {"time,direct_1\n0,0\n1,0", "no column \"word_of_mouth_1\""},
        {"time,direct_1,direct_2,word_of_mouth_1\n0,0,0,0\n1,0,0,0", "column \"direct_2\""}};
    for (const auto& each : cases) {
        EXPECT_THAT(refusalOf([&] { parseForOneGroup(each.first); }),
                    testing::HasSubstr(each.second));
    }
}

}  // namespace
}  // namespace groundswell
