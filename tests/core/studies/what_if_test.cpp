#include <cmath>
#include <map>
#include <set>

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "core/files/scenario_file.h"
#include "core/model/model.h"
#include "core/scenario/parameter_paths.h"
#include "core/studies/goal.h"
#include "core/studies/sweep.h"
#include "core/studies/tornado.h"
#include "core/support/cancellation.h"
#include "tests/support/fixtures.h"

namespace groundswell {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

SweepAxis fileAxis(const Scenario& scenario, const std::string& key, Span span, std::size_t steps) {
    return makeAxis(fileVariable(scenario, key), span, steps);
}

/// Calls `visit` with the dotted path of every number in the JSON, and the number itself.
void forEachNumber(nlohmann::json& json, const std::string& path,
                   const std::function<void(const std::string&, nlohmann::json&)>& visit) {
    if (json.is_number()) visit(path.substr(1), json);
    if (!json.is_structured()) return;
    std::size_t index = 0;
    for (auto each = json.begin(); each != json.end(); ++each) {
        forEachNumber(*each, path + '.' + (json.is_array() ? std::to_string(++index) : each.key()),
                      visit);
    }
}

std::vector<Scenario> scenariosWithEveryKindOfNumber() {
    Scenario listed = er();
    listed.groups = GroupCuts{{20, 26}};
    listed.channel(0) = {.max = {.each = {0.1, 0.12, 0.2}}, .weights = {.each = {1, 2, 3}}};
    listed.reward() = {
        .max = {.each = {0.5, 0.4, 0.3}}, .weights = {.each = {3, 2, 1}}, .relativeCost = 0.5};
    listed.spreadingRate = {{{0, 0.1}, {0.4, 0.3}, {1, 0.05}}};
    const Scenario typed{.network = TableNetwork{{2, 8, 40}, {50, 700, 240}},
                         .groups = GroupRanges{{{{1, 4}, {30, 50}}, {{7, 20}}}}};
    return {pl3(), listed, typed};
}

TEST(Sweep, ARowEqualsASolveOfTheFileWithThatNumberChanged) {
    int solved = 0;
    int refused = 0;
    for (const Scenario& scenario : scenariosWithEveryKindOfNumber()) {
        auto file = nlohmann::json::parse(projectText({scenario}));
        forEachNumber(file, "", [&](const std::string& key, nlohmann::json& number) {
            if (key == "format") return;
            SCOPED_TRACE(key);
            const double today = number;
            const SweepAxis axis = fileAxis(scenario, key, {1.2 * today + 0.01, 0}, 1);
            EXPECT_EQ(axis.variable.input.get(scenario), today);
            const StudyPoint point = sweep(scenario, axis).front();
            number = axis.values.front();
            const std::string text = file.dump();
            number = today;
            if (!point.solved()) {
                const std::string cause = point.problem.substr(0, point.problem.find(", but"));
                EXPECT_THAT(refusalOf([&] { parseProject(text); }), testing::StartsWith(cause));
                ++refused;
                return;
            }
            const Result single = solve(parseProject(text).project.scenario);
            for (const Strategy each : strategies) EXPECT_EQ(point.reach[each], single.reach(each));
            EXPECT_EQ(point.outcome.groups[1].spend(), single.outcome.groups[1].spend());
            ++solved;
        });
    }
    EXPECT_GT(solved, 75);
    EXPECT_GT(refused, 0);
}

TEST(Sweep, AMemberOfASharedNumberChangesOneGroup) {
    const Scenario both = fileVariable(pl3(), "weights.2").applied(pl3(), 4);
    EXPECT_THAT(both.channel(0).weights.each, ElementsAre(1, 4, 1));
    EXPECT_EQ(both.reward().weights, both.channel(0).weights);
    EXPECT_THAT(fileVariable(pl3(), "direct.max.1").applied(pl3(), 0).channel(0).max.each,
                ElementsAre(0, 0.12, 0.12));
    EXPECT_EQ(fileVariable(pl3(), "groups.cuts.2").applied(pl3(), 40).groups,
              GroupSpec(GroupCuts{{15, 40}}));
}

TEST(Sweep, RefusesAPathThatIsNotThere) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"budgte", "did you mean \"budget\""},
        {"relative_cost", "\"word_of_mouth.relative_cost\""},
        {"direct.wieghts.2", "did you mean \"direct.weights.2\""},
        {"weights.4", "groups count from 1, and it has 3"},
        {"weights.0", "groups count from 1"},
        {"weights.#", "did you mean"},
        {"groups.cuts.3", "it has 2"},
        {"spreading_rate.1.3", "2 for its rate"},
        {"network.mean", "another kind"},
        {"network.degrees.1", "not of kind \"table\""},
        {"", "did you mean"}};
    for (const auto& each : cases) {
        EXPECT_THAT(refusalOf([&] { fileVariable(pl3(), each.first); }), HasSubstr(each.second));
    }
}

