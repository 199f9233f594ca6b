#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <sstream>

#include "core/files/counts/counts_table.h"
#include "core/files/network_report.h"
#include "core/files/plan_file.h"
#include "core/files/scenario_file.h"
#include "core/import/degree_table.h"
#include "core/import/small_table.h"
#include "core/network/degree_distribution.h"
#include "core/support/input_error.h"
#include "tests/support/archives.h"

#ifndef FUZZ_TARGET
#define FUZZ_TARGET network
#endif

// A parser may refuse its input with an InputError. Whatever it accepts must be sound.

namespace groundswell::fuzz {

void require(bool holds, const char* rule) {
    if (holds) return;
    std::cerr << "Broken rule: " << rule << '\n';
    std::abort();
}

void checkSimple(const Graph& graph) {
    std::vector<std::pair<Person, Person>> forward;
    std::vector<std::pair<Person, Person>> backward;
    for (Person person = 0; person < graph.personCount(); ++person) {
        for (const Person contact : graph.contactsOf(person)) {
            require(contact != person, "no self-loops");
            forward.emplace_back(person, contact);
            backward.emplace_back(contact, person);
        }
    }
    std::sort(forward.begin(), forward.end());
    std::sort(backward.begin(), backward.end());
    require(graph.weights.empty() || graph.weights.size() == forward.size(),
            "a weight for each link");
    for (const float weight : graph.weights) {
        require(weight > 0 && std::isfinite(weight), "usable weights");
    }
    require(graph.directed || forward == backward, "every link stands at both its ends");
    require(std::adjacent_find(forward.begin(), forward.end()) == forward.end(), "no repeats");
}

/// The length of the input says which direction and weight are wanted.
void readAsNetwork(const std::string& bytes, ImportChoices choices = {}) {
    choices.direction = static_cast<Direction>(bytes.size() % 3);
    choices.weight = std::array{"", "weight", "", repeatsWeight}[bytes.size() % 4];
    if (bytes.size() % 5 == 0) choices.strengths = {{"a", 2}, {"(empty)", 0}};
    if (bytes.size() % 11 == 0) choices.within = "3";
    if (bytes.size() % 13 == 0) choices.only = "3=a";
    const ImportedNetwork imported = parseNetwork(bytes, {choices});
    if (imported.network.graph) checkSimple(*imported.network.graph);
    require(degreeDistribution(imported.network).meanDegree <= largestDegree, "usable degrees");
    networkSummary(imported);
    networkJson(imported);
}

/// Any format, zipped or not, in any encoding.
void network(const std::string& bytes) {
    readAsNetwork(bytes);
}

/// The last two bytes make the user's choices.
void table(std::string bytes) {
    if (bytes.size() < 2) return;
    const unsigned bits = static_cast<unsigned char>(bytes.back());
    const unsigned more = static_cast<unsigned char>(bytes[bytes.size() - 2]);
    bytes.resize(bytes.size() - 2);
    ImportChoices choices;
    if ((bits & 1) != 0) choices.separator = (bits & 2) != 0 ? ' ' : ',';
    if ((bits & 4) != 0) choices.header = (bits & 2) != 0;
    if ((bits & 16) != 0) choices.columns = {"3", (bits & 8) != 0 ? "a" : "1", "2"};
    if ((bits & 16) != 0) choices.columns.resize(1 + (more >> 6) % 3);
    if ((bits & 32) != 0) choices.layout = static_cast<TableLayout>((bits >> 6) + (more >> 5 & 1));
    if ((more & 1) != 0) choices.split = (more & 2) != 0 ? ";" : "";
    if ((more & 4) != 0) choices.nobody = std::vector<std::string>{"1", "a"};
    if ((more & 8) != 0) choices.fillDown = (more & 2) != 0;
    choices.keepZeros = (more & 16) != 0;
    readAsNetwork(bytes, choices);
}

/// A zip's checksums would stop nearly every change, so the input is zipped here. It is the cells
/// of a sheet and, after a zero byte, the workbook's shared strings.
void workbook(const std::string& bytes) {
    const std::size_t cut = std::min(bytes.find('\0'), bytes.size());
    const std::string book = workbookOfXml({{"One", bytes.substr(0, cut)}},
                                           bytes.substr(std::min(cut + 1, bytes.size())));
    readSmallTable(book);
    readAsNetwork(book);
}

/// The files of a zip or a workbook: names and contents in turn, between zero bytes.
void archive(const std::string& bytes) {
    NamedTexts files;
    std::istringstream pieces(bytes);
    for (std::string name, content;
         std::getline(pieces, name, '\0') && std::getline(pieces, content, '\0');) {
        files.emplace_back(name, content);
    }
    readAsNetwork(zipped(files));
}

void json(const std::string& bytes) {
    readAsNetwork('{' + bytes);
}

void ucinet(const std::string& bytes) {
    readAsNetwork("dl\n" + bytes, {.sheet = "1"});
}

void smallTable(const std::string& bytes) {
    for (const SheetRow& row : readSmallTable(bytes)) require(!row.cells.empty(), "no empty rows");
}

void matrixMarket(const std::string& bytes) {
    readAsNetwork("%%MatrixMarket " + bytes);
}

void pajek(const std::string& bytes) {
    readAsNetwork("*Vertices 9" + bytes);
}

void gml(const std::string& bytes) {
    readAsNetwork("graph [" + bytes);
}

void xml(const std::string& bytes) {
    readAsNetwork("<graphml>" + bytes + "</graphml>");
}

void degreeTable(const std::string& bytes) {
    degreeDistribution(parseDegreeTable(bytes));
}

void scenario(const std::string& bytes) {
    // A network's path must stay inside the folder, which does not exist.
    if (bytes.find_first_of("/\\") != std::string::npos) return;
    const std::filesystem::path folder = "no-such-folder/inner";
    const Project project = parseProject(bytes, folder).project;
    try {
        require(parseProject(projectText(project), folder).project == project, "round trip");
    } catch (const InputError& error) {
        require(false, error.what());
    }
}

void plan(const std::string& bytes) {
    static const Campaign campaign = makeCampaign({.groups = GroupCount{1}});
    for (const double value : parsePlan(bytes, campaign).values) {
        require(value >= 0 && value <= campaign.levers.reward().max[0], "controls within bounds");
    }
}

/// The last byte answers the reader's questions.
void counts(const std::string& bytes) {
    using namespace std::chrono_literals;
    static const Campaign campaign =
        makeCampaign({.groups = GroupCount{1}, .display = {.startDate = 2027y / 3 / 1}});
    std::vector<std::size_t> answers;
    for (unsigned bits = bytes.empty() ? 0 : static_cast<unsigned char>(bytes.back());; bits /= 2) {
        try {
            const CountsTable table = parseCounts(bytes, campaign.scenario, answers);
            Count before{-1, 0};
            for (const Count& count : checkedCounts(campaign, table.entries)) {
                require(count.time > before.time && std::isfinite(count.time), "times rise");
                require(count.share >= before.share && count.share <= 1, "counts never fall");
                before = count;
            }
            return;
        } catch (const CountsQuestion& question) {
            answers.push_back(bits % question.options().size());
        }
    }
}

}  // namespace groundswell::fuzz

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    try {
        groundswell::fuzz::FUZZ_TARGET(std::string(data, data + size));
    } catch (const groundswell::InputError&) {
    }
    return 0;
}
