#include <gmock/gmock.h>

#include "core/files/scenario_file.h"
#include "core/planning/offer_ladder.h"
#include "core/planning/optimise.h"
#include "core/planning/solve.h"
#include "core/scenario/lever_prices.h"
#include "core/support/input_error.h"
#include "tests/support/dice.h"
#include "tests/support/fixtures.h"
#include "tests/support/planners_scenario.h"
#include "tests/support/rule_checks.h"

namespace groundswell {
namespace {

using testing::Contains;
using testing::HasSubstr;

constexpr double largestDip = 1e-3;

Scenario faultyScenario(const std::string& name) {
    return openProject(sourcePath("tests/data/faults/" + name + ".groundswell")).project.scenario;
}

Result roundedPlan(const Scenario& scenario) {
    Result result = solve(scenario, {.baselines = false, .range = false});
    EXPECT_THAT(result.notices, testing::Not(Contains(HasSubstr("not rounded"))));
    EXPECT_LE(result.spend(), scenario.budget);
    EXPECT_EQ(brokenRules(result), "");
    return result;
}

/// A planner's scenario whose largest reward is from 1 to 12 multiples.
Scenario randomRoundedScenario(std::uint64_t seed) {
    Scenario scenario = randomPlannersScenario(seed);
    Dice dice(~seed);
    if (!scenario.step) scenario.step = scenario.duration / 4;
    const double strongest = strongestUse(scenario, Lever::reward(), 0);
    scenario.reward().roundTo =
        outlayAt(scenario, Lever::reward(), 0, strongest) / dice.logBetween(1, 12);
    return scenario;
}

void expectNoDip(Scenario scenario, int steps, const std::function<void(Scenario&)>& ease) {
    double most = 0;
    for (int step = 0; step < steps; ++step, ease(scenario)) {
        const double reach = roundedPlan(scenario).reach();
        EXPECT_GE(reach, most * (1 - largestDip)) << "at step " << step;
        most = std::max(most, reach);
    }
}

TEST(RoundOffers, CoarseOnesLoseNobodyAsTheBudgetGrows) {
    Scenario scenario = faultyScenario("more-budget");
    scenario.budget = scenario.display.spend(150'000);
    expectNoDip(scenario, 8, [](Scenario& s) { s.budget += s.display.spend(10'000); });
}

TEST(Property, MoreBudgetNeverReachesFewerWithRoundOffers) {
    for (std::uint64_t seed = 0; seed < seedsToTry(12); ++seed) {
        SCOPED_TRACE(seed);
        const double growth = Dice(seed).logBetween(1.01, 1.4);
        expectNoDip(randomRoundedScenario(seed), 5, [&](Scenario& s) { s.budget *= growth; });
    }
}

TEST(Property, EasierRulesNeverReachFewerWithRoundOffers) {
    for (std::uint64_t seed = 0; seed < seedsToTry(8); ++seed) {
        SCOPED_TRACE(seed);
        Scenario scenario = randomRoundedScenario(seed);
        Dice dice(seed);
        scenario.rules = {{.lever = static_cast<LeverKind>(dice.whole(0, 1)),
                           .max = scenario.budget * dice.between(0.1, 0.6)},
                          // On an edge of the plan, since a rule that ends elsewhere adds a step.
                          {.to = *scenario.step * dice.whole(1, 2),
                           .max = scenario.budget * dice.between(0.2, 0.7)}};
        int eased = 0;
        expectNoDip(scenario, 5, [&](Scenario& s) {
            if (++eased <= 2) *s.rules[eased - 1].max *= dice.logBetween(1.02, 1.5);
            if (eased > 2 && !s.rules.empty()) s.rules.pop_back();
        });
    }
}

TEST(Property, TheSearchIsAsGoodAsTryingEveryRounding) {
    for (std::uint64_t seed = 0; seed < seedsToTry(4); ++seed) {
        SCOPED_TRACE(seed);
        Scenario scenario = changed(randomRoundedScenario(seed), {"planner.groups=2"});
        scenario.step = scenario.duration / 2;
        const double strongest = strongestUse(scenario, Lever::reward(), 0);
        scenario.reward().roundTo = outlayAt(scenario, Lever::reward(), 0, strongest) / 2;
        const Result result = roundedPlan(scenario);
        const auto model = makeModel(*result.campaign);
        Problem pinned = budgetProblem(*result.campaign);
        const FreeStrengths strengths(pinned.bounds);
        const std::vector<OfferChoice> choices = offerChoicesOf(pinned, strengths);
        ASSERT_EQ(choices.size(), 4U);
        for (int rounding = 0; rounding < 81; ++rounding) {
            int digits = rounding;
            for (const OfferChoice& offer : choices) {
                offer.fix(pinned.bounds, digits % 3);
                digits /= 3;
            }
            if (model->score(pinned.bounds.lower).spend > scenario.budget) continue;
            EXPECT_GE(result.reach(), optimise(*model, pinned).score.reach * (1 - largestDip));
        }
    }
}

TEST(RoundOffers, SayWhereNoMultipleFits) {
    Scenario scenario = faultyScenario("unrounded");
    EXPECT_THAT(solve(scenario).notices, Contains(HasSubstr("No multiple of $5")));
    scenario.reward().min = {};
    EXPECT_THAT(solve(scenario).notices, Contains(HasSubstr("rounded to $5, so none is offered")));
    scenario.reward().roundTo = 0.5;
    EXPECT_THAT(solve(scenario).notices, testing::Not(Contains(HasSubstr("Round more finely"))));
}

TEST(RuleFaults, NoPlanReachesMoreWithItsRulesThanWithout) {
    const Result result = solve(faultyScenario("without-rules-lower"));
    EXPECT_GE(result.reachWithoutRules, result.reach());
}

TEST(RuleFaults, APastThatFollowedThePlanLeavesEnoughForItsMinimums) {
    EXPECT_EQ(brokenRules(solve(faultyScenario("same-sum"), {.range = false})), "");
}

TEST(RuleFaults, ARefusalNamesSumsThatDiffer) {
    Scenario scenario = launch();
    scenario.rules = {{.min = scenario.display.spend(20'000.25)}};
    EXPECT_THAT(refusalOf([&] { solve(scenario); }),
                testing::AllOf(HasSubstr("$20,000.25"), HasSubstr("$20,000.00")));
}

TEST(RuleFaults, ARuleIsNotBlamedForItself) {
    EXPECT_THAT(refusalOf([] { solve(faultyScenario("rule-blames-itself")); }),
                HasSubstr("It takes $21,325 to keep rule 4, but only $0 can be spent there. "
                          "Rewards stop on day"));
}

TEST(RuleFaults, ASmallestRewardThatIsTooLargeIsToldInMoney) {
    try {
        makeCampaign(
            changed(launch(), {"planner.largest_reward=40", "planner.smallest_reward=40"}));
        FAIL() << "accepted";
    } catch (const InputError& error) {
        EXPECT_THAT(error.plain(), testing::ContainsRegex("A reward of \\$[0-9.]+ already gets"));
    }
}

}  // namespace
}  // namespace groundswell
