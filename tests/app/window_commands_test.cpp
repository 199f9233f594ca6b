#include <filesystem>

#include <gmock/gmock.h>

#include "tests/app/program.h"
#include "tests/support/fixtures.h"

namespace groundswell {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

class WindowCommands : public testing::Test {
protected:
    void SetUp() override {
        if (!GROUNDSWELL_HAS_WINDOW) GTEST_SKIP() << "The window was not built.";
    }

    static ProgramRun exportWith(std::vector<std::string> arguments) {
        arguments.insert(
            arguments.begin(),
            {sourcePath("resources/examples/paper-pl3.groundswell").string(), "--export"});
        return runProgram("groundswell", arguments);
    }

    ScratchFolder scratch;
};

TEST_F(WindowCommands, ExportEachFormatWithoutADisplay) {
    const ProgramRun run = exportWith({scratch.path("plan.png"), "--size", "800x600"});
    EXPECT_EQ(run.status, 0);
    EXPECT_EQ(run.messages, "");
    EXPECT_EQ(contentsOf(scratch.path("plan.png")).substr(12, 12),
              std::string("IHDR\0\0\x03\x20\0\0\x02\x58", 12));

    EXPECT_EQ(exportWith({scratch.path("report.pdf"), "--view", "report"}).status, 0);
    EXPECT_THAT(contentsOf(scratch.path("report.pdf")), StartsWith("%PDF"));
    for (const auto& each :
         {std::pair("audience", ">Spend per group<"), std::pair("calendar", ">Week 1<")}) {
        EXPECT_EQ(exportWith({scratch.path("view.svg"), "--view", each.first}).status, 0);
        EXPECT_THAT(contentsOf(scratch.path("view.svg")), HasSubstr(each.second));
    }
}

TEST_F(WindowCommands, RefuseBadArgumentsByName) {
    const std::string picture = scratch.path("plan.png");
    const auto expectRefusal = [](const ProgramRun& run, int status, const std::string& cause) {
        EXPECT_EQ(run.status, status) << cause;
        EXPECT_THAT(run.messages, HasSubstr(cause));
    };
    expectRefusal(exportWith({scratch.path("plan.gif")}), 2, ".png, .svg or .pdf");
    expectRefusal(exportWith({picture, "--view", "plot"}), 2, "\"plot\"");
    expectRefusal(exportWith({picture, "--size", "0x10"}), 2, "--size");
    expectRefusal(exportWith({picture, "--colour"}), 2, "colour");
    expectRefusal(runProgram("groundswell", {scratch.write("bad.json", "{"), "--export", picture}),
                  2, "line 1");
    expectRefusal(exportWith({scratch.path("gone/plan.png")}), 1, "gone/plan.png");
    expectRefusal(runProgram("groundswell", {}), 1, "no display");
    EXPECT_FALSE(std::filesystem::exists(picture));
}

}  // namespace
}  // namespace groundswell
