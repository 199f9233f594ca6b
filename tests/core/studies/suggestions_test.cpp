#include "core/studies/suggestions.h"

#include <gtest/gtest.h>

#include "core/planning/solve.h"
#include "tests/support/past_weeks.h"
#include "tests/support/planners_scenario.h"

namespace groundswell {
namespace {

/// One with no gain if there is none of that kind.
Suggestion suggested(const Scenario& scenario, Suggestion::Kind kind) {
    for (const Suggestion& each : suggestionsFor(solve(scenario))) {
        if (each.kind == kind) return each;
    }
    return {};
}

void expectKeepsItsPromise(const Scenario& scenario, Suggestion::Kind kind) {
    const Suggestion suggestion = suggested(scenario, kind);
    ASSERT_GT(suggestion.gain, 0);
    EXPECT_NEAR(solve(suggestion.changed).reach() - solve(scenario).reach(), suggestion.gain, 1e-7);
    EXPECT_EQ(suggested(mealKits(), kind).gain, 0) << "where there is no cause";
}

TEST(Suggestions, NameAnOfferThatCostsMoreThanItBrings) {
    Scenario scenario =
        changed(mealKits(), {"planner.largest_reward=50", "planner.smallest_reward=50"});
    expectKeepsItsPromise(scenario, Suggestion::LowerOffer);
    scenario.reward().relativeCost *= 100;
    scenario.reward().min.scale(0.01);
    expectKeepsItsPromise(scenario, Suggestion::DropOffer);
}

TEST(Suggestions, NameAChannelThatIsAtItsLimit) {
    const Scenario scenario = changed(mealKits(), {"planner.channels.1.most=1000"});
    expectKeepsItsPromise(scenario, Suggestion::RaiseLimit);
    EXPECT_EQ(suggested(scenario, Suggestion::RaiseLimit).lever, Lever::channel(0));
}

TEST(Suggestions, OfferTheSteadyPlanWhereTimingHardlyMatters) {
    Scenario scenario = mealKits();
    EXPECT_EQ(suggested(scenario, Suggestion::HoldSteady).gain, 0);
    scenario.spreadingRate = RateCurve::steady(0.005);
    const Suggestion suggestion = suggested(scenario, Suggestion::HoldSteady);
    ASSERT_GT(suggestion.gain, 0);
    EXPECT_NEAR(solve(suggestion.changed).reach(), solve(scenario).reach(Strategy::BestSteady),
                1e-7);
}

TEST(Suggestions, CountThoseWhoFollowAfterTheDeadline) {
    Scenario scenario = mealKits();
    const double afterglow = suggested(scenario, Suggestion::Afterglow).gain;
    // The same plan, and then a year in which nothing is spent.
    const Result result = solve(scenario);
    scenario = changed(afterWeeks(result, 8, {}), {"planner.days=420"});
    scenario.progress->observed.clear();
    EXPECT_NEAR(afterglow / (solve(scenario).reach(Strategy::None) - result.reach()), 1, 0.1);
}

}  // namespace
}  // namespace groundswell
