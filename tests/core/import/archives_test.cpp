#include "tests/support/archives.h"

#include "core/import/small_table.h"
#include "tests/core/import/import_outcome.h"
#include "tests/support/fixtures.h"
#include "tests/support/network_text.h"

namespace groundswell {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

constexpr const char* triangle = "From,To\nAnn,Bob\nBob,Cy\nCy,Ann\n";
constexpr const char* onePair = "From,To\nAnn,Bob\n";
constexpr const char* peopleOnly = "Name,Email\nAnn,a@x.org\nBob,b@x.org\n";

std::vector<std::string> firstRowOf(const std::string& cells, const std::string& strings = {},
                                    bool from1904 = false) {
    return readSmallTable(workbookOfXml({{"One", "<row>" + cells + "</row>"}}, strings, from1904))
        .at(0)
        .cells;
}

TEST(Workbook, RealOnesGiveTheirCounts) {
    const auto folder = sourcePath("../shared/workbooks");
    if (!std::filesystem::exists(folder)) {
        GTEST_SKIP() << "The real workbooks are not in " << folder;
    }
    EXPECT_THAT(countsOf(contentsOf(folder / "nodexl-abcd.xlsx")), testing::StartsWith("76 105 "));
    // Gephi's own test expects A-B, A-D and D-B, besides two self-loops.
    EXPECT_EQ(countsOf(contentsOf(folder / "gephi-matrix.xlsx")), "5 3 2");
}

TEST(Workbook, GivesDatesAsIsoTextAndNumbersAsTheyWereTyped) {
    EXPECT_THAT(
        firstRowOf("<c s='1'><v>46447</v></c><c s='2'><v>46447.604166666664</v></c>"
                   "<c s='3'><v>0.5</v></c><c s='4'><v>46447</v></c><c s='1'><v>59</v></c>"
                   "<c t='d'><v>2027-03-01T00:00:00Z</v></c><c s='1' t='str'><v>soon</v></c>"),
        ElementsAre("2027-03-01", "2027-03-01 14:30:00", "12:00:00", "46447", "1900-02-28",
                    "2027-03-01", "soon"));
    EXPECT_THAT(firstRowOf("<c s='1'><v>44985</v></c>", {}, true), ElementsAre("2027-03-01"));
    EXPECT_THAT(
        firstRowOf(
            "<c><v>0.30000000000000004</v></c><c><v>1.2345678901E+11</v></c><c><v>7.0</v></c>"
            "<c><v>1294031234567890123</v></c><c><v>1.2940312345678899E+18</v></c><c "
            "t='b'><v>1</v></c>"),
        ElementsAre("0.3", "123456789010", "7", "1294031234567890123", "1.29403123456789E+18",
                    "TRUE"));
}

TEST(Workbook, GivesTextAsItIsShown) {
    EXPECT_THAT(firstRowOf("<c t='s'><v>0</v></c><c r='C1' t='s'><v>1</v></c><c "
                           "t='inlineStr'><is><t>\"a\", b</t></is></c>"
                           "<c t='str'><f>A1</f><v>x</v></c><c><f>1+1</f></c>",
                           "<si><r><t>#Ann "
                           "</t></r><r><t>Lee</t></r><rPh><t>an</t></rPh></"
                           "si><si><t>a_x0009_b_x005F_x0009_</t></si>"),
                ElementsAre("#Ann Lee", "", "a\tb_x0009_", "\"a\", b", "x", uncalculatedCell));
    EXPECT_EQ(countsOf(workbookOf({{"One", "Name,Friends\nAnn,\"Bob\nCy\"\nBob,Cy\n"}})), "3 3 0");
    EXPECT_EQ(countsOf(workbookOf({{"One", "\n,Who knows whom\n\n,,a,b,c\n,a,,1,\n,b,,,1\n,c\n"}})),
              "3 2 0");
    EXPECT_THAT(countsOf(workbookOf({{"One", "degree,count\n1,\"x\ny\"\n"}})), HasSubstr("Line 2"));
    EXPECT_THAT(countsOf(workbookOf({{"One", "\n\ndegree,count\n\n1,5\n2,x\n"}})),
                HasSubstr("Line 6"));
}

TEST(Workbook, TakesTheSheetThatHoldsLinksOrAsks) {
    const std::string one = workbookOf({{"Notes", "Read me\n"},
                                        {"People", peopleOnly},
                                        {"Empty", ""},
                                        {"Ties", triangle},
                                        {".Old", onePair}});
    EXPECT_EQ(countsOf(one), "3 3 0");
    EXPECT_THAT(notesOf(one), HasSubstr("read from \"Ties\""));
    EXPECT_EQ(countsOf(one, {.sheet = ".old"}), "2 1 0");
    EXPECT_THAT(countsOf(one, {.sheet = "2"}),
                HasSubstr("In \"People\": This is a list of people"));
    EXPECT_THAT(countsOf(one, {.sheet = "6"}),
                AllOf(HasSubstr("no sheet \"6\""), HasSubstr("--sheet Ties")));

    const std::string two =
        workbookOf({{"People", peopleOnly}, {"Last year", onePair}, {"1", triangle}});
    EXPECT_THAT(countsOf(two), AllOf(HasSubstr("--sheet \"Last year\""), HasSubstr("--sheet 1"),
                                     Not(HasSubstr("People"))));
    EXPECT_EQ(countsOf(two, {.sheet = "1"}), "3 3 0");
    EXPECT_THAT(countsOf(triangle, {.sheet = "Ties"}), HasSubstr("holds one network"));
}

TEST(Zip, TakesTheFileThatHoldsTheNetworkOrAsks) {
    const std::string one = zipped({{"data/", ""},
                                    {"__MACOSX/._e.csv", "x"},
                                    {"README.txt", "from to\nthe authors\n"},
                                    {"data/nodes.csv", peopleOnly},
                                    {"logo.png", std::string("\x89PNG\0", 5)},
                                    {"data/e.csv.gz", gzipped(triangle)}});
    EXPECT_EQ(countsOf(one), "3 3 0");
    const std::string two =
        zipped({{"a/x.csv", onePair}, {"book.xlsx", workbookOf({{"Ties", triangle}})}});
    EXPECT_THAT(countsOf(two), HasSubstr("--sheet book.xlsx/Ties"));
    EXPECT_EQ(countsOf(two, {.sheet = "x.csv"}), "2 1 0");
    EXPECT_EQ(countsOf(two, {.sheet = "Ties"}), "3 3 0");
    EXPECT_EQ(countsOf(zipped({{"n.net", "*Vertices 2\n*Vertices 5\n"}}), {.sheet = "2"}), "5 0 5");
    EXPECT_EQ(countsOf(zipped({{"n.sif", "a pp b c\n"}})), "3 2 0");
}

TEST(Zip, RefusesWhatIsDamagedOrSwells) {
    const std::string whole = zipped({{"n.csv", triangle}});
    std::string altered = whole;
    altered[40] ^= 1;
    std::string rows;
    for (int row = 0; row < 40'000; ++row) rows += "<row><c t='s'><v>0</v></c></row>";
    expectRefusals(
        {{whole.substr(0, whole.size() - 9), "damaged or cut short"},
         {altered, "damaged"},
         {zipped({}), "empty"},
         {zipped({{"mimetype", "ods"}, {"content.xml", "<a/>"}}), "save it as CSV or .xlsx"},
         {zipped({{"inner.zip", whole}}), "inside another archive"},
         {workbookOfXml({{"One", "<row><c t='s'><v>3</v></c></row>"}}), "text that is missing"},
         {workbookOfXml({{"One", "<row><c r='ZZZZ1'/></row>"}}), "out of place"},
         {workbookOfXml({{"One", "<row>"}}), "broken XML"},
         {workbookOfXml({{"One", rows}}, "<si><t>" + std::string(100'000, 'a') + "</t></si>"),
          "swells"}});
}

TEST(Gzip, BytesAfterItsEndEarnANote) {
    EXPECT_EQ(countsOf(gzipped(triangle) + "junk"), "3 3 0");
    EXPECT_THAT(notesOf(gzipped(triangle) + "junk"), HasSubstr("after the end of its gzip data"));
    EXPECT_EQ(notesOf(gzipped(triangle) + std::string(9, '\0')), notesOf(triangle));
}

TEST(SmallTable, ComesFromTextOrFromAWorkbook) {
    const std::string text = "Day,Reached\n\n7,1200\n";
    for (const std::string& bytes :
         {text, asUtf16("Day\tReached\r\n\r\n7\t1200", false), gzipped(text),
          workbookOf({{"Empty", ""}, {"Counts", text}})}) {
        const std::vector<SheetRow> rows = readSmallTable(bytes);
        ASSERT_EQ(rows.size(), 2);
        EXPECT_EQ(rows[1].number, 3);
        EXPECT_THAT(rows[1].cells, ElementsAre("7", "1200"));
    }
    EXPECT_TRUE(readSmallTable("").empty());

    const std::string book = workbookOf({{"Notes", "Hello\n"}, {"Counts", "Title\n" + text}});
    EXPECT_THAT(refusalOf([&] { readSmallTable(book); }), HasSubstr(R"("Notes", "Counts")"));
    EXPECT_EQ(readSmallTable(book, "counts").size(), 3);
    EXPECT_EQ(
        readSmallTable(book, {}, [](const SheetRow& row) { return row.cells[0] == "Day"; }).size(),
        2);
    EXPECT_THAT(refusalOf([&] { readSmallTable(text, "Counts"); }), HasSubstr("not a workbook"));
}

}  // namespace
}  // namespace groundswell
