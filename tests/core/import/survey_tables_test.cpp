#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "core/files/scenario_file.h"
#include "core/import/reading/sheet.h"
#include "core/network/people.h"
#include "core/scenario/campaign.h"
#include "tests/core/import/import_outcome.h"
#include "tests/support/archives.h"
#include "tests/support/fixtures.h"

namespace groundswell {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::StartsWith;

std::string countsAfterTheFirstAnswer(const std::string& bytes, const std::string& name = {}) {
    try {
        parseNetwork(bytes, {}, name);
    } catch (const ImportQuestion& question) {
        return countsOf(bytes, question.answers().at(0).choices, name);
    }
    return "no question";
}

TEST(SurveyTables, TheSamplesGiveWhatTheirIndexSays) {
    const std::map<std::string, std::string> refusals{
        {"no-network-export.csv", "not clear which two"},
        {"error-values.xlsx", "Line 5 has the spreadsheet error #SPILL!"},
        {"uncalculated.xlsx", "Line 3 has a formula that was never calculated"}};
    const auto folder = sourcePath("tests/data/tables");
    const auto rows = splitSheet(contentsOf(folder / "index.tsv"), '\t');
    ASSERT_GT(rows.size(), 20);
    for (const SheetRow& row : std::span(rows).subspan(1)) {
        const std::string& name = row.cells[0];
        SCOPED_TRACE(name);
        const std::string bytes = contentsOf(folder / name);
        std::string outcome = countsOf(bytes, {}, name);
        if (row.cells[1] == "refused") {
            EXPECT_THAT(outcome, HasSubstr(refusals.at(name)));
            continue;
        }
        if (row.cells[1] != "counts" && !parseNumber(outcome.substr(0, 1))) {
            outcome = countsAfterTheFirstAnswer(bytes, name);
        }
        EXPECT_THAT(outcome, StartsWith(row.cells.at(2) + ' ' + row.cells.at(3) + ' '));
    }
}

TEST(SurveyTables, AskWhereALeftoverColumnCouldChangeTheMeaning) {
    expectRefusals(
        {{"ego,alter,advice,lunch\na,b,1,0\na,c,0,0\nb,a,0,1\nb,c,1,0\nc,a,0,0\nc,b,0,1\n",
          "--weight lunch"},
         {"from,to,advice_tie,lunch_tie\na,b,1,0\nb,c,0,1\nc,d,1,1\n", "--weight lunch_tie"},
         {"school,from,to\nA,1,2\nA,2,3\nB,1,3\nB,1,2\n", "--within school"},
         {"Person 1,Person 2,Person 3\nAnn,Bob,Cy\nBob,Cy,Di\nAnn,Di,Bob\n", "more than one way"}});
    EXPECT_EQ(
        countsOf("ego,alter,how "
                 "often\na,b,Daily\na,c,Never\nb,a,Never\nb,c,Weekly\nc,a,Never\nc,b,Never\n"),
        "3 2 0");
    EXPECT_EQ(countsOf("year,from,to\n2001,1,2\n2001,2,3\n2002,1,3\n2002,1,2\n"), "3 3 0");
    EXPECT_EQ(countsOf("follower,followee\n1,2\n1,3\n2,3\n2,1\n3,1\n"), "3 3 0");
}

TEST(SurveyTables, ReadTheSameInAnyCaseAndWithAnySpace) {
    EXPECT_EQ(countsOf("YOU,TALK? [ANN],TALK? [BOB],TALK? [CY]\nAnn,,Yes,No\nBob,No,,Yes\n"),
              "3 2 0");
    EXPECT_EQ(countsOf("respondent,asks\nann,bob\u00A0cy\nbob,ann cy\ncy,ann\ndi,ann bob\n"),
              "4 5 0");
}

TEST(SurveyTables, AlwaysSayWhichColumnsWereNotUsed) {
    EXPECT_THAT(notesOf("Date,From,To,Note\n2025-01-01,a,b,x\n"),
                HasSubstr(R"(network: "Date", "Note".)"));
    EXPECT_THAT(notesOf("Handle,Followers,Likes\nann,5,1\nbob,7,2\n"),
                HasSubstr(R"(network: "Likes".)"));
    EXPECT_THAT(notesOf("1 2 1 99\n2 3 1 100\n"), HasSubstr("column 3, column 4."));
    EXPECT_THAT(notesOf(",role,a,b,c\na,boss,0,1,0\nb,cook,1,0,1\nc,cook,0,1,0\n"),
                HasSubstr(R"(network: "role".)"));
}

TEST(SurveyTables, TakeNamesColumnsAndLonersFromASheetOfPeople) {
    const NamedTexts files{{"nodes.csv", "Id,Label,City\n1,Ann,Ely\n2,Bob,Rye\n3,Cy,Ely\n"},
                           {"edges.csv", "Source,Target\n1,2\n"}};
    for (const std::string& bytes : {zipped(files), workbookOf(files)}) {
        const FileNetwork network = parseNetwork(bytes).network;
        EXPECT_EQ(nameOf(network, 2), "Cy");
        EXPECT_EQ(columnNamed(network, "City", {}).at(1), "Rye");
        EXPECT_EQ(idColumnsOf(network).at(0)->name, "Id");
        EXPECT_EQ(countsOf(bytes, {.bareSheet = true}), "2 1 0");
    }
    EXPECT_EQ(countsOf(workbookOf(
                  {{"Staff", "Name,Room\nZed,1\nYan,2\n"}, {"Ties", "Source,Target\n1,2\n"}})),
              "2 1 0");
}

TEST(SurveyTables, MergedCellsApplyToATableOfPeople) {
    const OpenedProject opened =
        openProject(sourcePath("tests/data/faults/merged_city.groundswell"));
    const Audience audience = makeAudience(opened.project.scenario);
    ASSERT_EQ(audience.groups.size(), 2);
    EXPECT_EQ(audience.groups[1].name, "York");
    EXPECT_EQ(audience.groups[1].share, 0.5);

    const ScratchFolder folder;
    saveProject(opened.project, folder.path("again.groundswell"));
    EXPECT_EQ(
        makeAudience(openProject(folder.path("again.groundswell")).project.scenario).groups.size(),
        2);
}

// Each has the degrees that the release found in its file, and which it saved.
TEST(SurveyTables, LeaveTheReleasesScenariosTheirReading) {
    int scenarios = 0;
    for (const auto& entry :
         std::filesystem::directory_iterator(sourcePath("tests/data/earlier-readings"))) {
        SCOPED_TRACE(entry.path());
        const OpenedProject opened = openProject(entry.path());
        const FileNetwork* list = contactListOf(opened.project.scenario.network);
        ASSERT_TRUE(list);
        const auto saved = nlohmann::json::parse(contentsOf(entry.path())).at("network");
        EXPECT_EQ(list->table, (TableNetwork{saved.at("degrees"), saved.at("weights")}));
        EXPECT_THAT(opened.notices, ElementsAre(HasSubstr("that it was saved with")));
        ++scenarios;
    }
    EXPECT_GE(scenarios, 10);
}

}  // namespace
}  // namespace groundswell
