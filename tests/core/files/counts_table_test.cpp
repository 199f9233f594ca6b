#include "core/files/counts/counts_table.h"

#include <cmath>

#include <gmock/gmock.h>

#include "tests/support/archives.h"
#include "tests/support/fixtures.h"
#include "tests/support/planners_scenario.h"

namespace groundswell {
namespace {

using testing::HasSubstr;

/// Reads for 250,000 people, of whom 1,250 knew, and six weeks from 1 March 2027.
class CountsReading : public testing::Test {
protected:
    using PeopleByDay = std::vector<std::pair<long, long>>;

    CountsReading() { scenario.display.startDate = std::chrono::year(2027) / 3 / 1; }

    PeopleByDay read(const std::string& bytes, const std::vector<std::size_t>& answers = {}) const {
        PeopleByDay counts;
        for (const LogEntry& entry : parseCounts(bytes, scenario, answers).entries) {
            counts.emplace_back(std::lround(scenario.days(entry.to)),
                                std::lround(scenario.display.people(entry.counted.value_or(0))));
        }
        return counts;
    }
    std::string refusal(const std::string& bytes,
                        const std::vector<std::size_t>& answers = {}) const {
        return refusalOf([&] { read(bytes, answers); });
    }

    Scenario scenario = launch();
    const PeopleByDay twoWeeks{{7, 4500}, {14, 9000}};
};

TEST_F(CountsReading, TakesWhatPlannersWrite) {
    for (const char* table : {
             "Day,Reached\n7,4500\n14,9000\n",
             "Week\tTotal so far\r\n1\t4,500\r\n2\t9,000\r\n3\t\r\n",
             "Spring launch, by week\n\nReached;Day\n9.000;14\n4.500;7\n",
             "Day,Reached\nWeek 1,\"4,500\"\nW2,9k\nTotal,9000\n",
             "Day;Reached\n7;4\u202f500\n14;9'000\n",
             "Day;Reached\n7;1,8%\n14;3,600 %\n",
             "Day,Reached (%)\n7,1.8\n14,3.6\n",
             "Day,Share reached\n7,0.018\n14,0.036\n",
             "Date,Reached\n2027-03-07,4500\n2027-03-14 18:30:00,9000\n",
             "Date,Reached\n07/03/2027,4500\n14/03/2027,9000\n",
             "Date,Reached\n3/7/27,4500\n3/14/27 6:30 PM,9000\n",
             "Date,Reached\nSun 7 Mar,4500\n\"March 14th, 2027\",9000\n",
             "Week,Date,Forecast,Ad spend,Reached\n1,7.3.2027,5,3 000.5,4500\n2,14.3.2027,1,2,9000",
             "Week,New people\n1,3250\n2,4500\n",
         }) {
        SCOPED_TRACE(table);
        EXPECT_EQ(refusal(table), "accepted");
        if (refusal(table) == "accepted") {
            EXPECT_EQ(read(table), twoWeeks);
        }
    }
}

TEST_F(CountsReading, AsksWhetherPeopleAreNew) {
    for (const char* table :
         {"Day,Sign-ups\n7,4500\n14,9000", "7\t4,500\n14\t9,000", "Tag;Zahl\n7;4500\n14;9000"}) {
        SCOPED_TRACE(table);
        EXPECT_THROW(read(table), CountsQuestion);
        EXPECT_EQ(read(table, {0}), twoWeeks);
        EXPECT_EQ(read(table, {1}), (PeopleByDay{{7, 5750}, {14, 14'750}}));
    }
}

TEST_F(CountsReading, AddsNewPeopleToTheCountBefore) {
    const std::string third = "Week,New\n3,5000";
    EXPECT_THAT(refusal(third), HasSubstr("none between day 0 and day 21"));
    scenario.progress = Progress{.until = 2, .observed = {{2, 0.036}}};
    EXPECT_EQ(read(third), (PeopleByDay{{21, 14'000}}));
}

TEST_F(CountsReading, AsksOrTellsWhichDateIsMeant) {
    const std::string either = "Date,Reached\n03/04/2027,9000";
    EXPECT_THAT(refusal(either), HasSubstr("Which date is \"03/04/2027\" in row 2?"));
    EXPECT_EQ(read(either, {0})[0].first, 34);
    EXPECT_EQ(read(either, {1})[0].first, 4);
    EXPECT_THAT(parseCounts("Date,Reached\n07/03/2027,9000", scenario).notes,
                testing::ElementsAre(HasSubstr("is read as 2027-03-07")));

    const std::string mondays = "Date,Reached\n2027-03-01,4500\n2027-03-08,9000";
    EXPECT_THROW(read(mondays), CountsQuestion);
    EXPECT_EQ(read(mondays, {1}), twoWeeks);
}

TEST_F(CountsReading, AsksOrTellsWhichNumberIsMeant) {
    const std::string table = "Day;Reached\n14;9.000";
    EXPECT_THAT(parseCounts(table, scenario).notes,
                testing::ElementsAre(HasSubstr("is read as 9,000 people")));
    scenario.initialReach = 1e-5;
    EXPECT_THAT(refusal(table), HasSubstr("Which number is \"9.000\" in row 2?"));
    EXPECT_EQ(read(table, {0})[0].second, 9000);
    EXPECT_EQ(read(table, {1})[0].second, 9);

    const std::string half = "Day,Reached %\n14,0.5";
    EXPECT_EQ(read(half, {0})[0].second, 125'000);
    EXPECT_EQ(read(half, {1})[0].second, 1250);
}

TEST_F(CountsReading, AsksWhetherBareNumbersAreWeeks) {
    EXPECT_THAT(refusal("2\t9000"), HasSubstr("a day or a week"));
    EXPECT_EQ(read("2\t9000", {1}), (PeopleByDay{{14, 9000}}));
}

TEST_F(CountsReading, OffersTheSheetsOfAWorkbook) {
    const std::string book = workbookOf(
        {{"North", "Day,Reached\n7,2000\n"}, {"South", "Day,Reached\n7,4500\n14,9000\n"}});
    EXPECT_THAT(refusal(book), HasSubstr("\"North\", \"South\""));
    EXPECT_EQ(read(book, {1}), twoWeeks);
}

TEST_F(CountsReading, CountsAnAnalyticsExportFromItsOwnFirstDay) {
    EXPECT_EQ(
        read("# Start date: 20270227\nNth day,New users\n0000,5\n0001,6\n0002,100\n0003,200\n"),
        (PeopleByDay{{1, 1350}, {2, 1550}}));
    EXPECT_THAT(refusal("Nth month,New users\n0000,5\n"), HasSubstr("by day or by week"));
}

TEST_F(CountsReading, TakesSourcesThatOftenFallForNewPeopleWhateverTheirNames) {
    EXPECT_EQ(read("Week,Channel,Users\n1,2026 launch,2000\n1,Social,1250\n2,2026 "
                   "launch,1500\n2,Social,1000\n"),
              (PeopleByDay{{7, 4500}, {14, 7000}}));
}

TEST_F(CountsReading, CountsARepeatedAddressOnce) {
    EXPECT_EQ(read("Email,Signed up\na@x.org,2027-03-01\nb@x.org,2027-03-03\nA@x.org,2027-03-03\n"),
              (PeopleByDay{{1, 1251}, {3, 1252}}));
    EXPECT_THAT(refusal("Date,New\n2027-03-01,5\n2027-03-01,6\n"), HasSubstr("another count"));
}

TEST_F(CountsReading, AsksWhetherTotalsIncludeEarlierCustomers) {
    scenario.display.outcome = {"order", "orders"};
    EXPECT_THAT(refusal("Day,Orders so far\n7,4500\n"), HasSubstr("include the 1,250"));
    EXPECT_EQ(read("Day,Orders so far\n7,4500\n", {1}), (PeopleByDay{{7, 5750}}));
    EXPECT_EQ(read("Day,Orders so far\n7,400\n"), (PeopleByDay{{7, 1650}}));
}

TEST_F(CountsReading, GivesEachChannelItsCountAndItsSpend) {
    scenario = mealKits();
    for (const char* table : {"Week,New from social,New from mail,New by referral,New "
                              "organic,Social ads spend,Direct mail spend,Referral payouts\n"
                              "1,100,40,10,5,\"$4,000\",2500.50,400\n",
                              "Week,Channel,New orders,Cost\n1,Paid social,100,4000\n1,Direct "
                              "mail,40,2500.50\n1,Referrals,10,400\n1,Organic social,5,\n"}) {
        SCOPED_TRACE(table);
        const LogEntry entry = parseCounts(table, scenario).entries.at(0);
        SourceCounts brought;
        SourceCounts spent;
        for (const LeverFigure& each : entry.brought) {
            brought.set(each.lever, std::round(scenario.display.people(each.value.value_or(0))));
        }
        for (const LeverFigure& each : entry.channelSpends) {
            spent.set(each.lever,
                      std::round(2 * scenario.display.money(each.value.value_or(0))) / 2);
        }
        EXPECT_NEAR(scenario.display.people(entry.counted.value_or(0)), 2155, 1e-6);
        EXPECT_EQ(brought, (SourceCounts{{100, {}, 40}, 10}));
        EXPECT_EQ(spent, (SourceCounts{{4000, {}, 2500.5}}));
        EXPECT_NEAR(scenario.display.money(entry.rewardSpend.value_or(0)), 400, 1e-6);
        EXPECT_EQ(entry.from, 0);
    }
}

TEST_F(CountsReading, NamesWhatItCannotRead) {
    EXPECT_THAT(refusal("Day,Reached\n7,4,500"), HasSubstr("Row 2 has 3 cells"));
    EXPECT_THAT(refusal("Day,Reached\n7,4500\n14,9OOO"), HasSubstr("Row 3: \"9OOO\""));
    EXPECT_THAT(refusal("7,45O0\n14,9000"), HasSubstr("Row 1: \"45O0\""));
    EXPECT_THAT(refusal("Day;Reached\n7;1,8\n14;3.6"), HasSubstr("Row 3"));
    EXPECT_THAT(refusal("Day,Reached\n7,4500\n,9000"), HasSubstr("has no day"));
    EXPECT_THAT(refusal("Date,Reached\n2027-02-30,4500"), HasSubstr("is not a date"));
    EXPECT_THAT(refusal("4,500\n9,600"), HasSubstr("may be one number"));
    EXPECT_THAT(refusal("4500\n9000"), HasSubstr("two columns"));
    scenario.display.startDate.reset();
    EXPECT_THAT(refusal("Date,Reached\n2027-03-07,4500"), HasSubstr("no start date"));
}

}  // namespace
}  // namespace groundswell