TEST(Sweep, EveryOfferedDialReadsBackWhatItSets) {
    for (const Scenario& scenario : scenariosWithEveryKindOfNumber()) {
        for (const Units units : {Units::Planner, Units::Paper}) {
            for (const Parameter& each : parametersOf(scenario, units)) {
                const Variable variable = editorVariable(scenario, each.key, units);
                const double value = makeAxis(variable, variable.input.span(scenario), 5).values[1];
                EXPECT_NEAR(variable.input.get(variable.applied(scenario, value)), value,
                            1e-9 * value)
                    << each.key;
            }
        }
    }
}

TEST(Sweep, PlannerUnitsKeepTheOtherSumsOfMoney) {
    const Variable people = editorVariable(pl3(), "display.population", Units::Planner);
    EXPECT_EQ(people.applied(pl3(), 1e6).budget, 0.00018);
    const auto points = sweep(
        pl3(), makeAxis(editorVariable(pl3(), "budget", Units::Planner), {45'000, 90'000}, 2));
    EXPECT_NEAR(points[1].spend, 0.0036, 1e-9);
}

TEST(Sweep, SpacesItsValues) {
    EXPECT_THAT(fileAxis(er(), "budget", {0.4, 0.1}, 4).values, ElementsAre(0.4, 0.3, 0.2, 0.1));
    EXPECT_THAT(fileAxis(er(), "budget", {1e-3, 1, true}, 4).values,
                ElementsAre(1e-3, 0.01, 0.1, 1));
    EXPECT_THAT(fileAxis(er(), "groups.count", {1, 10}, 3).values, ElementsAre(1, 6, 10));
    EXPECT_THAT(refusalOf([] {
                    fileAxis(er(), "budget", {0, 1, true}, 3);
                }),
                HasSubstr("above zero"));
}

TEST(Sweep, MarksInvalidPointsAndReportsEachOnce) {
    std::multiset<std::size_t> reported;
    const auto points =
        sweep(pl3(), fileAxis(pl3(), "spreader_share", {0.4, 1.2}, 5),
              {.onPoint = [&](std::size_t index, const StudyPoint&) { reported.insert(index); }});
    EXPECT_THAT(reported, ElementsAre(0, 1, 2, 3, 4));
    EXPECT_TRUE(points[1].solved());
    EXPECT_THAT(points[2].plainProblem, HasSubstr("more than everyone"));
    EXPECT_THAT(points[4].problem, HasSubstr("\"spreader_share\" is 1.2"));
}

TEST(Sweep, StopsWhenCancelled) {
    std::stop_source source;
    std::size_t finished = 0;
    const auto cancel = [&](std::size_t, const StudyPoint&) {
        ++finished;
        source.request_stop();
    };
    EXPECT_THROW(sweep(pl3(), fileAxis(pl3(), "budget", {0.001, 0.01}, 5000),
                       {.stop = source.get_token(), .onPoint = cancel}),
                 Cancelled);
    EXPECT_LT(finished, 1000);
}

TEST(Sweep, MarginalReachIsTheSlopeOfABudgetSweep) {
    for (const Scenario& scenario : {er(), pl3(), pl2()}) {
        const SweepAxis axis = fileAxis(scenario, "budget", {1e-4, 1e-2, true}, 81);
        const auto points = sweep(scenario, axis);
        for (std::size_t i = 1; i + 1 < points.size(); ++i) {
            const double slope =
                (points[i + 1].reach[Strategy::Optimal] - points[i - 1].reach[Strategy::Optimal]) /
                (axis.values[i + 1] - axis.values[i - 1]);
            EXPECT_NEAR(points[i].marginalReach.value_or(0), slope, 0.01 * slope);
        }
    }
}

TEST(Sweep, TodaysPlanUnchangedShowsWhatAWrongGuessCosts) {
    const auto unchangedAt = [](const std::string& key, double value) {
        return sweep(pl3(), fileAxis(pl3(), key, {value, 0}, 1), {.unchangedPlan = true})
            .front()
            .unchanged.value_or(Score{-1, -1});
    };
    const Result today = solve(pl3());
    for (const auto& same : {unchangedAt("spreading_rate", 0.12), unchangedAt("budget", 1),
                             unchangedAt("groups.count", 7), unchangedAt("time_points", 5)}) {
        EXPECT_NEAR(same.reach, today.reach(), 1e-12);
    }
    const Score dearer = unchangedAt("word_of_mouth.relative_cost", 1);
    EXPECT_NEAR(dearer.spend, today.spend() + today.outcome.total(&GroupState::rewardSpend), 1e-8);
    EXPECT_NEAR(unchangedAt("word_of_mouth.max", 0).spend,
                today.outcome.total(&GroupState::adSpend), 1e-12);

    const Campaign hubbier =
        makeCampaign({.network = PowerLawNetwork{2, 13, 300}, .groups = GroupCuts{{15, 21}}});
    EXPECT_EQ(unchangedAt("network.exponent", 2), makeModel(hubbier)->score(today.plan()));
    EXPECT_EQ(unchangedAt("network.min_degree", 30).reach, -1);
}

