#include <gmock/gmock.h>

#include "core/import/network_file.h"
#include "core/import/people_table.h"
#include "tests/support/archives.h"
#include "tests/support/fixtures.h"

namespace groundswell {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

std::vector<std::string> allNames(const FileNetwork& network) {
    std::vector<std::string> names;
    for (Person person = 0; person < network.graph->personCount(); ++person) {
        names.push_back(nameOf(network, person));
    }
    return names;
}

/// Each column as "Name: value|value|…", by person.
std::vector<std::string> allColumns(const FileNetwork& network) {
    std::vector<std::string> columns;
    for (const auto& column : columnsOf(network)) {
        std::string& text = columns.emplace_back(column->name + ": ");
        for (Person person = 0; person < network.graph->personCount(); ++person) {
            text.append(person == 0 ? "" : "|").append(column->at(person));
        }
    }
    return columns;
}

FileNetwork networkIn(std::string_view text) {
    return parseNetwork(text).network;
}

FileNetwork joinedTo(std::string_view links, std::string_view table, const std::string& id = {}) {
    const ScratchFolder folder;
    return withPeopleTable(networkIn(links), {folder.write("people", table), id});
}

constexpr auto fourFriends = "from,to\nAnn,Bob\nBob,Cy\nCy,Di\n";

TEST(PeoplesNames, StayText) {
    EXPECT_THAT(allNames(networkIn("from,to\n007,7\n1e5,100000\n=SUM(A1),7\n")),
                ElementsAre("007", "7", "1e5", "100000", "=SUM(A1)"));
}

TEST(PeoplesNames, AreNumbersWhereTheFileHasNone) {
    EXPECT_THAT(allNames(networkIn("*Vertices 3\n2 \"Bob\"\n*Edges\n1 2\n")),
                ElementsAre("1", "Bob", "3"));
}

TEST(PeoplesNames, TellNamesakesApart) {
    const FileNetwork network =
        networkIn(R"gml(graph [ node [ id 1 label "Ann" ] node [ id 2 label "Ann" ]
        node [ id 3 label "Bob" ] node [ id 4 label "Ann (2)x" ] edge [ source 1 target 2 ] ])gml");
    EXPECT_THAT(allNames(network), ElementsAre("Ann (1)", "Ann (2)", "Bob", "Ann (2)x"));
    EXPECT_THAT(peopleNamed(network, {"Bob", "2"}, "key"), ElementsAre(2, 1));
    EXPECT_THAT(allNames(networkIn("*Vertices 3\n1 \"Al\"\n2 \"Al\"\n3 \"Al (2)\"\n*Edges\n1 2\n")),
                ElementsAre("Al", "Al (3)", "Al (2)"));
}

TEST(PeoplesNames, ThatAreNotThereGetTheNearest) {
    const FileNetwork network = networkIn("from,to\nMara Holt,Tobin Vale\nMara Holt,Ann\n");
    EXPECT_THAT(refusalOf([&] {
                    peopleNamed(network, {"Ann", "tobin vael"}, "names");
                }),
                AllOf(HasSubstr("\"names.2\""), HasSubstr("The nearest is \"Tobin Vale\"")));
}

TEST(PeoplesColumns, ComeFromARowForEachPerson) {
    const FileNetwork network = networkIn(
        "Email,Tier,Referred by,City\nann@x.org,Gold,,Ely\nbob@x.org,,ANN@x.org,Rye\n"
        "cy@x.org,Gold,eve@x.org,Ely\ndi@x.org,Silver,bob@x.org,\n");
    EXPECT_THAT(allNames(network),
                ElementsAre("ann@x.org", "bob@x.org", "cy@x.org", "eve@x.org", "di@x.org"));
    EXPECT_THAT(allColumns(network),
                ElementsAre("Tier: Gold||Gold||Silver", "City: Ely|Rye|Ely||"));
}

