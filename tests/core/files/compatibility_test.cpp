#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "core/files/scenario_file.h"
#include "core/planning/solve.h"
#include "tests/support/fixtures.h"
#include "tests/support/planners_scenario.h"

// The files of tests/data/format-1 stand for those that users have saved. Add to them, but never
// change one: results.json is what they gave when they were released. On a contact list that is
// the optimum of the equations, since simulated numbers are promised only to within their noise.

namespace groundswell {
namespace {

/// Every value of `part` stands at the same path in `whole`.
void expectHeld(const nlohmann::json& part, const nlohmann::json& whole) {
    const nlohmann::json all = whole.flatten();
    const nlohmann::json wanted = part.flatten();
    for (auto each = wanted.begin(); each != wanted.end(); ++each) {
        EXPECT_EQ(all.value(each.key(), nlohmann::json()), each.value()) << each.key();
    }
}

TEST(Format1, OpensWholeAndGivesTheSameResults) {
    const ScratchFolder folder;
    std::filesystem::copy(sourcePath("tests/data/format-1"), folder.path());
    const auto results = nlohmann::json::parse(contentsOf(folder.path("results.json")));
    ASSERT_GE(results.size(), 11U);
    for (auto each = results.begin(); each != results.end(); ++each) {
        SCOPED_TRACE(each.key());
        const Project project = openProject(folder.path(each.key())).project;
        // The fit to counts has been corrected since, and this setting gives the released one.
        Scenario scenario = project.scenario;
        if (scenario.progress) scenario = changed(scenario, {"uncertainty.drift=0"});
        const Result result = solve(scenario, {.simulate = false});
        for (const Strategy strategy : strategies) {
            EXPECT_NEAR(result.reach(strategy), each->at("reach").at(strategyKey(strategy)), 2e-6);
        }
        EXPECT_NEAR(result.spend() / each->at("spend").get<double>(), 1, 1e-5);

        saveProject(project, folder.path("again.groundswell"));
        expectHeld(nlohmann::json::parse(contentsOf(folder.path(each.key()))),
                   nlohmann::json::parse(contentsOf(folder.path("again.groundswell"))));
    }
}

}  // namespace
}  // namespace groundswell
