#include "core/import/network_file.h"

#include <gmock/gmock.h>

#include "core/files/scenario_file.h"
#include "core/import/degree_table.h"
#include "core/import/reading/sheet.h"
#include "core/planning/solve.h"
#include "core/support/cancellation.h"
#include "core/support/encoding.h"
#include "core/support/text.h"
#include "tests/core/import/import_outcome.h"
#include "tests/support/archives.h"
#include "tests/support/fixtures.h"
#include "tests/support/network_text.h"

namespace groundswell {
namespace {

namespace fs = std::filesystem;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

/// Checks each file that the folder's index lists, against as many counts as it gives.
void expectIndexedCounts(const fs::path& folder, const std::function<void(FileNetwork)>& then) {
    const auto rows = splitSheet(contentsOf(folder / "index.tsv"), '\t');
    ASSERT_GT(rows.size(), 5);
    for (std::size_t row = 1; row < rows.size(); ++row) {
        SCOPED_TRACE(rows[row].cells[0]);
        const ImportedNetwork found = importNetwork(folder / rows[row].cells[0]);
        const std::map<std::string, double> counts{{"nodes", *found.people},
                                                   {"edges", *found.links},
                                                   {"isolated", *found.isolated},
                                                   {"isolated_nodes", *found.isolated},
                                                   {"self_loops_dropped", found.selfLoops},
                                                   {"duplicates_merged", found.duplicates},
                                                   {"max_degree", found.maxDegree}};
        for (std::size_t i = 1; i < rows[0].cells.size() && counts.contains(rows[0].cells[i]);
             ++i) {
            EXPECT_EQ(numberText(counts.at(rows[0].cells[i])), rows[row].cells[i])
                << rows[0].cells[i];
        }
        for (const ImportNote& note : found.notes) {
            EXPECT_THAT(note.text,
                        testing::AnyOf(HasSubstr("not used"), HasSubstr("no more weight")));
        }
        then(found.network);
    }
}

TEST(NetworkFile, AwkwardFilesGiveTheirCounts) {
    expectIndexedCounts(sourcePath("tests/data/awkward-files"), [](const FileNetwork&) {});
}

TEST(NetworkFile, RealNetworksGiveTheirCountsAndAPlan) {
    const fs::path folder = sourcePath("../shared/networks");
    if (!fs::exists(folder)) GTEST_SKIP() << "The real networks are not in " << folder;
    expectIndexedCounts(folder, [](const FileNetwork& network) {
        for (const ModelKind model : {ModelKind::EdgeBased, ModelKind::MeanField}) {
            const Result result = solve({.network = network, .model = model});
            EXPECT_EQ(result.status, Status::Converged);
            EXPECT_GE(result.reach(Strategy::Optimal), result.reach(Strategy::Static));
        }
    });
}

// NOLINTBEGIN(bugprone-suspicious-missing-comma): a long file takes several literals

// Every file here holds a triangle with a tail: four people and four links.
TEST(NetworkFile, FindsTheSeparator) {
    expectCounts(
        "4 4 0",
        {"a,b\nb,c\nc,a\nc,d",
         "a|b\nb|c\nc|a\nc|d\n",
         "a ; b\nb ; c\nc ; a\nc ; d\n",
         "  1   2\n  2   3 \n  3   1\n  3  10\n",
         "1\t2\n2 3\n3\t1\n3 \t 4\n",
         "1 2\t5\n2 3\t6\n3 1\t7\n3 4\t8\n",
         "1 2 0,5\n2 3 1,5\n3 1 2,5\n3 4 0,1\n",
         "a b 0,5\nb c 1,5\nc a 2,5\nc d 0,1\n",
         "a;b;0,5\nb;c;1,5\nc;a;2,5\nc;d;0,1\n",
         "a,b,x;y\nb,c,x;z\nc,a,y;z\nc,d,x;y\n",
         "a,\tb\nb,\tc\nc,\ta\nc,\td\n",
         "A, a;B, b\nB, b;C, c\nC, c;A, a\nC, c;D, d\n",
         "A, a\tB, b\nB, b\tC, c\nC, c\tA, a\nC, c\tD, d\n",
         "A a,B b\nB b,C c\nC c,A a\nC c,D d\n",
         "\"A, a\" \"B, b\"\n\"B, b\" c\nc \"A, a\"\nc d\n",
         "a,\"b;b\"\n\"b;b\",\"c;c\"\na,\"c;c\"\nd,\"c;c\"\n",
         "sep=:\na:b\nb:c\nc:a\nc:d\n",
         "a b {'w': 1, 'k': 'x'}\nb c {}\nc a {'w': 2, 'k': 'y'}\nc d {'w': 3, 'k': 'z'}\n",
         "a,b,{'w': 1, 'k': 2}\nb,c,{}\nc,a,{'w': 2}\nc,d,{}\n",
         "a,b\r\r\nb,c\r\r\nc,a\r\r\nc,d\r\r\n\x1A",
         "```csv\na,b\nb,c\nc,a\nc,d\n```\n"});
}

TEST(NetworkFile, FindsTheHeaderAndTheColumns) {
    const std::string words = "\nAnn,Bob\nBob,Cy\nCy,Ann\nCy,Di\n";
    const std::string numbers = "\n1,2\n2,3\n3,1\n3,4\n";
    for (const std::string header :
         {"SOURCE,Target", "from,to", "Person A,Person B", "node1,node2", "V1,V2", "u,v", "0,1",
          "employee,manager", "Von,Nach", ":START_ID,:END_ID", "source_id,target_id", "name,friend",
          "My friends\n\nsrc,dst", "Friends, 2024\nfrom,to", "My friends,\n,\nsource,target",
          "Made by:,Zed\nDate:,2024-01-31\n\nsource,target", "# a \"remark\n// another\n% more"}) {
        expectCounts("4 4 0", {header + words});
    }
    for (const std::string header :
         {"wer,wen", "a,b", "Some title\nwer,wen", "Friends, all\nwer,wen", "id_1,id_2"}) {
        expectCounts("4 4 0", {header + numbers});
    }
    expectCounts(
        "4 4 0",
        {"user1,user2\nuser2,user3\nuser3,user1\nuser3,user4\n",
         "u,v\nv,w\nw,u\nw,x\n",
         "Links from Ann to Bob\n1 2\n2 3\n3 1\n3 4\n",
         "4\n1 2\n2 3\n3 1\n3 4\n",
         "Weight,Target,Id,Source\n9,a,0,b\n9,b,1,c\n9,c,2,a\n9,c,3,d\n",
         "#,Source,Target\n7,1,2\n8,2,3\n9,3,1\n10,3,4\n",
         "# weight source target\n7 1 2\n8 2 3\n9 3 1\n10 3 4\n",
         ",0,1\n0,1,2\n1,2,3\n2,3,1\n3,3,4\n",
         ",p,q\n0,11,12\n1,12,13\n2,13,11\n3,13,14\n",
         "0,a,b\n1,b,c\n2,c,a\n3,c,d\n",
         ",a,b\n,b,c\n,c,a\n,c,d\n",
         "\"from\" \"to\"\n\"1\" 5 6\n\"2\" 6 7\n\"4\" 7 5\n\"9\" 7 8\n",
         "\"\",\"V1\",\"V2\"\n\"1\",5,6\n\"2\",6,7\n\"3\",7,5\n\"4\",7,8\n",
         "0.5,1,2\n1.5,2,3\n2,3,1\n1,3,4\n",
         "2024-01-31,a,b\n2024-02-01,b,c\n2024-02-01,c,a\n2024-02-02,c,d\n",
         "1385982020 1 2 A B\n1385982040 2 3 B A\n1385982040 3 1 A A\n1385982060 3 4 A B\n",
         "wer,wen,wann\na,b,2020\nb,c,2021\nc,a,2020\nc,d,2022\n",
         "a pp b\nb pd c\nc pp a\nc pp d\n",
         "from,to\n-,-\n1,2\n2,3\n3,1\n3,4\n",
         "port,src_ip,dst_ip\nx,a,b\ny,b,c\nz,c,a\nx,c,d\n",
         "%%MatrixMarket matrix coordinate pattern\n% 4 4 4\n1 2\n2 3\n3 1\n3 4\n",
         "1 -> 2\n2 -> 3\n3 -> 1\n3 -> 4\n",
         "1 2\n2 3 0.5\n3 1 # a remark\n3 4 7\n",
         "from,to\na,b\nb,c\nfrom,to\nc,a\nc,d\n",
         "source,target\n1,2.0\n2,3.0\n3,1.0\n3,4.0\n4,\n",
         "from,to,weight\na,b,1\nb,c,1\nc,a,1\nc,d,1\nTotal,,4\n,,\n",
         "from,to,note\na,b,\"two\nlines, \"\"quoted\"\"\"\nb,c,\nc,a,\"C:\\\"\nc,d,5\" disk\n",
         "#a,#b\n#b,#c\n# a remark\n#c,#a\n#c,#d\n",
         "<a@x.org>,<b@x.org>\n<b@x.org>,c\nc,<a@x.org>\nc,d\n",
         "Zo\u00EB A,b\nb,c\nc,Zoe\u0308\u00A0A\nc,d\n",
         "Zo\u00EB,b\nb,c\nc,Zo\xEB\nc,d\n",
         "% sym unweighted\n% 4 4 4\n1 2\n2 3 1 99\n3 1\n3 4\n",
         "#w.py\n# GMT Mon Jan  1 00:00:00 2024\n# \n0 1 2\n1 2\n2 3\n3\n"});
    EXPECT_EQ(countsOf("% bip unweighted\n1 1\n1 2\n2 1\n"), "4 3 0");
    EXPECT_EQ(countsOf("user1,user2\nuser3,user4\n"), "4 2 0");
    EXPECT_EQ(countsOf("source,target\n1,1.0\nNA,null\nann,Ann\nzed,\n"), "5 2 1");
    EXPECT_EQ(countsOf("a b {'weight': 1}\nc d {'weight': 2}\n"), "4 2 0");
    EXPECT_EQ(countsOf("A a,B b\nB b\nC c\n", {}, "people.adjlist.gz"), "3 1 1");
    EXPECT_EQ(countsOf("a pp b c\nd\n", {}, "cell.sif"), "4 2 1");
    EXPECT_THAT(countsOf("# 0\n1 0.5\n2 1.5\n", {}, "net.lgl"), HasSubstr("begins LGL"));
}

// Every file here holds a path of three people, and one person alone.
TEST(NetworkFile, ReadsMatrices) {
    expectCounts(
        "4 2 1",
        {",0,1,2,3\n0,0.0,1.0,0.0,0.0\n1,1.0,0.0,2.5,0.0\n2,0.0,2.5,0.0,0.0\n3,0.0,0.0,0.0,0.0\n",
         "Who knows whom\n\nName,a,b,c,d\nc,0,1,0,0\na,0,1,0,0\nd,0,0,0,0\nb,0,0,0,0\n",
         "\"a\" \"b\" \"c\" \"d\"\n\"a\" 0 1 0 0\n\"b\" 1 0 1 0\n\"c\" 0 1 0 0\n\"d\" 0 0 0 0\n",
         "\"\",\"V1\",\"V2\",\"V3\",\"V4\"\n\"1\",0,1,0,0\n\"2\",1,0,1,0\n\"3\",0,1,0,0\n\"4\",0,0,"
         "0,0\n",
         ",A.a,B.b,C.c,D.d\nA a,0,1,0,0\nB b,1,0,1,0\nC c,0,1,0,0\nD d,0,0,0,0\n",
         ";a;b;c;d\na;;0,5;;\nb;;;x;\nc;;;;\nd;;;;\n",
         "\ta\tb\tc\td\na\t0\nb\t1\t0\nc\t0\t1\t0\nd\t0\t0\t0\t0\n",
         "c,b,a,d,\n0,1,0,0,a\n1,0,1,0,b\n0,1,0,0,c\n0,0,0,0,d\n",
         ",Team,Team,Team,Team\n,a,b,c,d\na,0,1,0,0\nb,1,0,1,0\nc,0,1,0,0\nd,0,0,0,0\n",
         ",role,a,b,c,d,Total\na,boss,0,1,0,0,1\nb,cook,1,0,1,0,2\nc,cook,0,1,0,0,1\nd,cook,0,0,0,"
         "0,0\nTotal,all,1,2,1,0,4\n",
         "a,b,c,d\n0,1,0,0\n1,0,1,0\n0,1,0,0\n0,0,0,0\n",
         "0,1,2,3\n0,1,0,0\n1,0,1,0\n0,1,0,0\n0,0,0,0\n", "0 1 0 0\n1 0 1 0\n0 1 0 0\n0 0 0 0\n",
         "a,0,1,0,0\nb,1,0,1,0\nc,0,1,0,0\nd,0,0,0,0\n",
         ",a,b,c,d,\na,0,1,0,0,\nb,1,0,1,0,\nc,0,1,0,0,\nd,0,0,0,0,\n,,,,,\n"});
    EXPECT_EQ(countsOf("1 2 3\n2 3 1\n3 1 2\n"), "3 3 0");
}

TEST(NetworkFile, TakesNoLabelsFromASymmetricMatrix) {
    EXPECT_EQ(countsOf("0 1 1 1 0\n1 0 1 0 0\n1 1 0 0 0\n1 0 0 0 0\n0 0 0 0 0\n"), "5 4 1");
    EXPECT_EQ(countsOf("0 .5 1.5 2 3\n.5 0 1 0 0\n1.5 1 0 0 0\n2 0 0 0 0\n3 0 0 0 0\n"), "5 5 0");
    EXPECT_EQ(countsOf("0 1 2 3 4\n1 0 1 0 0\n2 1 0 1 0\n3 0 1 0 0\n4 0 0 0 0\n"), "4 2 1");
    EXPECT_EQ(countsOf("7 0 3 0 0\n8 3 0 2 0\n5 0 2 0 0\n6 0 0 0 0\n"), "4 2 1");
}

TEST(NetworkFile, AsksWhetherAColumnThatCountsTheRowsHoldsPeople) {
    const auto rows = [](const auto& rest) {
        std::string text;
        for (int row = 0; row < 12; ++row) text += std::to_string(row) + ',' + rest(row) + '\n';
        return text;
    };
    const auto pair = [](int a, int b) { return std::to_string(a) + ',' + std::to_string(b); };
    const std::string indexed = rows([&](int row) { return pair(row / 2, row / 2 + 1 + row % 2); });
    EXPECT_THAT(countsOf(indexed),
                testing::AllOf(HasSubstr("--columns 1,2"), HasSubstr("--columns 2,3")));
    EXPECT_EQ(countsOf(indexed, {.columns = {"2", "3"}}), "8 12 0");
    // A path with weights, and a tree with ratings.
    EXPECT_EQ(countsOf(rows([&](int row) { return pair(row + 1, 12 - row); })), "13 12 0");
    EXPECT_EQ(countsOf(rows([&](int row) { return pair(12 + row / 2, row % 5); })), "18 12 0");
}

TEST(NetworkFile, ReadsTheDialectsOfGraphFormats) {
    expectCounts(
        "4 2 1",
        {"%%MatrixMarket matrix coordinate real general\n%\n\n4 4 3\n1 2 1.5\n2 1 1\n2 3 -1e0\n",
         "%MatrixMarket MATRIX Coordinate Pattern Symmetric\n4 4 2\n2 1\n3 2\n",
         "4 4 2\n2 1\n3 2\n",
         "%%MatrixMarket matrix array real symmetric\n4 4\n0\n1\n0\n0\n0\n1\n0\n0\n0\n0\n",
         "%%MatrixMarket matrix array integer skew-symmetric\n4 4\n1\n0\n0\n1\n0\n0\n",
         "% by hand\n*Network x\n*vertices 4\n1 \"a \"b\" 0.1 0.2\n*Arcs :1 \"likes\"\n1 2 1 c "
         "Red\n*EDGES\n2 3\n",
         "*Vertices 4\n*Edgeslist\n2 1 3\n4\n",
         "*Vertices 4\n0 a\n1 b\n2 c\n3 d\n*Edges\n0 1\n1 2\n",
         "*Vertices 4\n*Matrix\n0 1 0 0\n1 0 1 0\n0 1\n0 0\n0 0 0 0\n",
         "*Vertices 4 1\n*Matrix\n1 1 0\n",
         "*Vertices 4\n*Edges\n1 2\n2 3\n*Partition p\n*Vertices 4\n1\n1\n9\n9\n",
         "graph[node[id 1]node[id 9 label\"]\"]edge[source 1 target 2]edge[target 2 source 3]]",
         "Creator \"yFiles\"\nVersion 2.2\n# graph\ngraph\n[\nnode [ graphics [ id 7 fill #FF8800 "
         "] id \"a b\"\n"
         "label \"two\nlines [\" ]\nnode [ label Ann Lee\n id 9 ]\nedge [ id 0 source \"a b\" "
         "target 2 w -INF ]\n"
         "edge [ label \"say \\\"]\\\" ok\" source 2 target 3 ]\n]\n",
         "\n <g:graphml xmlns:g='x'><g:graph><g:node id='a'><g:data><node "
         "id='no'/></g:data><g:graph>"
         "<g:node id='a::b'/></g:graph></g:node><g:edge source='a::b' target='&#99;'/>"
         "<!-- <edge source='x' target='y'/> --><g:edge source='c' "
         "target='d'/></g:graph></g:graphml>",
         "<?xml version='1.0' encoding='ISO-8859-1'?><!DOCTYPE gexf SYSTEM "
         "'none.dtd'><gexf><graph><nodes>"
         "<node id='\xE9'/><node id='z'/></nodes><edges><edge source='&#233;' target='b'/>"
         "<edge source='b' target='c'/></edges></graph></gexf>",
         "<graph label='x'><node id='9'><att name='n'/></node><edge source='1' target='2'/>"
         "<edge source='2' target='3'/></graph>"});
}

// NOLINTEND(bugprone-suspicious-missing-comma)

TEST(NetworkFile, RefusalsGiveTheLineAndTheCause) {
    std::string laughs = "<!DOCTYPE gexf [<!ENTITY a 'aaaaaaaaaaaaaaaa'>";
    for (char name = 'b'; name <= 'l'; ++name) {
        laughs += std::string("<!ENTITY ") + name + " '";
        for (int i = 0; i < 10; ++i) laughs += {'&', static_cast<char>(name - 1), ';'};
        laughs += "'>";
    }
    const std::string zipped = gzipped("a,b\nb,c\n");
    const TextPairs cases{
        {"", "holds no people"},
        {"source,target\n", "holds no people"},
        {"sep=;\n", "holds no people"},
        {"1 2\n3\n4 5\n", "Line 2 has \"3\" but no second name"},
        {"a,b\n\"b,c\nc,d\n", "Line 2 opens a quote"},
        {"a,b\n\"b,c\n\"c\",d\n", "Line 2 opens a quote"},
        {"from,to\na,b\nLee, Ann,b\n", "Line 3 has 3 values, where the header has 2"},
        {"a;b;c;d\nb;c\nc;d\n", "--layout lists"},
        {"x,1,2\ny,2,3\nz,3,1\n", "Choose the columns"},
        {"from to\n1 5 6\n2 6 7\n3 7 5\n", "may be the row's number"},
        {"Target,Weight,Day\na,1,x\n", "only one end"},
        {"shop,town,sales\nA,Ely,3\nB,Rye,4\n", "which two hold the ends"},
        {"from,to\na,NA\nb,NA\n", "no links once \"NA\" is read as no one"},
        {"from,to\n,a\n,b\n", "no row names two people"},
        {"from,to\na,b\n#N/A,c\n", "Line 3 has the spreadsheet error #N/A"},
        {"degree,count\n1,2\n#DIV/0!,3\n", "Line 3 has \"#DIV/0!\""},
        {"Id,Label\n1,Ann\n2,Bob\n", "list of people"},
        {"(0, 1)\n(1, 2)\n", "program code"},
        {std::string("a,b\nc,\0d\n", 9), "Line 2 holds a zero byte"},
        {"\xD0\xCF\x11\xE0....", "save it as CSV"},
        {R"({"nodes": [], "links": []})", "holds no network"},
        {"digraph G {\n a -> b\n}\n", "DOT"},
        {"<!DOCTYPE html>\n<html></html>", "Line 2 begins <html>"},
        {zipped.substr(0, zipped.size() - 3), "cut short"},
        {"0,1,1\n1,0,1\n1,1,0\n1,0,0\n",
         "Line 1 begins a table of zeros and ones that is not square"},
        {",a,b,c\na,0,1,0\nb,1,0,1\n", "2 rows, but 3 columns"},
        {",a,b,c\na,0,1,0\nb,1,0,1\nz,0,1,0\n", "Line 4 is labelled \"z\""},
        {",a,b,c\na,0,1,0\nb,1,0,?\nc,0,1,0\n", "Line 3 has \"?\" in column 4"},
        {"%%MatrixMarket matrix coordinate\n3 3 2\n1 2\n", "only 1 of the 2 entries"},
        {"%%MatrixMarket matrix coordinate\n3 3 1\n1 2\n2 3\n", "Line 4 goes beyond"},
        {"%%MatrixMarket matrix coordinate\n3 3 1\n1 4\n", "Line 3 has \"4\""},
        {"%%MatrixMarket matrix coordinate\n3 4 1\n1 4\n", "square"},
        {"%%MatrixMarket matrix coordinate\n3 3 50000001\n", "limit is 50 million"},
        {"*Vertices 99999999999999999999999\n", "limit is 50 million"},
        {"*Vertices 2\n*Edges\n0 1\n", "Line 3 has \"0\""},
        {"graph [\n node [ id 1 ]\n", "cut short"},
        {"graph [\n edge [ source 1 ]\n]", "Line 2 ends an edge that has no target"},
        {"<graphml><graph>\n<node id='a'/>", "cut short"},
        {"<graphml><graph>\n<edge source='a'/></graph></graphml>", "Line 2 has no target"},
        {"<graphml><graph><hyperedge/></graph></graphml>", "hyperedge"},
        {"<!DOCTYPE gexf [<!ENTITY e SYSTEM 'more.xml'>]><gexf>&e;</gexf>", "never fetched"},
        {laughs + "]><gexf>&l;</gexf>", "amplification"},
        {"degree,count\n1,5\n1,6\n", "Line 3 is a second row for degree 1"},
        {"degree,count\n1,1,200\n", "Line 2 has 3 values"},
        {"degree;count\n1;1,200\n", "could mean 1200 or 1.2"},
        {"degree,count\n1.5,2\n", "Line 2 has \"1.5\" for the degree"},
        {"degree,count\n1000001,2\n", "1,000,000"},
        {"degree,count\n1,-2\n", "Line 2 has \"-2\" for the count"},
        {"degree,count\n10+,2\n", "Line 2 has \"10+\""},
        {"degree,count\n1,0\n", "no people"}};
    expectRefusals(cases);
}

TEST(NetworkFile, SaysWhatItSkippedOrAssumed) {
    const TextPairs cases{
        {"My friends\n\nfrom,to\na,b\n", "Line 1 was skipped as a title"},
        {"from,to\na,b\nc,\n", "Line 3 names only \"c\""},
        {"from,to\na,b\n#c,d\n", "Line 3 was skipped as a comment"},
        {"from,to\na,NA\nb,NA\na,b\n", "read as no one, 2 times"},
        {"1 2\n2 3\n3 4\nthe end\n", "Line 4 has \"the\" among numbers"},
        {"wer,wen\nAnn,Bob\nBob,Cy\n", "--header yes"},
        {"0,1\n71,72\n72,73\n", "--header yes"},
        {"0 4 2 7 3\n4 0 1 0 0\n2 1 0 1 0\n7 0 1 0 0\n3 0 0 0 0\n", "--header no"},
        {",0,1\n0,5,6\n1,6,7\n", "--layout links"},
        {"Ann,Bob\nBob,ann.\n", R"("Ann" and "ann." look like two spellings)"},
        {"100000 2\n2 1e+05\n", "look like two spellings"},
        {"# Nodes: 3 Edges: 5\n1 2\n", "may be cut short"},
        {"Zo\xEB,b\n", "Windows-1252"}};
    for (const auto& each : cases) {
        EXPECT_THAT(notesOf(each.first), HasSubstr(each.second));
    }
}

TEST(NetworkFile, ChoicesOverruleTheContent) {
    EXPECT_EQ(countsOf("source,target\na,b\n", {.header = false}), "4 2 0");
    EXPECT_EQ(countsOf("wer,wen\nAnn,Bob\n", {.header = true}), "2 1 0");
    EXPECT_EQ(countsOf("a,a:b\nb:c,c\n", {.separator = ':'}), "3 2 0");
    EXPECT_EQ(countsOf("from,to,cc\na,b,z\nb,c,z\n", {.columns = {"CC", "2"}}), "3 2 0");
    EXPECT_EQ(countsOf("p,q,r\na,b,z\nb,c,z\n", {.columns = {"p", "r"}}), "3 2 0");
    EXPECT_EQ(countsOf("a;b;c;d\nb;c\n", {.layout = TableLayout::Lists}), "4 4 0");
    EXPECT_EQ(countsOf("a;b;c;d\nb;c\n", {.columns = {"1", "2"}}), "3 2 0");
    EXPECT_EQ(countsOf(",0,1\n0,5,6\n1,6,7\n", {.layout = TableLayout::Links}), "3 2 0");
    EXPECT_EQ(countsOf("1 6\n2 3\n", {.layout = TableLayout::Degrees}), "9 6 0");
    EXPECT_EQ(countsOf("0 5\n7 0\n", {.layout = TableLayout::Matrix}), "2 1 0");
    EXPECT_THAT(countsOf("a,b\n", {.columns = {"1", "3"}}), HasSubstr("no column \"3\""));
    EXPECT_THAT(countsOf("a,b\n", {.columns = {"1", "1"}}), HasSubstr("two different"));
}

TEST(DegreeTable, ReadsNumbersAsEachCountryWritesThem) {
    expectCounts("1250 600 50",
                 {"degree,count\n0,50\n1,\"1,200\"\n", "Count;Degree\n1.200;1\n50;0\n",
                  "k\tpeople\n0\t50\n1\t1,200\n", "degree;count\n0;50,0\n1;1\u00A0200\n",
                  "degree count\n0 50\n1 1,200\n", "degree,n\n0,50\n1,1'200\n",
                  "# degree count\n0.000e+00 5.000e+01\n1.000e+00 1.200e+03\n",
                  "Survey\n\n,Degree,Share,Frequency\n0,0,4%,50\n1,1,96%,1200\n,Total,100%,1250\n",
                  "\"\",\"Var1\",\"Freq\"\n\"1\",\"0\",50\n\"2\",\"1\",1200\n"});
    EXPECT_EQ(countsOf("Id,Label,Degree\n1,a,2\n2,b,1\n3,c,1\n4,d,0\n"), "4 2 1");
    const ImportedNetwork shares = parseNetwork("degree;share\n2;0,25\n4;75 %\n");
    EXPECT_EQ(shares.network.table, (TableNetwork{{2, 4}, {0.25, 0.75}}));
    EXPECT_EQ(shares.meanDegree, 3.5);
    EXPECT_FALSE(shares.people || shares.network.graph);
}

TEST(DegreeTable, MayBePastedWithoutAHeader) {
    for (const char* text :
         {"8\t1,200\r\n3\t0.5\r\n", "3 0,5\n8 1200", "Contacts,People\n3,.5\n8,1200",
          "how many;how often\n3;0,5\n8;1.200"}) {
        EXPECT_EQ(parseDegreeTable(text), (TableNetwork{{3, 8}, {0.5, 1200}})) << text;
    }
    EXPECT_THAT(refusalOf([] { parseDegreeTable("3 5\n4"); }), HasSubstr("Line 2 has nothing"));
    EXPECT_THAT(refusalOf([] { parseDegreeTable(""); }), HasSubstr("no people"));
}

TEST(NetworkFile, RandomNetworksSurviveEveryFormat) {
    for (unsigned seed = 0; seed < 400; ++seed) {
        // The large ones cross many of the blocks in which a file is read.
        const WrittenNetwork written = randomNetworkFile(seed, seed < 16 ? 12'000 : 40);
        SCOPED_TRACE("seed " + std::to_string(seed) + '\n' + written.text.substr(0, 300));
        const ImportedNetwork found = parseNetwork(written.bytes);
        EXPECT_EQ(fingerprintOf(*found.network.graph), fingerprintOf(written.graph));
        EXPECT_EQ(found.selfLoops, written.selfLoops);
        EXPECT_EQ(found.duplicates, written.duplicates);
    }
}

TEST(TextDecoder, GivesTheSameTextWhereverABlockEnds) {
    const std::string text = "a long first line\r\né😀\r€\r\n\xE9.";
    for (const std::string& bytes : {text, asUtf16("ab\r\né😀\r€\r\n", true)}) {
        for (std::size_t cut = 4; cut <= bytes.size(); ++cut) {
            TextDecoder decoder;
            std::string decoded;
            decoder.decode(bytes.substr(0, cut), false, decoded);
            decoder.decode(bytes.substr(cut), true, decoded);
            EXPECT_EQ(decoded, bytes == text ? "a long first line\né😀\n€\né." : "ab\né😀\n€\n");
        }
    }
}

TEST(NetworkFile, StopsAtItsLimits) {
    const auto repeated = [](const std::string& piece, std::size_t times) {
        std::string text;
        while (times-- > 0) text += piece;
        return text;
    };
    EXPECT_THAT(countsOf(repeated(gzipped(std::string(1 << 20, 'a')), 20)), HasSubstr("8 MB"));
    const std::string comment = '#' + std::string(1 << 20, ' ') + '\n';
    EXPECT_EQ(countsOf(comment + "from,to\na,b\n"), "2 1 0");
    EXPECT_THAT(countsOf(repeated(comment, 9) + "from,to\na,b\n"), HasSubstr("only comments"));
    EXPECT_THAT(countsOf(gzipped("a b\n") + repeated(gzipped(comment), 1000)), HasSubstr("swells"));
    std::string star = "*Vertices 1000002\n*Edgeslist\n1";
    for (int contact = 2; contact <= 1'000'002; ++contact) star += ' ' + std::to_string(contact);
    EXPECT_THAT(countsOf(star), HasSubstr("1000001 contacts"));
    EXPECT_THAT(countsOf(gzipped("*Vertices 1\n*Edgeslist\n") +
                         repeated(gzipped('1' + repeated(" 1", 500'001) + '\n'), 100)),
                HasSubstr("more links than the limit of 50 million"));
}

TEST(NetworkFile, ReportsProgressAndCanBeCancelled) {
    std::string text;
    for (int i = 0; i < 100'000; ++i) text += std::to_string(i) + " 7\n";
    std::vector<double> shares;
    parseNetwork(text, {.onProgress = [&](double share) { shares.push_back(share); }});
    ASSERT_GT(shares.size(), 3);
    EXPECT_TRUE(std::is_sorted(shares.begin(), shares.end()));
    EXPECT_EQ(shares.back(), 1);

    std::stop_source source;
    int calls = 0;
    const auto stopAtOnce = [&](double) {
        ++calls;
        source.request_stop();
    };
    EXPECT_THROW(parseNetwork(text, {.stop = source.get_token(), .onProgress = stopAtOnce}),
                 Cancelled);
    EXPECT_EQ(calls, 1);
}

class FileScenario : public testing::Test {
protected:
    FileScenario() {
        fs::create_directories(folder.path("old/data"));
        folder.write("old/data/links.csv", "p:q:r\nx:a:b\ny:b:c\n");
        const ImportChoices choices{':', true, {"q", "3"}, TableLayout::Links};
        const Scenario scenario{
            .network = importNetwork(folder.path("old/data/links.csv"), {choices}).network};
        saveProject({scenario, {scenario}}, folder.path("old/s.groundswell"));
        fs::rename(folder.path("old"), folder.path("new"));
    }

    static const FileNetwork& fileOf(const Scenario& scenario) {
        return std::get<FileNetwork>(scenario.network);
    }

    ScratchFolder folder;
    std::string scenarioPath = folder.path("new/s.groundswell");
};

TEST_F(FileScenario, MovesWithItsNetworkAndKeepsTheChoices) {
    const OpenedProject opened = openProject(scenarioPath);
    const FileNetwork& network = fileOf(opened.project.scenario);
    EXPECT_THAT(opened.notices, IsEmpty());
    EXPECT_EQ(network.choices, (ImportChoices{':', true, {"q", "3"}, TableLayout::Links}));
    EXPECT_EQ(network.graph->linkCount(), 2);
    EXPECT_EQ(network.graph, fileOf(opened.project.pinned.at(0)).graph);

    saveProject(opened.project, folder.path("new/data/copy.groundswell"));
    EXPECT_THAT(contentsOf(folder.path("new/data/copy.groundswell")),
                HasSubstr(R"("path": "links.csv")"));
    EXPECT_EQ(openProject(folder.path("new/data/copy.groundswell")).project, opened.project);
}

TEST_F(FileScenario, OpensWithANoticeWhenTheFileHasGone) {
    fs::remove(folder.path("new/data/links.csv"));
    const OpenedProject opened = openProject(scenarioPath);
    const FileNetwork& network = fileOf(opened.project.scenario);
    EXPECT_THAT(opened.notices, ElementsAre(HasSubstr("has gone")));
    EXPECT_TRUE(network.missing && !network.graph);
    EXPECT_EQ(network.table, (TableNetwork{{1, 2}, {2, 1}}));
}

TEST_F(FileScenario, AChangedFileWins) {
    folder.write("new/data/links.csv", "p:q:r\nx:a:b\n");
    const OpenedProject opened = openProject(scenarioPath);
    EXPECT_THAT(opened.notices, ElementsAre(HasSubstr("has changed")));
    EXPECT_EQ(fileOf(opened.project.scenario).table, (TableNetwork{{1}, {2}}));
}

TEST_F(FileScenario, KeepsEveryChoice) {
    const ImportChoices choices{.columns = {"p", "q", "r"},
                                .sheet = "Ties",
                                .nobody = std::vector<std::string>{"0"},
                                .keepZeros = true,
                                .split = "+",
                                .fillDown = true};
    const std::string path = folder.write(
        "book.xlsx", workbookOf({{"Other", "a,b\n"}, {"Ties", "p,q,r\na,b+c,0\n,d,e\n"}}));
    const Project project{{.network = importNetwork(path, {choices}).network}};
    EXPECT_EQ(fileOf(project.scenario).table, (TableNetwork{{1, 4}, {4, 1}}));
    saveProject(project, scenarioPath);
    EXPECT_EQ(openProject(scenarioPath).project, project);
}

class ScenarioOfTheRelease : public FileScenario {
protected:
    OpenedProject open(const std::string& table, const std::string& saved) const {
        folder.write("n.csv", table);
        return parseProject(
            R"({"format": 1, "network": {"kind": "file", "path": "n.csv", )" + saved + "}}",
            folder.path());
    }
};

TEST_F(ScenarioOfTheRelease, OpensOnItsSavedDegreesWhereNoReadingGivesThem) {
    const OpenedProject opened = open("ann,12\nbob,7\ncy,3\n", R"("degrees": [1], "weights": [4])");
    EXPECT_THAT(opened.notices, ElementsAre(testing::AllOf(HasSubstr("degrees are saved"),
                                                           HasSubstr(R"("layout":"counts")"))));
    EXPECT_TRUE(fileOf(opened.project.scenario).missing);
    EXPECT_EQ(fileOf(opened.project.scenario).table, (TableNetwork{{1}, {4}}));
}

TEST_F(ScenarioOfTheRelease, KeepsItsResultsAndIsWarnedWhereTheFileIsNowReadBetter) {
    const auto expectKept = [&](const OpenedProject& opened, const TableNetwork& table) {
        EXPECT_THAT(opened.notices, ElementsAre(HasSubstr("may be a misreading")));
        EXPECT_EQ(fileOf(opened.project.scenario).table, table);
        EXPECT_TRUE(fileOf(opened.project.scenario).graph);
    };
    expectKept(open("ann,12\nbob,7\n", R"("degrees": [1], "weights": [4])"), {{1}, {4}});
    expectKept(open("from,to\na,N/A\nb,N/A\nc,a\n", R"("degrees": [1, 2], "weights": [2, 2])"),
               {{1, 2}, {2, 2}});
    expectKept(open("Name,Email,Referred By\na,a@x.org,\nb,b@x.org,a\n",
                    R"("degrees": [1], "weights": [4])"),
               {{1}, {4}});
}

TEST_F(FileScenario, NeedsOnlyAPath) {
    const auto open = [&](const std::string& keys, const OpenOptions& options = {}) {
        return parseProject(R"({"format": 1, "network": {"kind": "file", )" + keys + "}}",
                            folder.path(), options)
            .project.scenario;
    };
    folder.write("degrees.csv", "degree,count\n4,10\n");
    folder.write("broken.csv", "a,b\nb,c\nd\n");
    const Scenario scenario = open(R"("path": "degrees.csv")");
    EXPECT_EQ(scenario.model, ModelKind::EdgeBased);
    EXPECT_FALSE(fileOf(scenario).graph || fileOf(scenario).missing);

    const TextPairs cases{
        {R"("path": "none.csv")", "no such file"},
        {R"("path": "broken.csv")", "broken.csv: Line 3"},
        {R"("path": "none.csv", "degrees": [1])", "\"network.weights\" is missing"},
        {R"("path": "degrees.csv", "header": 1)", "true or false"},
        {R"("path": "degrees.csv", "columns": [])", "must list names"},
        {R"("path": "degrees.csv", "separator": "ab")", "or one sign"}};
    for (const auto& each : cases) {
        EXPECT_THAT(refusalOf([&] { open(each.first); }), HasSubstr(each.second));
    }
    std::stop_source source;
    source.request_stop();
    EXPECT_THROW(open(R"("path": "degrees.csv")", {source.get_token()}), Cancelled);
}

}  // namespace
}  // namespace groundswell
