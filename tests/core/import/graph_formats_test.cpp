#include "core/support/encoding.h"
#include "tests/core/import/import_outcome.h"

namespace groundswell {
namespace {

using testing::HasSubstr;

// NOLINTBEGIN(bugprone-suspicious-missing-comma): a long file takes several literals

/// The files hold Ann, Bob and Cy in a row, and Di alone.
void expectPathOfBob(const std::vector<std::string>& files) {
    for (const std::string& file : files) {
        ASSERT_EQ(countsOf(file), "4 2 1") << file;
        EXPECT_EQ(bestConnectedOf(file), "Bob") << file;
    }
}

TEST(GraphFormats, ReadsTheDialectsOfJson) {
    expectPathOfBob(
        {R"({"directed": false, "graph": {"name": "x"}, "nodes": [{"id": "Ann"}, {"id": "Bob"}, {"id": "Cy"}, {"id": "Di"}],
             "links": [{"source": "Ann", "target": "Bob", "key": 0}, {"source": "Cy", "target": "Bob"}]})",
         R"({"edges": [{"from": 7, "to": 8.0}, {"from": "9", "to": 8}], "nodes": [{"id": 7}, {"id": 8, "label": "Bob"}, {"id": 9}, {"id": 3}]})",
         R"({"nodes": [{"name": "Ann"}, {"name": "Bob"}, {"name": "Cy"}, {"name": "Di"}], "links": [{"source": 0, "target": 1}, {"source": 1, "target": 2}]})",
         R"({"nodes": [{"id": 1}, {"id": 2, "name": "Bob"}, {"id": 3}, {"id": 4}], "links": [{"source": 0, "target": 1}, {"source": 1, "target": 2}]})",
         R"({"nodes": ["Ann", "Bob", "Cy", "Di"], "edges": [["Ann", "Bob", 3], ["Bob", "Cy", {"source": "x"}]]})",
         R"({"nodes": [{"id": [0, 0]}, {"id": [0, 1], "name": "Bob"}, {"id": [1, 1]}, {"id": [2, 2]}],
             "links": [{"source": [0, 0], "target": [0, 1]}, {"source": [0, 1], "target": [1, 1]}]})",
         R"({"nodes": [{"id": "Di"}], "links": [{"source": {"id": "Ann", "x": 1}, "target": {"id": "Bob"}}, {"source": "Bob", "target": "Cy"}]})",
         R"({"elements": [{"_id": "e1", "attributes": {"label": "Ann"}}, {"_id": "e2", "attributes": {"label": "Bob"}}, {"_id": "e3"}, {"_id": "e4"}],
             "connections": [{"_id": "c1", "from": "e1", "to": "e2"}, {"from": "e3", "to": "e2"}],
             "maps": [{"elements": [{"_id": "n1"}], "connections": [{"_id": "k"}]}]})",
         R"({"elements": {"nodes": [{"data": {"id": "Di"}}], "edges": [{"data": {"source": "Ann", "target": "Bob"}}, {"data": {"source": "Bob", "target": "Cy"}}]}})",
         R"([{"data": {"id": "Di"}}, {"data": {"source": "Ann", "target": "Bob"}}, {"Source": "Bob", "Target": "Cy"}])",
         R"({"graph": {"nodes": {"a": {}, "b": {"label": "Bob"}, "c": {}, "d": {}}, "edges": [{"source": "a", "target": "b"}, {"source": "b", "target": "c"}]}})"});
    expectRefusals({{R"({"format": 1, "network": {"kind": "poisson"}})", "holds no network"},
                    {"{\"links\": [\n{\"source\": 1}]}", "Line 2 ends a link that has no target"},
                    {"{\n\"links\": [\n{\"source\" 1}]}", "Line 3 is broken"},
                    {std::string(600, '['), "deeper than the limit"}});
}

TEST(GraphFormats, ReadsTheDialectsOfUcinet) {
    expectPathOfBob(
        {"DL\nN=4\nFORMAT = FULLMATRIX DIAGONAL PRESENT\nROW LABELS:\n\"Ann Lee\"\nBob\nCy\nDi\n"
         "COLUMN LABELS:\n\"Ann Lee\"\nBob\nCy\nDi\nDATA:\n0 2.5 0 0\n1 0 1 0\n0 1\n0 0\n0 0 0 "
         "1E38\n",
         "dl n = 4, format = lowerhalf, diagonal = absent\nlabels:\nAnn,Bob,Cy,Di\ndata:\n1\n0 "
         "1\n0 0 0\n",
         "dl n=4 format=upperhalf labels: Ann Bob Cy Di data: 0 1 0 0 0 1 0 0 0 0",
         "dl n=4\nlabels embedded\ndata:\nDi Cy Bob Ann\nAnn 0 0 1 0\nBob 0 1 0 0\nCy 0 0 0 0\nDi "
         "0 0 0 0\n",
         "DL n=4\nformat = edgelist1\nlabels embedded:\ndata:\n\"Ann Lee\" Bob 2\nbob Cy\nCy Di "
         "0\n",
         "dl n=4 format=edgelist1\nlabels:\nAnn,Bob,Cy,Di\ndata:\n1 2\n2 3\n",
         "dl n=4 format=nodelist1\nlabels:\nAnn,Bob,Cy,Di\nlabels embedded\ndata:\nBob Ann "
         "Cy\nDi\n",
         "dl nr=1, nc=3\nrow labels:\nBob\ncol labels:\nAnn Cy Di\ndata:\n1 1 0\n"});
    expectRefusals(
        {{"dl n=2\ndata:\n0 1\n1\n", "cut short"},
         {"dl n=2\ndata:\n0 1\n1 0 1\n", "Line 4 goes beyond"},
         {"dl n=2 format=edgelist1\ndata:\n1 3\n", "Line 3 has \"3\""},
         {"dl n=2 format=edgelist1 labels embedded data:\na b\nb c\n", "one more than the 2"},
         {"dl n=2 format=blockmatrix\ndata:\n", "blockmatrix"},
         {"dl n=99999999999\n", "limit"}});
}

