#include "core/support/text_file.h"

#include <cmath>
#include <csignal>

#include <gtest/gtest.h>
#include <sys/resource.h>

#include "core/files/csv_writer.h"
#include "core/support/input_error.h"
#include "tests/support/fixtures.h"

namespace groundswell {
namespace {

namespace fs = std::filesystem;

TEST(WriteFile, LeavesTheOldFileWholeWhenSpaceRunsOut) {
    const ScratchFolder folder;
    const std::string path = folder.write("file", "old");
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit tight{100, usual.rlim_max};
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &tight);
    EXPECT_THROW(writeFile(path, std::string(1000, 'x')), NoResult);
    setrlimit(RLIMIT_FSIZE, &usual);
    std::signal(SIGXFSZ, handler);

    EXPECT_EQ(contentsOf(path), "old");
    EXPECT_EQ(std::distance(fs::directory_iterator(folder.path()), {}), 1);
}

TEST(WriteFile, KeepsLinksAndPermissions) {
    const ScratchFolder folder;
    const std::string path = folder.write("file", "old");
    const fs::perms own = fs::perms::owner_read | fs::perms::owner_write;
    fs::permissions(path, own);
    fs::create_symlink(path, folder.path("link"));
    writeFile(folder.path("link"), "new");
    EXPECT_EQ(contentsOf(path), "new");
    EXPECT_EQ(fs::status(path).permissions(), own);
}

TEST(CsvText, KeepsTextAsText) {
    EXPECT_EQ(csvText({{"=1+1", " @a", "say \"a,b\"", -0.5, std::nan("")}}),
              "'=1+1,' @a,\"say \"\"a,b\"\"\",-0.5,\n");
    EXPECT_EQ(csvText({{"€", 0.5}}, DecimalMark::Comma), "\xEF\xBB\xBF€;0,5\n");
}

}  // namespace
}  // namespace groundswell
