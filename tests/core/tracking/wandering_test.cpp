// The fit in which interest wanders, and what it gains.
#include <iostream>
#include <numeric>
#include <random>

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "core/files/scenario_file.h"
#include "core/model/model.h"
#include "core/planning/solve.h"
#include "core/studies/campaign_log.h"
#include "core/studies/log_edits.h"
#include "core/studies/what_changed.h"
#include "core/tracking/outcomes.h"
#include "core/tracking/spending_stops.h"
#include "tests/support/fixtures.h"
#include "tests/support/past_weeks.h"
#include "tests/support/planners_scenario.h"
#include "tests/support/random_scenario.h"

namespace groundswell {
namespace {

Scenario openingExample() {
    return openProject(sourcePath("resources/examples/product-launch.groundswell"))
        .project.scenario;
}

// This prints the figures of docs/forecasts.md.
TEST(RealCurves, AreHeldByTheRangeInAboutEightCasesOfTen) {
    const std::filesystem::path path = sourcePath("../shared/real-curves/cases.json");
    if (!std::filesystem::exists(path)) {
        GTEST_SKIP() << path << " is absent: the published curves do not come with Groundswell";
    }
    const auto cases = nlohmann::json::parse(contentsOf(path));
    for (const std::string ads : {"steady", "launch"}) {
        std::vector<double> errors;
        double holds = 0;
        double loss = 0;
        for (const auto& each : cases) {
            if (each["ads"] != ads) continue;
            const Result result =
                solve(parseProject(each["scenario"].dump()).project.scenario, {.baselines = false});
            const double truth = each["truth"].get<double>() / result.scenario().display.population;
            const ForecastRange range = result.range.value_or(ForecastRange{{{}}});
            errors.push_back(std::abs(result.reach() / truth - 1));
            holds += range.low() <= truth && truth <= range.high() ? 1 : 0;
            for (const auto& [share, q] :
                 {std::pair(range.low(), 0.1), {result.reach(), 0.5}, {range.high(), 0.9}}) {
                loss +=
                    std::max(q * std::log(truth / share), (q - 1) * std::log(truth / share)) / 3;
            }
        }
        std::sort(errors.begin(), errors.end());
        const auto count = static_cast<double>(errors.size());
        const double median = (errors[errors.size() / 2] + errors[(errors.size() - 1) / 2]) / 2;
        std::cout << ads << ": " << count << " cases, median error " << median << ", range holds "
                  << holds / count << ", loss " << loss / count << '\n';
        EXPECT_LE(median, 0.15);
        EXPECT_THAT(holds / count, testing::AllOf(testing::Ge(0.75), testing::Le(0.88)));
        EXPECT_LE(loss / count, 0.097);
    }
}

TEST(Wandering, LeavesACampaignThatIsOnPlanInPeace) {
    const Result start = solve(openingExample());
    for (const auto& [weeks, widest] : {std::pair(1, 3.6), {2, 3.6}, {3, 3.6}, {4, 1.5}}) {
        SCOPED_TRACE(weeks);
        const Result later = solve(afterWeeks(start, weeks));
        const Findings& findings = later.campaign->calibration.findings;
        const ForecastRange range = later.range.value_or(ForecastRange{{{}}});
        EXPECT_NEAR(later.reach() / start.reach(), 1, 0.12);
        EXPECT_LE(range.high() / range.low(), widest);
        EXPECT_FALSE(findings.talk.differs() || findings.ads.differs());
        EXPECT_THAT(later.notices, testing::IsEmpty());
    }
}

TEST(Wandering, PassesThroughAnyCountsAndNeverEndsBelowTheLast) {
    for (std::uint64_t seed = 0; seed < 40; ++seed) {
        SCOPED_TRACE(seed);
        Scenario scenario = randomMixedScenario(seed);
        scenario.rules.clear();
        scenario.step = scenario.duration / 6;
        const Result start = solve(scenario, {.baselines = false});
        scenario = afterWeeks(start, 1 + seed % start.plan().timePoints);
        std::minstd_rand random(seed + 1);
        double share = std::max(scenario.initialReach, 1e-5);
        for (Count& count : scenario.progress->observed) {
            // Some weeks bring nobody, and some a twentieth of those who are left.
            count.share = share += (1 - share) * std::array{0.0, 1e-4, 2e-3, 0.05}[random() % 4];
        }
        const Result result = solve(scenario, {.curves = true, .baselines = false});
        const double today = result.campaign->today();
        EXPECT_NEAR(makeModel(*result.campaign)->trace(result.plan(), {today})[0].reach(), share,
                    1e-4 * share);
        EXPECT_GE(result.reach(), share);
        EXPECT_GE(result.range.value_or(ForecastRange{{{}}}).low(), share);
    }
}

TEST(Wandering, TakesQuietWeekendsForNoLossOfInterest) {
    for (const int days : {14, 21, 23}) {
        Scenario weekly = afterWeeks(solve(openingExample()), 4);
        Scenario daily = weekly;
        daily.progress->observed.clear();
        double share = weekly.initialReach;
        for (int day = 0; day < days; ++day) {
            const std::vector<Count>& sums = weekly.progress->observed;
            const double week =
                sums[day / 7].share - (day < 7 ? weekly.initialReach : sums[day / 7 - 1].share);
            daily.progress->observed.push_back(
                {weekly.timeOfDay(day + 1), share += week * (day % 7 < 2 ? 0.04 : 0.184)});
        }
        weekly.progress->observed.resize(days / 7);
        EXPECT_NEAR(
            solve(daily, {.range = false}).reach() / solve(weekly, {.range = false}).reach(), 1,
            0.1)
            << days;
    }
}

TEST(Wandering, GivesAnUnrulyCampaignAWideRangeAndNoWarning) {
    const Result result = solve(
        openProject(sourcePath("tests/data/faults/meal-tracked.groundswell")).project.scenario);
    const ForecastRange range = result.range.value_or(ForecastRange{{{}}});
    EXPECT_TRUE(result.campaign->calibration.findings.explainsCounts);
    EXPECT_GT(range.high() / range.low(), 1.5);
}

/// Meal kits whose social ads are 45% worse than typed, and whose mail is 30% better.
const Calibration unevenWorld{.spells = {{.channels = {0.55, 1, 1.3}}}};

/// Follows the plan for one more week in that world, and counts each source with the chance in it.
Scenario afterAWeekBySource(const Result& inForce, std::mt19937& random) {
    const double today = inForce.campaign->today();
    const Trajectory week =
        makeModel(*inForce.campaign, unevenWorld, {})->trace(inForce.plan(), {today, today + 1});
    const Scenario& scenario = inForce.scenario();
    const auto drawn = [&](double share) {
        const double people = scenario.display.people(share);
        return people > 0 ? std::poisson_distribution(people)(random) / scenario.display.population
                          : 0;
    };
    LogEntry entry{today, today + 1};
    double all =
        drawn(week[1].reach() - week[0].reach() - week[1].total(&GroupState::byAdvertising) +
              week[0].total(&GroupState::byAdvertising));
    for (const Lever channel : scenario.levers.channels()) {
        const double share = drawn(week[1].people(channel) - week[0].people(channel));
        entry.brought.push_back({channel, share});
        all += share;
    }
    entry.counted = all + (scenario.progress ? scenario.progress->observed.back().share
                                             : scenario.initialReach);
    return withEntries(inForce, {entry});
}

Result solvedForTracking(const Scenario& scenario) {
    return solve(scenario, {.curves = true, .baselines = false, .range = false});
}

// This prints figures of docs/forecasts.md too.
TEST(BySource, ThreeWeeksTellTheChannelsApartAndReplanningGains) {
    constexpr int campaigns = 20;
    const Result first = solvedForTracking(mealKits());
    const auto newPeople = [&](const Plan& plan) {
        const double reach =
            SpendingStops(*first.campaign, plan, {}).run(unevenWorld, {}).moments.back().reach();
        return first.scenario().display.people(reach - first.scenario().initialReach);
    };
    int recovered = 0;
    double replanned = 0;
    for (int seed = 0; seed < campaigns; ++seed) {
        std::mt19937 random(seed);
        Result result = first;
        for (int week = 1; week < 8; ++week) {
            result = solvedForTracking(afterAWeekBySource(result, random));
            const std::vector<FittedFactor>& factors =
                result.campaign->calibration.findings.channels;
            if (week == 3) {
                recovered +=
                    std::abs(factors[0].value / factors[2].value / (0.55 / 1.3) - 1) <= 0.2 ? 1 : 0;
            }
        }
        replanned += newPeople(result.plan()) / campaigns;
    }
    std::cout << "The ratio is within 20% in " << recovered << " of " << campaigns
              << " campaigns. Keeping the first plan brings " << newPeople(first.plan())
              << ", and planning again each week " << replanned << ".\n";
    EXPECT_GE(recovered, 0.75 * campaigns);
    EXPECT_GT(replanned, 1.05 * newPeople(first.plan()));
}

TEST(WhatChanged, NamesNoCauseThatTotalsCannotTellFromTheTrend) {
    const Scenario scenario =
        openProject(sourcePath("tests/data/faults/meal-tracked.groundswell")).project.scenario;
    const Result result = solve(scenario);
    const WhatChanged changed = whatChanged(result, result.reach()).value_or(WhatChanged{});
    ASSERT_GT(changed.newSpend.channel(0), 0);
    for (const Cause& cause : changed.causes) EXPECT_NE(cause.kind, Cause::Outside);
}

TEST(WhatChanged, NamesTheChannelsAndAddsUp) {
    const Result first = solvedForTracking(mealKits());
    std::mt19937 random(1);  // NOLINT(cert-msc32-c,cert-msc51-cpp)
    Result result = first;
    for (int week = 0; week < 3; ++week) {
        result = solvedForTracking(afterAWeekBySource(result, random));
    }
    const WhatChanged changed = whatChanged(result, first.reach()).value_or(WhatChanged{});
    const auto causeOf = [&](Cause::Kind kind, std::size_t channel = 0) {
        const auto found = std::find_if(
            changed.causes.begin(), changed.causes.end(),
            [&](const Cause& each) { return each.kind == kind && each.channel.index == channel; });
        return found == changed.causes.end() ? Cause{} : *found;
    };
    const double sum =
        std::accumulate(changed.causes.begin(), changed.causes.end(), 0.0,
                        [](double all, const Cause& each) { return all + each.change; });
    EXPECT_NEAR(sum, result.reach() - first.reach(), 0.5 / 400'000);
    EXPECT_LT(std::abs(causeOf(Cause::Other).change),
              0.05 * std::abs(causeOf(Cause::Channel).change));
    EXPECT_LT(causeOf(Cause::Channel, 0).change, 0);
    EXPECT_NEAR(
        causeOf(Cause::Channel, 0).statedPrice / causeOf(Cause::Channel, 0).price.value_or(1), 0.55,
        0.12);
    EXPECT_GT(causeOf(Cause::Channel, 2).change, 0);
    EXPECT_GT(causeOf(Cause::Replanning).change, 0);
    EXPECT_LT(changed.newSpend.channel(0), changed.firstSpend.channel(0));
    EXPECT_GT(changed.newSpend.channel(2), changed.firstSpend.channel(2));
}

TEST(BySource, CountsSurviveSavingSplittingAndJoining) {
    const Display display = mealKits().display;
    const auto share = [&](double people) { return people / display.population; };
    const Result two = solvedForTracking(withEntries(
        solvedForTracking(mealKits()),
        {{.to = 2, .counted = share(2400), .brought = {{Lever::channel(1), share(100)}}}}));
    EXPECT_EQ(parseProject(projectText({two.scenario()})).project.scenario, two.scenario());

    const Result split = solvedForTracking(withEntries(two, {{.to = 1, .counted = share(2100)}}));
    EXPECT_NEAR(logOf(split)[0].sources.total(), share(25), 1e-12);
    EXPECT_NEAR(logOf(split)[1].sources.total(), share(75), 1e-12);
    EXPECT_NEAR(logOf(solvedForTracking(withoutCount(split, 1)))[1].sources.total(), share(100),
                1e-12);
    EXPECT_THAT(refusalOf([&] {
                    withEntries(two, {{.to = 2, .brought = {{Lever::reward(), share(350)}}}});
                }),
                testing::HasSubstr("are new since the count before"));
}

TEST(RangeOnPeople, IsCloseToThatOfEveryWorldOnTheListItself) {
    Scenario town =
        openProject(sourcePath("resources/examples/synthetic-town.groundswell")).project.scenario;
    const Result result = solve(town, {.baselines = false, .simulate = false});
    const Outcomes all =
        outcomesOfFixedFactors(*result.campaign, result.plan(), {town.duration}, {});
    const ForecastRange range = result.range.value_or(ForecastRange{{{}}});
    const auto chanceBelow = [&](double share) {
        return std::accumulate(all.all.begin(), all.all.end(), 0.0,
                               [share](double sum, const WorldOutcome& each) {
                                   return sum + (each.reach[0] < share ? each.chance : 0);
                               });
    };
    EXPECT_NEAR(chanceBelow(range.low()), 0.1, 0.02);
    EXPECT_NEAR(chanceBelow(range.high()), 0.9, 0.02);
}

}  // namespace
}  // namespace groundswell
