#include "core/files/calendar_files.h"

#include <cmath>

#include <gmock/gmock.h>

#include "core/import/small_table.h"
#include "core/planning/solve.h"
#include "core/support/input_error.h"
#include "tests/support/fixtures.h"
#include "tests/support/planners_scenario.h"

namespace groundswell {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;

double sumAboveTotal(const Table& table, std::size_t column) {
    double sum = 0;
    for (std::size_t row = 1; row + 1 < table.size(); ++row) {
        sum += std::get<double>(table[row][column]);
    }
    return sum;
}

TEST(CalendarTable, KeepsItsFirstColumnsAndAddsUpToItsLastRow) {
    const Result result = solve(pl3());
    const Calendar calendar = makeCalendar(*result.campaign, result.plan(), Period::Week);
    const Table table = calendarTable(calendar, *result.campaign, Units::Planner);
    ASSERT_EQ(table.size(), 1 + 3 + 5 * 3 * 3 + 1);
    EXPECT_EQ(std::vector(table[0].begin(), table[0].begin() + 8),
              (std::vector<Cell>{"From day", "To day", "Group", "Contacts", "Source", "Money ($)",
                                 "People", "Money if every referral were paid ($)"}));
    EXPECT_THAT(
        std::vector(table[4].begin(), table[4].begin() + 5),
        ElementsAre(Cell(1.0), Cell(7.0), Cell(1.0), Cell("13 to 15"), Cell("Advertising")));
    EXPECT_EQ(table.back()[5], Cell(45'000.0));
    EXPECT_NEAR(sumAboveTotal(table, 5), 45'000, 1e-6);

    const Table paper = calendarTable(calendar, *result.campaign, Units::Paper);
    EXPECT_EQ(paper.back()[1], Cell(1.0));
    for (std::size_t column = 5; column < 8; ++column) {
        EXPECT_NEAR(sumAboveTotal(paper, column), std::get<double>(paper.back()[column]), 1e-14);
    }
}

TEST(CalendarWorkbook, HasARowForEachStepWithItsDates) {
    Scenario scenario = launch();
    scenario.display.startDate = 2027y / 3 / 1;
    const Result result = solve(scenario);
    const Calendar calendar = makeCalendar(*result.campaign, result.plan(), Period::Week);
    const Table table = calendarWorkbook(calendar, *result.campaign, Units::Planner)[0].table;
    ASSERT_EQ(table.size(), 1 + 6 + 1);
    EXPECT_EQ(table[2][0], Cell(2027y / 3 / 8));
    EXPECT_EQ(table[2][1], Cell(2027y / 3 / 14));
    ASSERT_EQ(table[0][9], Cell("Spend ($)"));
    EXPECT_NEAR(sumAboveTotal(table, 9), 20'000, 1e-6);
    EXPECT_EQ(table[6].back(), Cell(std::round(250'000 * result.reach())));
}

TEST(Workbook, ReadsBackWithTextAsTextAndDatesAsDates) {
    const ScratchFolder folder;
    const Table table{{"Name", "When", "Sum"},
                      {"=1+1", 2027y / 3 / 1, 1234.5},
                      {"007 <é>", 1850y / 1 / 2, -0.25}};
    writeWorkbook(folder.path("a.xlsx"), {{"First", table, {{}, {}, NumberFormat::Money}}});
    const auto rows = readSmallTable(contentsOf(folder.path("a.xlsx")), "First");
    ASSERT_EQ(rows.size(), 3);
    EXPECT_THAT(rows[1].cells, ElementsAre("=1+1", "2027-03-01", "1234.5"));
    EXPECT_THAT(rows[2].cells, ElementsAre("007 <é>", "1850-01-02", "-0.25"));
}

TEST(Workbook, AFailureLeavesTheOldFile) {
    const ScratchFolder folder;
    const std::string path = folder.write("a.xlsx", "old");
    const std::string tooLongForACell(40'000, 'x');
    EXPECT_THROW(writeWorkbook(path, {{"First", {{tooLongForACell}}}}), NoResult);
    EXPECT_EQ(contentsOf(path), "old");
    EXPECT_THROW(writeWorkbook(folder.path("absent/a.xlsx"), {{"First", {{"a"}}}}), NoResult);
}

}  // namespace
}  // namespace groundswell
