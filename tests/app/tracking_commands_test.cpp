#include <sstream>

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "tests/app/program.h"
#include "tests/support/fixtures.h"

namespace groundswell {
namespace {

using nlohmann::json;

std::string countsFile(const std::string& name) {
    return sourcePath("tests/data/counts/" + name).string();
}

/// "days|people" for each way of answering the questions that the command asks.
std::vector<std::string> readingsOf(const std::string& table, const std::string& flags = {}) {
    std::vector<std::string> arguments{"counts", countsFile("campaign.groundswell"), table};
    std::istringstream words(flags);
    for (std::string word; words >> word;) arguments.push_back(word);
    const ProgramRun run = runCli(arguments);
    std::vector<std::string> readings;
    if (run.status == 0) {
        std::string days;
        std::string people;
        const json output = json::parse(run.output);
        for (const json& count : output["counts"]) {
            days += (days.empty() ? "" : " ") + count["day"].dump();
            people += (people.empty() ? "" : " ") + count["reached"].dump();
        }
        return {days + '|' + people};
    }
    std::istringstream lines(run.messages);
    for (std::string line; std::getline(lines, line);) {
        const std::size_t start = line.find(": --answer");
        if (start == std::string::npos) continue;
        for (const std::string& each : readingsOf(table, line.substr(start + 1))) {
            readings.push_back("asked " + each);
        }
    }
    return readings;
}

TEST(CountsCommand, ReadsExportsAsTheyCome) {
    std::istringstream index(contentsOf(countsFile("index.tsv")));
    std::string line;
    std::getline(index, line);
    int files = 0;
    for (std::array<std::string, 4> row; std::getline(index, row[0], '\t'); ++files) {
        std::getline(index, row[1], '\t');
        std::getline(index, row[2], '\t');
        std::getline(index, row[3]);
        SCOPED_TRACE(row[0]);
        const std::string right = row[2] + '|' + row[3];
        const std::vector<std::string> readings = readingsOf(countsFile(row[0]));
        EXPECT_THAT(readings,
                    testing::Contains(testing::AnyOf(right, testing::EndsWith("asked " + right))));
        if (row[1] != "counts-or-offered") {
            EXPECT_EQ(readings == std::vector{right}, row[1] == "counts");
        }
    }
    EXPECT_EQ(files, 10);
}

TEST(CountsCommand, SavesTheCountsWithTheirSourcesAndSpends) {
    const ScratchFolder folder;
    const ProgramRun run =
        runCli({"counts", countsFile("campaign.groundswell"), countsFile("by-source.csv"),
                "--answer", "1=2", "--save", folder.path("s.groundswell")});
    ASSERT_EQ(run.status, 0) << run.messages;
    const json progress = json::parse(contentsOf(folder.path("s.groundswell")))["progress"];
    EXPECT_NEAR(progress["sources"][1]["channels"][0].get<double>() * 250'000, 231, 1e-6);
    EXPECT_NEAR(progress["sources"][1]["referrals"].get<double>() * 250'000, 34, 1e-6);
    EXPECT_NEAR(progress["spent"].get<double>() * 250'000, 24'600 + 3440, 0.01);
    EXPECT_EQ(
        json::parse(
            runCli({"solve", folder.path("s.groundswell"), "--json"}).output)["fit"]["channels"]
            .size(),
        1U);
}

TEST(LearnCommand, PrintsEveryPromisedKey) {
    const ScratchFolder folder;
    const ProgramRun run =
        runCli({"learn", folder.write("c.csv", "Customer,Referred by\nAna,\nBen,Ana\nCy,\nDi,\n"),
                "--csv", folder.path("best.csv")});
    EXPECT_EQ(json::parse(run.output),
              json::parse(R"({"customers": 4, "referred": 1, "brings": 0.25, "talk_days": null})"));
    EXPECT_THAT(contentsOf(folder.path("best.csv")), testing::HasSubstr("1,Ana,"));
}

}  // namespace
}  // namespace groundswell