TEST(SweepMap, EqualsSingleSolvesWhicheverAxisIsWhich) {
    const SweepAxis weight = fileAxis(pl3(), "weights.2", {1, 5}, 3);
    const SweepAxis groups = fileAxis(pl3(), "groups.count", {1, 4}, 2);
    const auto points = sweepMap(pl3(), weight, groups);
    ASSERT_EQ(points.size(), 6);
    EXPECT_THAT(points[0].problem, HasSubstr("it has 1"));
    Scenario corner = pl3();
    corner.groups = GroupCount{4};
    corner.channel(0).weights = corner.reward().weights = {.each = {1, 3, 1, 1}};
    EXPECT_EQ(points[4].reach[Strategy::Optimal], solve(corner).reach());
    EXPECT_EQ(sweepMap(pl3(), groups, weight)[3].reach.values, points[4].reach.values);
    EXPECT_THAT(refusalOf([&] { sweepMap(pl3(), weight, weight); }), HasSubstr("different"));
}

TEST(Goal, InvertsSolve) {
    Scenario linear = pl3();
    linear.channel(0).exponent = 1;
    Scenario unseeded = er();
    unseeded.initialReach = 0;
    unseeded.model = ModelKind::EdgeBased;
    for (Scenario scenario : {er(), pl2(), linear, unseeded}) {
        for (const double budget : {1e-5, 0.0018, 0.01}) {
            scenario.budget = budget;
            const Result known = solve(scenario);
            const Goal goal = seekGoal(scenario, known.reach());
            EXPECT_GE(goal.result.reach(), known.reach());
            EXPECT_NEAR(goal.result.scenario().budget, budget, 1e-4 * budget);
            EXPECT_NEAR(seekGoal(scenario, known.reach(Strategy::Static)).staticBudget.value_or(0),
                        budget, 1e-5 * budget);
        }
    }
}

TEST(Goal, FindsTheLeastBudgetWhereManyReachEveryone) {
    Scenario scenario = er();
    scenario.channel(0).max = {200};
    scenario.budget = 1e9;
    const double everyone = solve(scenario).reach();
    ASSERT_GT(everyone, 0.999999);
    const Goal goal = seekGoal(scenario, everyone);
    EXPECT_EQ(goal.result.reach(), everyone);
    scenario.budget = goal.result.scenario().budget / 2;
    EXPECT_LT(solve(scenario).reach(), everyone);
}

TEST(Goal, NeedsNoMoneyForWhatHappensAnyway) {
    const Goal goal = seekGoal(pl3(), 0.05);
    EXPECT_TRUE(goal.reachable);
    EXPECT_EQ(goal.result.scenario().budget, 0);
    EXPECT_THAT(refusalOf([] { seekGoal(pl3(), 25); }), HasSubstr("from 0 to 1"));
}

TEST(Goal, OutOfReachGivesTheMostAndTheLimitThatBinds) {
    Scenario rich = pl3();
    rich.budget = 1;
    const Result most = solve(rich);
    EXPECT_TRUE(seekGoal(pl3(), most.reach()).reachable);
    const Goal goal = seekGoal(pl3(), 0.7);
    ASSERT_FALSE(goal.reachable);
    EXPECT_EQ(goal.result.reach(), most.reach());
    EXPECT_NEAR(goal.result.scenario().budget, most.spend(), 1e-12);
    EXPECT_EQ(goal.remedies[0].lever, Lever::channel(0));
    EXPECT_FALSE(goal.remedies[1].limit);
    rich.channel(0).max = {goal.remedies[0].limit.value_or(0)};
    EXPECT_NEAR(solve(rich).reach(), 0.7, 1e-7);

    Scenario talkative = pl2();
    talkative.channel(0).max = {0};
    EXPECT_EQ(seekGoal(talkative, 0.3).remedies.at(0).lever, Lever::reward());
    EXPECT_FALSE(seekGoal(pl3(), 1).remedies.at(0).limit);
}

TEST(Tornado, BarsAreSingleSolvesWidestFirst) {
    Scenario scenario = pl3();
    scenario.spreaderShare = 0.6;
    scenario.initialReach = 0;
    const Tornado tornado = makeTornado(scenario, Units::Paper);
    std::map<std::string, TornadoBar> bars;
    double widest = 1;
    for (const TornadoBar& bar : tornado.bars) {
        bars[bar.variable.key] = bar;
        const double width = std::max({bar.down.reach, tornado.reach, bar.up.reach}) -
                             std::min({bar.down.reach, tornado.reach, bar.up.reach});
        EXPECT_LE(width, widest) << bar.variable.key;
        widest = width;
    }
    EXPECT_FALSE(bars.contains("initial_reach"));
    EXPECT_TRUE(bars.at("spreader_share").up.limited);
    EXPECT_NEAR(bars.at("spreader_share").up.value, 2.0 / 3, 1e-8);
    EXPECT_EQ(bars.at("network.min_degree").down.value, 10);
    scenario.budget *= 0.8;
    EXPECT_EQ(bars.at("budget").down.reach, solve(scenario).reach());
}

}  // namespace
}  // namespace groundswell
