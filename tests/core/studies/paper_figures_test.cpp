#include "core/studies/paper_figures.h"

#include <algorithm>
#include <cmath>
#include <map>

#include <gmock/gmock.h>

#include "core/files/scenario_file.h"
#include "core/planning/solve.h"
#include "core/studies/variable.h"
#include "tests/support/fixtures.h"

namespace groundswell {
namespace {

using testing::HasSubstr;

FigureData figureCalled(const std::string& id) {
    const auto& all = paperFigures();
    const auto found =
        std::find_if(all.begin(), all.end(), [&](const auto& each) { return each.id == id; });
    return all.at(found - all.begin()).compute({});
}

TEST(PaperFigures, AreNumberedAsInThePaper) {
    std::map<std::string, std::string> numbers;
    for (const PaperFigure& figure : paperFigures()) numbers[figure.id] = figure.number;
    EXPECT_THAT(numbers, testing::IsSupersetOf(
                             std::map<std::string, std::string>{{"degrees-cumulative", "2"},
                                                                {"validation-pl2", "3"},
                                                                {"resource-er", "4d"},
                                                                {"controls-rising", "5b"},
                                                                {"resource-falling", ""},
                                                                {"budget-er", "6a"},
                                                                {"spreading-rate-pl3", "8b"},
                                                                {"seeds-pl2", "10c"}}));
}

TEST(PaperFigures, EachHasDataAndAScenarioThatOpens) {
    std::map<std::string, int> uses;
    for (const PaperFigure& figure : paperFigures()) {
        SCOPED_TRACE(figure.id);
        EXPECT_EQ(++uses[figure.id], 1);
        EXPECT_EQ(parseProject(projectText({figure.scenario})).project.scenario, figure.scenario);
        const FigureData data = figure.compute({});
        const Table table = figureTable(data);
        EXPECT_GT(table.size(), 40);
        for (const auto& row : table) EXPECT_EQ(row.size(), data.lines.size() + 1);
        if (figure.sweptKey.empty()) continue;

        const Variable varied = fileVariable(figure.scenario, figure.sweptKey);
        const Result last = solve(varied.applied(figure.scenario, figure.sweptSpan.high));
        EXPECT_EQ(data.lines[0].y.back(), last.reach());
        EXPECT_NEAR(data.lines[4].y.back(), 100 * (last.reach() / last.reach(Strategy::Static) - 1),
                    1e-9);
        for (std::size_t i = 0; i < data.x.size(); ++i) {
            EXPECT_GE(data.lines[0].y[i], std::max(data.lines[1].y[i], data.lines[2].y[i]));
            EXPECT_GT(std::min(data.lines[1].y[i], data.lines[2].y[i]), data.lines[3].y[i]);
        }
    }
    EXPECT_EQ(uses.size(), 30);
}

TEST(PaperFigures, FollowThePapersEquations) {
    EXPECT_THAT(figureCalled("degrees").finding,
                HasSubstr("23.60 on ER, 24.03 on PL3, 22.47 on PL2"));
    EXPECT_THAT(figureCalled("controls-er").finding, HasSubstr("35.7%, 31.9%, 32.4%"));

    const FigureData spending = figureCalled("resource-rising");
    double spend = 0;
    for (const FigureLine& line : spending.lines) {
        for (std::size_t i = 1; i < line.y.size(); ++i) {
            spend += (line.y[i - 1] + line.y[i]) / 2 * (spending.x[i] - spending.x[i - 1]);
        }
    }
    EXPECT_NEAR(spend, 0.0018, 2e-6);
}

TEST(PaperFigures, TheEdgeBasedModelTracksTheSimulation) {
    for (const char* id : {"validation-er", "validation-pl3", "validation-pl2"}) {
        const FigureData figure = figureCalled(id);
        ASSERT_EQ(figure.lines[4].name, "Edge-based gap");
        EXPECT_GT(figure.lines[0].y.back(), 0.1);
        for (const double gap : figure.lines[4].y) EXPECT_LT(std::abs(gap), 0.02) << id;
    }
}

}  // namespace
}  // namespace groundswell
