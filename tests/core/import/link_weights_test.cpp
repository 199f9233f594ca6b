#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gmock/gmock.h>

#include "core/files/scenario_file.h"
#include "core/network/people.h"
#include "tests/core/import/import_outcome.h"
#include "tests/support/archives.h"
#include "tests/support/fixtures.h"

namespace groundswell {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

// NOLINTBEGIN(bugprone-suspicious-missing-comma): a long file takes several literals

/// Such as "1>2:1 2>3:3", by the people's places and with the weakest link as 1.
std::string arcsOf(const std::string& bytes, const ImportChoices& choices) {
    const FileNetwork network = parseNetwork(bytes, {choices}).network;
    const Graph& graph = *network.graph;
    const float least = graph.weights.empty() ? 1 : std::ranges::min(graph.weights);
    std::vector<std::string> arcs;
    for (Person person = 0; person < graph.personCount(); ++person) {
        for (std::size_t link = graph.starts[person]; link < graph.starts[person + 1]; ++link) {
            arcs.push_back(fmt::format("{}>{}:{:.5g}", person + 1, graph.contacts[link] + 1,
                                       graph.weightOf(link) / least));
        }
    }
    std::ranges::sort(arcs);
    return fmt::to_string(fmt::join(arcs, " "));
}

const ImportChoices forwardByWeight{.direction = Direction::Forward, .weight = "weight"};

// In each, the first tells the second, who tells the third three times as readily.
const std::vector<std::string> weightedPaths{
    "from,to,weight\na,b,2\nb,c,6\n",
    "Weight;Source;Target\n0,5;a;b\n1,5;b;c\n",
    "from,to,weight\na,b,400\nb,c,\"1,200\"\n",
    "from;to;weight\na;b;400\nb;c;1.200\n",
    "from,to,weight\na,b,1.125\nb,c,3.375\n",
    "from,to,weight\na,b,10%\nb,c,30%\nc,a,0\n",
    "from,to,weight\na,b,1\nb,c,1\nb,c,2\n",
    "a b 0.25\nb c 0.75\n",
    "a b {'since': 2001, 'weight': 1}\nb c {'weight': 3, 'since': 1999}\n",
    "% asym positive\n1 2 2 99\n2 3 5 100\n2 3 1 101\n3 3 2 102\n",
    ",a,b,c\na,0,1,0\nb,0,0,3\nc,0,0,0\n",
    "You,Talk? [a],Talk? [b],Talk? [c]\na,,2,\nb,,,6\n",
    "%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 0.5\n2 3 1.5\n",
    "%%MatrixMarket matrix array real general\n3 3\n0\n0\n0\n1\n0\n0\n0\n3\n0\n",
    "*Vertices 3\n*Arcs\n1 2\n2 3 3 c Red\n",
    "*Vertices 3\n*Matrix\n0 1 0\n0 0 3\n0 0 0\n",
    "dl n=3 format=edgelist1\ndata:\n1 2\n2 3 3\n3 1 1E38\n",
    "dl n=3\ndata:\n0 1 0\n0 0 3\n0 0 0\n",
    "graph [ directed 1 edge [ source 1 target 2 weight 1 ] edge [ weight 3.0 source 2 target 3 ] "
    "]",
    "<graphml><key id='w' for='edge' attr.name='weight'><default>1</default></key>"
    "<graph edgedefault='directed'><edge source='a' target='b'/>"
    "<edge source='b' target='c'><data key='w'>3</data></edge></graph></graphml>",
    "<gexf><graph defaultedgetype='directed'><edges><edge source='a' target='b'/>"
    "<edge source='b' target='c' weight='3.0'/></edges></graph></gexf>",
    "<graph directed='1'><edge source='a' target='b'><att name='weight' value='1'/></edge>"
    "<edge source='b' target='c'><att name='weight' value='3'/></edge></graph>",
    R"({"links": [{"source": "a", "target": "b", "weight": 1}, {"weight": 3, "source": "b", "target": "c"}],)"
    R"( "directed": true})",
    R"({"edges": [{"data": {"source": "a", "target": "b", "weight": 1e-1}},)"
    R"( {"data": {"source": "b", "target": "c", "weight": "0.3"}}], "directed": true})"};

TEST(LinkWeights, AndDirectionComeFromEveryFormat) {
    for (const std::string& file : weightedPaths) {
        SCOPED_TRACE(file);
        EXPECT_EQ(arcsOf(file, forwardByWeight), "1>2:1 2>3:3");
        EXPECT_EQ(arcsOf(file, {.direction = Direction::Backward}), "2>1:1 3>2:1");
        EXPECT_EQ(arcsOf(file, {.weight = "weight"}), "1>2:1 2>1:1 2>3:3 3>2:3");
        EXPECT_THAT(notesOf(file), HasSubstr("--weight "));
        EXPECT_THAT(notesOf(file, forwardByWeight), Not(HasSubstr("is not used")));
    }
    EXPECT_EQ(arcsOf(workbookOf({{"Ties", weightedPaths[0]}}), forwardByWeight), "1>2:1 2>3:3");
}

TEST(LinkWeights, AddUpWhereALinkIsRepeated) {
    const std::string messages = "a b\na b\nb a\nb c\n";
    EXPECT_EQ(arcsOf(messages, {.direction = Direction::Forward, .weight = repeatsWeight}),
              "1>2:2 2>1:1 2>3:1");
    EXPECT_EQ(arcsOf(messages, {.weight = repeatsWeight}), "1>2:3 2>1:3 2>3:1 3>2:1");
    EXPECT_THAT(notesOf(messages),
                AllOf(HasSubstr("--weight repeats"), HasSubstr("--direction forward")));
    EXPECT_EQ(notesOf("a b\nb a\nb c\nc b\n"), "");
    EXPECT_EQ(notesOf("source,target\na,b\nb,c\n"), "");
    EXPECT_THAT(notesOf("follower,followee\na,b\nb,c\n"), HasSubstr("--direction forward"));
}

TEST(LinkDirection, LeavesALinkThatTheFileCallsMutualAlone) {
    for (const char* file :
         {"*Vertices 3\n*Edges\n1 2\n*Arcs\n2 3\n",
          "Source,Target,Type\na,b,Undirected\nb,c,Directed\n",
          "<gexf><graph defaultedgetype='directed'><edge source='a' target='b' type='mutual'/>"
          "<edge source='b' target='c'/></graph></gexf>"}) {
        EXPECT_EQ(arcsOf(file, {.direction = Direction::Forward}), "1>2:1 2>1:1 2>3:1") << file;
        EXPECT_THAT(notesOf(file), HasSubstr("--direction forward"));
    }
    const std::string symmetric =
        "%%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1\n";
    EXPECT_EQ(notesOf(symmetric), "");
    EXPECT_THAT(notesOf(symmetric, {.direction = Direction::Forward}), HasSubstr("run both ways"));
}

TEST(LinkWeights, ThatAreNegativeMissingOrWordsAreNeverGuessed) {
    const TextPairs cases{
        {"from,to,weight\na,b,1\nb,c,-2\n", "Line 3 has the weight -2"},
        {"from,to,weight\na,b,1\nb,c,\n", "Line 3 gives its link no weight"},
        {"from,to,weight\na,b,NA\nb,c,2\n", "--strengths \"NA=1\""},
        {"from,to,weight\na,b,Daily\nb,c,monthly\n", "--strengths \"Daily=30,monthly=1\""},
        {"from,to,weight\na,b,1\nb,c,#DIV/0!\n", "Line 3 has \"#DIV/0!\""},
        {"from,to,weight\na,b,1e99\n", "above the limit"},
        {"from\tto\tweight\na\tb\t0.5\nb\tc\t0,5\nc\td\t1,200\n",
         "Line 4 has \"1,200\", which could mean"},
        {"from,to,size\na,b,1\n", "no column \"weight\""},
        {"account,followers\nann,5\nbob,7\n", "no column \"weight\""},
        {"*Vertices 2\n*Arcs\n1 2 -1\n", "Line 3 has the weight -1"},
        {"graph [\nedge [ source 1 target 2 value 4 ]\nedge [ source 2 target 3 value 5 ] ]",
         "--weight value"},
        {"<graphml><key id='w' for='edge' attr.name='weight'/><graph>\n<edge source='a' target='b'>"
         "<data key='w'>1</data></edge>\n<edge source='b' target='c'/></graph></graphml>",
         "Line 3 gives its link no weight"},
        {"[{\"source\": 1, \"target\": 2, \"weight\": 1},\n{\"source\": 2, \"target\": 3, "
         "\"weight\": -Infinity}]",
         "Line 2 gives its link no weight"}};
    for (const auto& each : cases) {
        EXPECT_THAT(countsOf(each.first, forwardByWeight), HasSubstr(each.second)) << each.first;
    }
}

TEST(LinkWeights, MayBeWordsThatTheUserGivesStrengths) {
    ImportChoices choices = forwardByWeight;
    choices.strengths =
        parseStrengths("daily=30, Now, and then=2,Never=0").value_or(choices.strengths);
    EXPECT_EQ(arcsOf("from;to;weight\na;b;Now, and then\nb;c;Daily\nc;a;never\n", choices),
              "1>2:1 2>3:15");
    EXPECT_EQ(arcsOf("Q1,Q2_1,Q2_2,Q2_3\nName,How often? - a,How often? - b,How often? - c\n"
                     "a,,\"Now, and then\",Never\nb,Never,,Daily\n",
                     choices),
              "1>2:1 2>3:15");
    for (const char* text : {"Daily", "Daily=often", "Daily=-1"}) {
        EXPECT_FALSE(parseStrengths(text));
    }
}

// NOLINTEND(bugprone-suspicious-missing-comma)

TEST(LinkWeights, SurviveSavingWithTheOtherNewChoices) {
    const ScratchFolder folder;
    const ImportChoices choices{.within = "class",
                                .only = "asked=Friends",
                                .direction = Direction::Backward,
                                .weight = "how",
                                .strengths = {{"Daily", 30}, {"Rarely", 0.5}}};
    const std::string path = folder.write(
        "ties.csv",
        "class,from,to,asked,how\nx,1,2,Friends,Daily\nx,2,3,Rivals,Daily\ny,1,2,Friends,Rarely\n");
    const ImportedNetwork imported = importNetwork(path, {choices});
    EXPECT_EQ(imported.people, 4);
    EXPECT_EQ(imported.links, 2);
    Project project{
        {.network = imported.network, .model = ModelKind::Network, .groups = GroupCount{1}}};
    project.scenario.display.population = 4;
    saveProject(project, folder.path("s.groundswell"));
    EXPECT_EQ(openProject(folder.path("s.groundswell")).project, project);
}

}  // namespace
}  // namespace groundswell