TEST(GraphFormats, GmlIsReadByItsRules) {
    expectPathOfBob(
        {"graph [ node [ id 02 label \"Bob\" ] node [ id 9 ] edge [ source +2 target 1 ] edge [ "
         "source 3 target 2.0 ] ]",
         "graph [ node [ id\n2 label\n\"Bob\" ] node [ size\n5 id 9 ] edge [ kind\nfriend source 1 "
         "target\n2 ] edge [ w\n\"x\" source 2 target 3 ] ]",
         R"(graph [ node [ id 9 label "C:\"] node [ path "D:\" id 2 label "Bob"] edge [ source 1 target 2 ] edge [ source 2 target 3 ] ])"});
    EXPECT_EQ(countsOf(R"(graph [ edge [ source "01" target "1" ] ])"), "2 1 0");
}

TEST(GraphFormats, XmlMayBeginWithACommentAndLosesNoEntity) {
    const std::string links = "<edge source='a' target='b'/><edge source='b' target='c'/>";
    expectPathOfBob(
        {"<!--a/b,c--><!-- <x> -->\n<?xml version='1.0'?><gexf><graph><node id='b' "
         "label='Bob'/><node id='d'/>" +
             links + "</graph></gexf>",
         "<graphml><key id='d0' for='node' attr.name='name'/><graph><node id='b'><data "
         "key='d1'>x</data><data key='d0'>Bob</data></node><node id='d'/>" +
             links + "</graph></graphml>",
         "*Vertices 4\n1 \"Ann Lee\"\n2 Bob 0.1\n*Edges\n1 2\n2 3\n"});
    const std::string entities =
        "<!DOCTYPE gexf SYSTEM 'none.dtd' [<!ENTITY c 'Cy'>]><gexf><node id='Cy' label='&nbsp;'/>"
        "<edge source='Ren&eacute;' target = \"&c;\"/><edge source='Ren&egrave;' "
        "target='&#67;y'/></gexf>";
    EXPECT_EQ(countsOf(entities), "3 2 0");
    EXPECT_THAT(notesOf(entities), HasSubstr("\"Ren&eacute;\", with an entity"));
}

TEST(GraphFormats, OneOfSeveralNetworksIsChosenByNameOrNumber) {
    for (
        const char* file :
        {"graph [ name \"work\" edge [ source 1 target 2 ] ]\ngraph [ edge [ source 1 target 2 ] "
         "edge [ source 2 target 3 ] label \"home\" ]",
         "<graphml><graph id='work'><edge source='a' target='b'/></graph><graph id='home'><edge "
         "source='a' target='b'/><edge source='b' target='c'/></graph></graphml>",
         "*Network work\n*Vertices 2\n*Edges\n1 2\n*Partition p\n*Vertices 2\n1\n1\n*Network "
         "home\n*Vertices 3\n*Edges\n1 2\n2 3\n",
         "DL\nN=3 NM=2\nLEVEL LABELS:\nwork\nhome\nDATA:\n0 1 0\n0 0 0\n0 0 0\n0 1 0\n0 0 1\n0 0 "
         "0\n",
         "dl n=3 nm=2 format=edgelist1\nmatrix labels:\nwork,home\ndata:\n1 2\n!\n1 2\n2 3\n",
         R"({"graphs": [{"id": "work", "edges": [[1, 2]]}, {"edges": [[1, 2], [2, 3]], "label": "home"}]})"}) {
        SCOPED_TRACE(file);
        EXPECT_THAT(countsOf(file),
                    testing::AllOf(HasSubstr("holds 2 networks"), HasSubstr("--sheet home")));
        EXPECT_EQ(countsOf(file, {.sheet = "Home"}), "3 2 0");
        EXPECT_EQ(countsOf(file, {.sheet = "2"}), "3 2 0");
        EXPECT_EQ(parseNetwork(file, {{.sheet = "work"}}).links, 1);
        EXPECT_THAT(countsOf(file, {.sheet = "3"}), HasSubstr("no network \"3\""));
    }
}

// NOLINTEND(bugprone-suspicious-missing-comma)

TEST(Spelling, IsUnicodesComposedForm) {
    EXPECT_EQ(plainSpelling("\u0B95\u0BC6\u0BBE"), "\u0B95\u0BCA");  // Tamil, with no accent.
    EXPECT_EQ(plainSpelling("\u212B"), "\u00C5");                    // The ångström sign.
    EXPECT_EQ(plainSpelling("\u1112\u1161\u11AB"), "\uD55C");
    EXPECT_EQ(plainSpelling("a\u0307\u0323"), "\u1EA1\u0307");
    EXPECT_EQ(plainSpelling("\u0958"), "\u0915\u093C");  // It is excluded from composition.
    std::string mixed = "q";
    std::string below;
    std::string above;
    for (int i = 0; i < 100'000; ++i) {
        mixed += "\u0301\u0316";
        below += "\u0316";
        above += "\u0301";
    }
    EXPECT_TRUE(plainSpelling(mixed) == 'q' + below + above);
}

}  // namespace
}  // namespace groundswell