TEST(PeoplesColumns, ComeFromGraphMl) {
    EXPECT_THAT(allColumns(networkIn(R"(<graphml>
        <key id="d0" for="node" attr.name="tier"><desc>x</desc><default>Basic</default></key>
        <key id="d1" for="edge" attr.name="weight"><default>1</default></key>
        <key id="d2" for="node" attr.name="name"/><key id="d3" for="node" yfiles.type="nodegraphics"/>
        <graph><edge source="b" target="a"><data key="d1">3</data></edge>
        <node id="a"><data key="d0"> R&amp;D </data><data key="d2">Ann</data></node>
        <node id="b"><data key="d3"><Shape>round</Shape></data></node></graph></graphml>)")),
                ElementsAre("tier: Basic|R&D"));
}

TEST(PeoplesColumns, ComeFromGexf) {
    EXPECT_THAT(allColumns(networkIn(R"(<gexf><graph>
        <attributes class="node"><attribute id="0" title="class"><default>1A</default></attribute></attributes>
        <attributes class="edge"><attribute id="0" title="kind"><default>x</default></attribute></attributes>
        <nodes><node id="a"><attvalues><attvalue for="0" value="2B"/></attvalues></node><node id="b"/></nodes>
        <edges><edge source="a" target="b"><attvalues><attvalue for="0" value="y"/></attvalues></edge></edges>
        </graph></gexf>)")),
                ElementsAre("class: 2B|1A"));
}

TEST(PeoplesColumns, ComeFromGml) {
    EXPECT_THAT(allColumns(networkIn(R"(graph [ directed 0
        node [ id 1 value "n" graphics [ x 3 ] ] node [ id 2 Zip 007 ] node [ id 3 value c ]
        edge [ source 1 target 2 value 9 ] ])")),
                ElementsAre("value: n||c", "Zip: |007|"));
}

TEST(TableOfPeople, IsMatchedByNameAndSaysWhoIsLeft) {
    const FileNetwork network = joinedTo(
        fourFriends, "Members, March\n\nTier;Who\nGold;Cy\nSilver; ANN\nIron;Eve\nTin;Cy\n;Bob\n",
        "Who");
    EXPECT_THAT(allColumns(network), ElementsAre("Tier: Silver||Gold|"));
    EXPECT_EQ(columnsOf(network)[0]->values.size(), 2);
    EXPECT_EQ(matchText(network, 5),
              "3 of 4 people matched a row. Without a row: \"Di\". In the table, but not in the "
              "network: \"Eve\". Later rows of the same person were left aside: 1.");
}

TEST(TableOfPeople, KeepsNumbersThatAreWrittenDifferentlyApart) {
    const FileNetwork network = joinedTo("a,b\n007,7\n7,8\n", "id,Tier\n7,x\n08,y\n", "id");
    EXPECT_THAT(allColumns(network), ElementsAre("Tier: |x|"));
}

TEST(TableOfPeople, FindsItsIdColumnWithOrWithoutAHeader) {
    const FileNetwork named = joinedTo("1 2\n2 3\n", "Age,Id\n3,1\n3,2\n1,3\n");
    EXPECT_EQ(named.peopleTable->id, "Id");
    EXPECT_THAT(allColumns(named), ElementsAre("Age: 3|3|1"));
    EXPECT_THAT(allColumns(joinedTo("1 2\n2 3\n", "1 40\n2 40\n3 41\n")),
                ElementsAre("Column 2: 40|40|41"));
}

TEST(TableOfPeople, MayUseIdsWherePeopleHaveLabels) {
    const auto* links =
        R"(graph [ node [ id 1 label "2" ] node [ id 2 label "Bob" ] edge [ source 1 target 2 ] ])";
    EXPECT_THAT(allColumns(joinedTo(links, "id,Tier\n1,a\n2,b\n", "id")), ElementsAre("Tier: a|b"));
}

TEST(TableOfPeople, IsTheSheetOfAWorkbookWithARowForEach) {
    const std::string workbook =
        workbookOf({{"Notes", "Made in March\n"},
                    {"Links", "Name,Knows\nAnn,Bob\nBob,Cy\nCy,Di\nDi,Cy\nCy,Bob\n"},
                    {"Members", "Name,Class\nAnn,7\nBob,8\nCy,7\nDi,\n"}});
    EXPECT_THAT(allColumns(joinedTo(fourFriends, workbook, "Name")), ElementsAre("Class: 7|8|7|"));
}

TEST(TableOfPeople, IsRefusedWithTheCause) {
    const auto refusal = [](const char* table, const char* id) {
        return refusalOf([&] { joinedTo(fourFriends, table, id); });
    };
    EXPECT_THAT(refusal("E-mail,Tier\nAnn,x\n", "Email"), HasSubstr("The nearest is \"E-mail\""));
    EXPECT_THAT(refusal("Name,Tier\nZed,x\n", "Name"),
                AllOf(HasSubstr("\"Zed\""), HasSubstr("\"Ann\"")));
    EXPECT_THAT(refusal("Name,City\nAnn,Ely\nBob,Rye\nCy,Ely\nDi,Rye, Kent\n", "Name"),
                HasSubstr("Line 5 has 3 values"));
    EXPECT_THAT(refusal("\n", "Name"), HasSubstr("empty"));
}

TEST(TableOfPeople, MayBeLongerThanItsSample) {
    constexpr int people = 30'000;
    std::string links = "from,to\n";
    std::string table = "Name,Note,Half\n";
    for (int i = people; i > 0; --i) {
        links += "person" + std::to_string(i) + ",person" + std::to_string(i % people + 1) + '\n';
        table += "person" + std::to_string(i) + ",note " + std::to_string(i) +
                 (i % 2 ? ",odd\n" : ",even\n");
    }
    const FileNetwork network = joinedTo(links, table);
    EXPECT_EQ(matchText(network, 1), "All 30000 people matched a row.");
    const Person person = peopleNamed(network, {"person17"}, "key")[0];
    EXPECT_EQ(columnNamed(network, "Note", "key").at(person), "note 17");
    EXPECT_EQ(columnNamed(network, "Half", "key").at(person), "odd");
}

}  // namespace
}  // namespace groundswell
