#include "core/planning/solve.h"

#include <cmath>

#include <gmock/gmock.h>

#include "core/planning/budget_fit.h"
#include "core/planning/draft.h"
#include "core/planning/optimise.h"
#include "core/scenario/regrouping.h"
#include "core/support/cancellation.h"
#include "core/support/input_error.h"
#include "tests/support/fixtures.h"
#include "tests/support/plain_integration.h"
#include "tests/support/planners_scenario.h"
#include "tests/support/random_scenario.h"

namespace groundswell {
namespace {

using testing::HasSubstr;

constexpr int scenarioCount = 500;

TEST(RandomScenarios, ConvergeToFeasiblePlansAboveTheBaselines) {
    for (int seed = 0; seed < scenarioCount; ++seed) {
        SCOPED_TRACE(seed);
        const Result result = solve(randomScenario(seed));
        EXPECT_EQ(result.status, Status::Converged);
        EXPECT_LE(result.solver.optimalityGap, 1e-7);
        for (const Strategy strategy : strategies) {
            EXPECT_LE(result.plans[strategy].score.spend, result.scenario().budget);
        }
        EXPECT_GE(result.reach(), result.reach(Strategy::Static));
        EXPECT_GE(result.reach(), result.reach(Strategy::None));
        const Plan full = steadyPlan(*result.campaign, 1);
        EXPECT_TRUE(
            std::equal(full.values.begin(), full.values.end(), result.plan().values.begin(),
                       [](double max, double value) { return value >= 0 && value <= max; }));
    }
}

// `solve` shows a baseline where it ties with the optimum, so this asks the optimiser itself.
TEST(RandomScenarios, HaveAnOptimumOfTheirOwnAboveTheBaselines) {
    for (int seed = 0; seed < scenarioCount; ++seed) {
        SCOPED_TRACE(seed);
        const Campaign campaign =
            makeCampaign(seed % 2 == 0 ? randomScenario(seed) : randomPricedScenario(seed));
        const auto model = makeModel(campaign);
        const Problem problem = budgetProblem(campaign);
        const Optimum optimum = optimise(*model, problem);
        EXPECT_TRUE(optimum.converged);
        EXPECT_TRUE(problem.allows(*model, optimum.plan));
        EXPECT_GE(optimum.score.reach, staticPlan(*model, problem).score.reach - 1e-7);
        EXPECT_GE(optimum.score.reach, model->score(idlePlan(campaign)).reach - 1e-7);
    }
}

TEST(RandomScenarios, ConvergeWhereBothOptimisersStallAtFirst) {
    EXPECT_EQ(solve(randomScenario(12406)).status, Status::Converged);
}

TEST(RandomScenarios, ReportWhatThePlanReallyGives) {
    for (int seed = 0; seed < 150; ++seed) {
        SCOPED_TRACE(seed);
        const Result result = solve(randomScenario(seed, 300));
        for (const Strategy strategy : {Strategy::Optimal, Strategy::BangBang}) {
            const Score plain = plainScore(*result.campaign, result.plans[strategy].plan);
            EXPECT_NEAR(result.reach(strategy), plain.reach, 1e-6);
            EXPECT_LE(plain.spend, result.scenario().budget * (1 + 1e-5));
        }
    }
}

TEST(RandomScenarios, NeverLoseFromMoreBudget) {
    for (int seed = 0; seed < scenarioCount; ++seed) {
        Scenario scenario = randomScenario(seed);
        const double before = solve(scenario).reach();
        scenario.budget *= seed % 2 == 0 ? 1.001 : 1.5;
        EXPECT_GE(solve(scenario).reach(), before - 1e-5) << seed;
    }
}

TEST(RandomScenarios, NeverLoseFromSplittingAGroup) {
    int splits = 0;
    for (int seed = 0; seed < scenarioCount; ++seed) {
        Scenario scenario = randomScenario(seed);
        const Result before = solve(scenario);
        const Audience& audience = before.campaign->audience;
        const Group& group = audience.groups[seed % audience.groups.size()];
        regroup(scenario, withDividerAdded(audience, static_cast<int>(group.meanDegree)));
        const Result after = solve(scenario);
        splits += after.campaign->groupCount() > audience.groups.size() ? 1 : 0;
        EXPECT_GE(after.reach(), before.reach() - 1e-5) << seed;
    }
    EXPECT_GT(splits, scenarioCount / 2);
}

TEST(RandomScenarios, GiveTheSameReachWithNloptAlone) {
    for (int seed = 0; seed < 100; ++seed) {
        const Scenario scenario = randomScenario(seed);
        EXPECT_NEAR(solve(scenario, {.method = Method::Nlopt}).reach(), solve(scenario).reach(),
                    1e-6)
            << seed;
    }
}

TEST(Solve, WithoutSpreadingAdvertisesEvenly) {
    Scenario scenario = pl3();
    scenario.spreadingRate = RateCurve::steady(0);
    const Result result = solve(scenario);
    const double rate = std::sqrt(scenario.budget);
    EXPECT_NEAR(result.reach(), 1 - 0.99 * std::exp(-rate), 1e-8);
    EXPECT_NEAR(result.marginalReach.value(), 0.99 * std::exp(-rate) / (2 * rate), 1e-4);
    EXPECT_THAT(result.plan().curve(Lever::reward(), 2), testing::Each(0.0));
}

TEST(Solve, WarnsWhereTheMeanFieldModelLosesMuchOfTheTalk) {
    EXPECT_THAT(solve({.network = TableNetwork{{20}, {1}}, .groups = GroupCount{1}}).notices,
                testing::ElementsAre(HasSubstr("100% of all contacts")));
    EXPECT_THAT(solve(pl3()).notices, testing::IsEmpty());
}

TEST(Solve, SaysWhenTheAudienceHasTooFewClassesForItsGroups) {
    Scenario scenario{.network = TableNetwork{{1, 20}, {1, 1}}, .groups = GroupCount{3}};
    EXPECT_THAT(solve(scenario).notices, testing::ElementsAre(HasSubstr("2 of the 3 groups")));
    scenario.groups = GroupCount{2};
    EXPECT_THAT(solve(scenario).notices, testing::IsEmpty());
}

TEST(Solve, NeedsThreeExactPassesOnThePapersNetworks) {
    for (const Scenario& scenario : {er(), pl3(), pl2()}) {
        EXPECT_LE(solve(scenario).solver.evaluations, 3);
    }
}

TEST(Draft, IsRefinedToTheCurveThatItsLinesFit) {
    const Campaign campaign = makeCampaign({.groups = GroupCount{1}});
    Plan draft = steadyPlan(campaign, 0, draftTimePoints);
    const auto curve = [](double time) { return 0.05 + 0.1 * time * time; };
    for (std::size_t point = 0; point < draftTimePoints; ++point) {
        // The least-squares lines through a parabola, at a spacing of 0.2.
        draft.at(Lever::channel(0), 0, point) = curve(draft.time(point)) - 0.1 * 0.2 * 0.2 / 6;
    }
    const Plan plan = refined(draft, budgetProblem(campaign).bounds);
    for (std::size_t point = 0; point < plan.timePoints; ++point) {
        EXPECT_NEAR(plan.at(Lever::channel(0), 0, point),
                    std::min(curve(plan.time(point)), campaign.levers.channel(0).max[0]), 1e-15);
        EXPECT_EQ(plan.at(Lever::reward(), 0, point), 0);
    }
}

TEST(Solve, WithNoBudgetDoesNothingAndHasNoFiniteMargin) {
    Scenario scenario = pl3();
    scenario.budget = 0;
    const Result result = solve(scenario);
    for (const Strategy strategy : strategies) {
        EXPECT_EQ(result.reach(strategy), result.reach(Strategy::None));
    }
    EXPECT_EQ(result.spend(), 0);
    EXPECT_FALSE(result.marginalReach);
}

TEST(Solve, UsesAFreeLeverInFullEvenWithNoBudget) {
    Scenario scenario = pl3();
    scenario.reward().relativeCost = 0;
    for (const double budget : {0.0, 0.0018}) {
        scenario.budget = budget;
        const Result result = solve(scenario);
        EXPECT_EQ(result.status, Status::Converged);
        EXPECT_THAT(result.plan().curve(Lever::reward(), 1), testing::Each(0.5));
    }
}

TEST(Solve, SaysWhatIsLeftAboveFullStrength) {
    Scenario scenario = pl3();
    scenario.budget = 1;
    const Result result = solve(scenario);
    EXPECT_NEAR(result.unspent(), 1 - 0.027076, 1e-6);
    EXPECT_EQ(result.marginalReach, 0);
}

TEST(Solve, CopesWithTheEdgesOfTheValidRange) {
    const std::vector<std::function<void(Scenario&)>> edits{
        [](Scenario& s) {
            s.network = TableNetwork{{0}, {1}};
        },
        [](Scenario& s) {
            s.network = TableNetwork{{0, 1, 1'000'000}, {1e6, 1e6, 1}};
        },
        [](Scenario& s) {
            s.network = PoissonNetwork{3, 0, 1'000'000};
        },
        [](Scenario& s) { s.initialReach = 1; },
        [](Scenario& s) { s.initialReach = 1e-300; },
        [](Scenario& s) { s.initialReach = s.channel(0).max.shared = 0; },
        [](Scenario& s) { s.spreaderShare = 0; },
        [](Scenario& s) { s.channel(0).max = s.reward().max = {0}; },
        [](Scenario& s) { s.channel(0).weights = {0}; },
        [](Scenario& s) { s.channel(0).max = {10'000}; },
        [](Scenario& s) { s.spreadingRate = RateCurve::steady(10'000); },
        [](Scenario& s) { s.budget = 1e-300; },
        [](Scenario& s) { s.budget = 1e-12; },
        [](Scenario& s) { s.reward().relativeCost = 1e30; },
        [](Scenario& s) { s.groups = GroupCount{100}; },
        [](Scenario& s) { s.timePoints = 2; },
        [](Scenario& s) { s.timePoints = 2001; }};
    for (std::size_t i = 0; i < 2 * edits.size(); ++i) {
        SCOPED_TRACE(i);
        Scenario scenario = pl3();
        scenario.model = i % 2 == 0 ? ModelKind::MeanField : ModelKind::EdgeBased;
        edits[i / 2](scenario);
        const Result result = solve(scenario);
        EXPECT_EQ(result.status, Status::Converged);
        EXPECT_GE(result.reach(), result.reach(Strategy::None));
        EXPECT_LE(result.reach(), 1);
        EXPECT_LE(result.spend(), scenario.budget);
        EXPECT_TRUE(std::isfinite(result.marginalReach.value_or(0)));
    }
}

TEST(Solve, SaysWhenBangBangWinsBetweenTimePoints) {
    Scenario scenario = pl3();
    scenario.groups = GroupCount{1};
    scenario.channel(0).exponent = 1;
    scenario.reward().max = {0};
    const Result result = solve(scenario);
    EXPECT_GT(result.reach(Strategy::BangBang), result.reach());
    EXPECT_THAT(result.notices, testing::ElementsAre(HasSubstr("More time points")));
}

TEST(Solve, GivesTheSamePlanWhetherOrNotItIsWatched) {
    int reports = 0;
    const auto watch = [&](const SolveProgress& progress) {
        EXPECT_EQ(progress.evaluations, ++reports);
        const Result sofar = progress.snapshot();
        EXPECT_EQ(sofar.status, Status::Running);
        EXPECT_LE(sofar.spend(), 0.0018);
    };
    const Result watched = solve(pl2(), {.onProgress = watch});
    EXPECT_EQ(watched.plan(), solve(pl2()).plan());
    EXPECT_EQ(reports, watched.solver.evaluations);
}

TEST(Solve, CanStartFromTheLastPlanOnAModelThatServesAgain) {
    const auto campaign = std::make_shared<const Campaign>(makeCampaign(launch()));
    const auto model = makeModel(*campaign);
    const Result cold = solve(campaign, *model, {});
    const Result warm = solve(campaign, *model, {.baselines = false, .start = cold.plan()});
    EXPECT_EQ(warm.solver.evaluations, 1);
    EXPECT_EQ(warm.plan(), cold.plan());
    EXPECT_THAT(warm.plans[Strategy::Static].plan.values, testing::IsEmpty());
}

TEST(Solve, FindsWhatMoreBudgetWouldReach) {
    for (Scenario scenario : {pl2(), launch()}) {
        const double extra = scenario.budget / 10;
        const Result result = solve(scenario, {.extraBudget = extra});
        scenario.budget += extra;
        EXPECT_NEAR(result.extraReach.value(), solve(scenario).reach() - result.reach(), 2e-7);
    }
}

TEST(Solve, EveryMethodStopsWhenCancelled) {
    for (const Method method : {Method::Auto, Method::Nlopt, Method::Published}) {
        std::stop_source source;
        int last = 0;
        const auto cancelAtSecond = [&](const SolveProgress& progress) {
            last = progress.evaluations;
            if (last == 2) source.request_stop();
        };
        EXPECT_THROW(
            solve(pl2(),
                  {.method = method, .stop = source.get_token(), .onProgress = cancelAtSecond}),
            Cancelled);
        EXPECT_EQ(last, 2);
    }
}

std::string publishedFailure(const Scenario& scenario) {
    try {
        return statusKey(solve(scenario, {.method = Method::Published}).status);
    } catch (const std::runtime_error& error) {
        return error.what();
    }
}

TEST(PublishedMethod, RefusesByNameWhatThePaperDoesNotHave) {
    const std::vector<std::pair<std::string, std::function<void(Scenario&)>>> additions{
        {"step", [](Scenario& s) { s.step = 0.2; }},
        {"stop_rate", [](Scenario& s) { s.stopRate = 1; }},
        {"direct.base_price", [](Scenario& s) { s.channel(0).basePrice = {1}; }},
        {"word_of_mouth.paid_for", [](Scenario& s) { s.reward().claimed = 1; }},
        {"word_of_mouth.min", [](Scenario& s) { s.reward().min = {0.01}; }},
        {"rules", [](Scenario& s) { s.rules = {{.max = 1}}; }}};
    for (const auto& addition : additions) {
        Scenario scenario = pl2();
        addition.second(scenario);
        EXPECT_THAT(publishedFailure(scenario), HasSubstr('"' + addition.first + '"'));
    }
}

TEST(PublishedMethod, SaysWhereItCannotBeTrusted) {
    Scenario scenario = pl2();
    scenario.model = ModelKind::EdgeBased;
    EXPECT_THAT(publishedFailure(scenario), HasSubstr("\"model\" is \"edge_based\""));

    scenario = pl2();
    scenario.groups = GroupCount{100};
    EXPECT_THAT(publishedFailure(scenario), HasSubstr("minutes"));

    scenario = {.network = PowerLawNetwork{2, 3, 10'000}, .spreadingRate = RateCurve::steady(0.5)};
    EXPECT_THAT(publishedFailure(scenario), HasSubstr("unstable here"));

    scenario = pl2();
    scenario.timePoints = 15;
    EXPECT_EQ(publishedFailure(scenario), "unstable");
}

}  // namespace
}  // namespace groundswell
