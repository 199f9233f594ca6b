#include "core/studies/worth_from_column.h"

#include <gmock/gmock.h>

#include "core/files/scenario_file.h"
#include "tests/support/club.h"

namespace groundswell {
namespace {

TEST(WorthFromColumn, IsTheMeanOfEachGroupAndNeverAGuess) {
    const ScratchFolder folder;
    const std::string path = writeClub(
        folder,
        R"("groups": {"by": "column", "column": "Tier"}, "display": {"money_per_unit": 1},)");
    const auto worthWith = [&](const std::string& cell) {
        folder.write("people.csv",
                     "Who,Tier,Value\nHana,Gold,\"$1,200.50\"\nHugo,Gold,99.5\nSol,Gold,\n"
                     "f1,Silver,\"" +
                         cell + "\"\né1,,5\n");
        return worthFromColumn(makeCampaign(openProject(path).project.scenario), "Value").each;
    };
    EXPECT_THAT(worthWith("80 €"), testing::UnorderedElementsAre(650, 80, 5));
    for (const char* cell : {"12,5", "1.200 €", "lots", "-3"}) {
        EXPECT_THAT(refusalOf([&] { worthWith(cell); }), testing::HasSubstr(cell));
    }
    EXPECT_THAT(refusalOf([&] { worthWith(""); }), testing::HasSubstr("Silver"));
}

}  // namespace
}  // namespace groundswell
