#include "core/scenario/facts.h"

#include <cmath>
#include <map>
#include <random>

#include <gmock/gmock.h>

#include "core/scenario/campaign.h"
#include "core/scenario/parameter_paths.h"
#include "core/scenario/real_prices.h"
#include "core/scenario/rules_of_thumb.h"
#include "core/studies/variable.h"
#include "tests/support/fixtures.h"
#include "tests/support/planners_scenario.h"
#include "tests/support/random_scenario.h"

namespace groundswell {
namespace {

using testing::DoubleEq;
using testing::ElementsAre;
using testing::HasSubstr;

using Readings = std::map<std::string, double>;

/// All that a planner has typed, worked out here without the code that keeps it.
Readings recordOf(const Scenario& s) {
    const Display& display = s.display;
    Readings readings;
    for (const Rule& rule : s.rules) {
        const std::string name = "rule " + std::to_string(readings.size());
        readings[name + " max"] = display.money(rule.max.value_or(0));
        readings[name + " min"] = display.money(rule.min.value_or(0));
        readings[name + " to"] = s.days(rule.to.value_or(0));
    }
    if (!s.progress) return readings;
    readings["today"] = s.days(s.progress->until);
    readings["spent"] = display.money(s.progress->spent.value_or(0));
    for (const Count& count : s.progress->observed) {
        readings["count"] += display.people(count.share);
    }
    const PastPlan& past = s.progress->plan;
    for (std::size_t m = 0; m < past.levers.channel(0).size() && !past.times.empty(); ++m) {
        const double u = past.levers.channel(0)[m][0];
        readings["past ads"] +=
            display.money(s.channel(0).basePrice.at(m) * u +
                          s.channel(0).weights.at(m) * std::pow(u, s.channel(0).exponent)) /
            s.days(1);
        readings["past offers"] += display.moneyPerUnit * s.reward().relativeCost *
                                   s.reward().weights.at(m) *
                                   std::pow(past.levers.reward()[m][0], s.reward().exponent);
    }
    return readings;
}

Readings readingsOf(const Scenario& scenario) {
    Readings readings = recordOf(scenario);
    for (const Parameter& each : parameters()) {
        if (each.planner.appliesTo(scenario)) {
            readings[each.planner.key] = each.planner.get(scenario);
        }
    }
    return readings;
}

bool isNear(double left, double right) {
    return left == right || std::abs(left - right) <= 1e-9 * std::min(left, right);
}

Scenario withRulesAndProgress(std::uint64_t seed) {
    Scenario scenario = randomPlannersScenario(seed);
    scenario.rules = {{.to = scenario.timeOfDay(5), .min = 0.001, .max = 0.02}};
    const std::size_t groups = makeAudience(scenario).groups.size();
    scenario.progress = {
        .until = scenario.timeOfDay(3),
        .plan = {{0}, adsAndRewards(GroupCurves(groups, {0.004}), GroupCurves(groups, {0.3}))},
        .observed = {{scenario.timeOfDay(2), 0.02}},
        .spent = 0.01};
    return scenario;
}

/// Sets each of the planner's inputs in turn to a value tried its own.
template <typename Check>
void forEachEdit(const Scenario& scenario, std::uint64_t seed, Check check) {
    std::mt19937_64 random(seed);
    for (const Parameter& each : parameters()) {
        const Input& input = each.planner;
        if (!input.appliesTo(scenario) || !input.span) continue;
        const double now = input.get(scenario);
        // What follows a change of groups is tested with the groups.
        if (each.key == "groups.count" || !input.accepts(now)) continue;
        const Span span = input.span(scenario);
        double value = (now > 0 && std::isfinite(now) ? now : span.high / 10) *
                       std::uniform_real_distribution(0.6, 1.6)(random);
        if (input.bounds.whole) value = std::round(value);
        if (value == now || !input.bounds.contains(value)) continue;
        SCOPED_TRACE(input.key + " of seed " + std::to_string(seed));
        Scenario edited = scenario;
        input.set(edited, value);
        check(input, value, edited);
    }
}

TEST(Facts, SettingOneLeavesEveryOtherAsItReads) {
    for (std::uint64_t seed = 0; seed < 150; ++seed) {
        const Scenario scenario =
            seed % 2 == 0 ? withRulesAndProgress(seed) : randomScenario(seed, 200);
        const Readings before = readingsOf(scenario);
        forEachEdit(scenario, seed, [&](const Input& input, double value, const Scenario& edited) {
            for (const auto& after : readingsOf(edited)) {
                const auto old = before.find(after.first);
                if (old == before.end()) continue;
                // Rewards that were free get a response with their first price.
                if (after.first == "planner.reward_response" && old->second == 0) continue;
                EXPECT_PRED2(isNear, after.second, after.first == input.key ? value : old->second)
                    << after.first;
            }
        });
    }
}

TEST(Facts, SettingOneBackRestoresTheScenario) {
    const auto expectRestored = [](const Scenario& scenario, std::uint64_t seed) {
        forEachEdit(scenario, seed, [&](const Input& input, double, Scenario edited) {
            EXPECT_NE(edited, scenario) << "or else the edit did nothing";
            input.set(edited, input.get(scenario));
            EXPECT_EQ(edited, scenario);
        });
    };
    for (std::uint64_t seed = 0; seed < 100; ++seed) {
        expectRestored(withRulesAndProgress(seed), seed);
    }
    expectRestored(pl3(), 1);
    expectRestored(er(), 2);
}

TEST(Facts, ALimitOfZeroAndBackLosesNothing) {
    for (const Scenario& scenario : {pl3(), launch()}) {
        for (const std::string key :
             {"planner.ad_reach", "planner.largest_reward", "planner.budget", "planner.ad_price"}) {
            const Variable variable = fileVariable(scenario, key);
            EXPECT_EQ(variable.applied(variable.applied(scenario, 0), variable.input.get(scenario)),
                      scenario)
                << key;
        }
    }
}

TEST(Facts, AreWrittenInTheModelsUnits) {
    const Scenario scenario =
        changed(launch(), {"planner.days=84", "planner.people=500000", "planner.ad_price=6",
                           "planner.reward_response=5", "planner.largest_reward=10",
                           "planner.talk_days=3.5", "planner.step_days=daily"});
    EXPECT_EQ(scenario.duration, 12);
    EXPECT_EQ(scenario.budget, 0.04);
    EXPECT_EQ(scenario.channel(0).basePrice, PerGroup{6});
    EXPECT_EQ(scenario.channel(0).weights, PerGroup{300});
    EXPECT_EQ(scenario.reward().relativeCost, 12.5);
    EXPECT_EQ(scenario.reward().max, PerGroup{0.8});
    EXPECT_EQ(scenario.stopRate, 2);
    EXPECT_EQ(scenario.step, 1.0 / 7);
    EXPECT_EQ(scenario.spreadingRate, launch().spreadingRate);
    EXPECT_EQ(changed(scenario, {"planner.talk_days=deadline"}).stopRate, 0);
    EXPECT_EQ(changed(scenario, {"planner.step_days=smooth"}).step, std::nullopt);
}

TEST(Facts, OfOneGroupLeaveTheOthers) {
    const Scenario scenario =
        changed(launch(), {"planner.ad_price.3=6", "planner.reward_response.1=1.6"});
    EXPECT_THAT(scenario.channel(0).basePrice.each, ElementsAre(3, 3, 6));
    EXPECT_EQ(readFact(scenario, GroupFact::AdMarkup), PerGroup{2});
    EXPECT_THAT(scenario.reward().max.each, ElementsAre(0.5, 1, 1));
    EXPECT_EQ(changed(scenario, {"planner.ad_price.3=3", "planner.reward_response.1=0.8"}),
              launch());
}

TEST(Facts, ARewardBeyondEveryoneTalkingReadsAsTypedAndStopsThere) {
    const Scenario scenario = changed(launch(), {"planner.largest_reward=15"});
    EXPECT_EQ(readFact(scenario, GroupFact::LargestReward), PerGroup{15});
    EXPECT_THAT(makeCampaign(scenario).levers.reward().max, testing::Each(DoubleEq(1 / 0.3 - 1)));
    EXPECT_EQ(changed(scenario, {"planner.largest_reward=2"}), launch());
    EXPECT_THAT(refusalOf([&] { makeCampaign(changed(scenario, {"planner.smallest_reward=15"})); }),
                HasSubstr("word_of_mouth.min"));
}

TEST(Facts, EqualLimitsAreAFixedReward) {
    const Scenario scenario =
        changed(pl3(), {"weights.2=3", "planner.smallest_reward=7.3", "planner.largest_reward=7.3",
                        "planner.reward_response=11"});
    EXPECT_EQ(scenario.reward().min, scenario.reward().max);
}

TEST(Facts, CountsStayPeopleAsFarAsTheAudienceAllows) {
    const Scenario scenario = changed(withRulesAndProgress(1), {"planner.people=2"});
    EXPECT_EQ(scenario.progress.value_or(Progress{}).observed.at(0).share, 1);
}

TEST(Settings, AreRefusedByName) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"budget", "must be KEY=VALUE"},
        {"=1", "did you mean"},
        {"planner.budgte=1", R"(did you mean "planner.budget")"},
        {"planner.budget=-1", R"("planner.budget" is -1)"},
        {"planner.budget=$5", R"("planner.budget" is $5, but it must be a number)"},
        {"planner.budget=nan", "must be a number"},
        {"planner.talk_days=0", R"("planner.talk_days" is 0)"},
        {"planner.talk_days=", R"(a number or "deadline")"},
        {"planner.paid_for=all", R"("every" or "extra")"},
        {"planner.ad_markup=2", "has no ad price"},
        {"planner.ad_price.4=2", "it has 3"},
        {"planner.start_date=soon", "must be a date"},
        {"model=edges", R"("mean_field" or "edge_based" or "network")"},
        {"step=0", R"("step" is 0)"},
        {"rules.1.max=1", "rules count from 1, and it has 0"},
        {"progress.spent=1", "has not started"},
        {"uncertainty.counts=0", R"("uncertainty.counts" is 0)"}};
    for (const auto& each : cases) {
        EXPECT_THAT(refusalOf([&] { changed(pl3(), {each.first}); }), HasSubstr(each.second));
    }
}

TEST(Settings, ReachTheOptionalKeys) {
    EXPECT_EQ(changed(pl3(), {"model=edge_based"}).model, ModelKind::EdgeBased);
    const Scenario scenario =
        changed(withRulesAndProgress(0),
                {"rules.1.each=2", "uncertainty.direct=0.1", "progress.observed.1.2=0.5",
                 "word_of_mouth.min.1=0.01", "word_of_mouth.paid_for=extra"});
    EXPECT_EQ(scenario.rules[0].each, 2);
    EXPECT_EQ(scenario.uncertainty, (Uncertainty{0.3, 0.1, 0.05}));
    EXPECT_EQ(scenario.progress.value_or(Progress{}).observed.at(0).share, 0.5);
    EXPECT_EQ(scenario.reward().min.at(0), 0.01);
    EXPECT_EQ(scenario.reward().claimed, 0);
}

TEST(RealPrices, KeepTheSumsAndTheFullEffectOfBothLevers) {
    Scenario scenario = pl3();
    EXPECT_TRUE(hasFreeFirstAds(scenario) && paysOnlyExtraReferrals(scenario));
    useRealPrices(scenario);
    const Readings readings = readingsOf(scenario);
    EXPECT_DOUBLE_EQ(readings.at("planner.ad_price") * readings.at("planner.ad_markup"), 30);
    EXPECT_DOUBLE_EQ(readings.at("planner.ad_price"), 10);
    EXPECT_DOUBLE_EQ(readings.at("planner.largest_reward"), 31.25);
    EXPECT_EQ(scenario.reward().max, pl3().reward().max);
    EXPECT_EQ(scenario.reward().exponent, 1);
    EXPECT_EQ(scenario.budget, pl3().budget);
    for (std::uint64_t seed = 0; seed < 200; ++seed) {
        scenario = randomScenario(seed, 200);
        useRealPrices(scenario);
        EXPECT_FALSE(hasFreeFirstAds(scenario) || paysOnlyExtraReferrals(scenario)) << seed;
        EXPECT_EQ(refusalOf([&] { makeCampaign(scenario); }), "accepted") << seed;
    }
}

TEST(RulesOfThumb, EachTellsTheirContactsUntilTheyStop) {
    const Scenario scenario{.network = TableNetwork{{11}, {1}}, .duration = 1000, .stopRate = 0.54};
    EXPECT_NEAR(othersBroughtByEach(makeCampaign(scenario)), 11 * 0.06 / 0.6, 1e-12);
    EXPECT_NEAR(rateToBring(makeCampaign(scenario), 1.1).value_or(0), 0.12, 1e-8);
    // Someone who was told has ten contacts left to tell, so 1.1 is the edge.
    for (const double rate : {0.119, 0.121}) {
        Scenario tried = scenario;
        tried.spreadingRate = RateCurve::steady(rate);
        EXPECT_EQ(growsByItself(makeCampaign(tried)), rate > 0.12);
    }
    EXPECT_EQ(budgetToSuit(launch(), 4039), 320);
    EXPECT_EQ(budgetToSuit(launch(), 400'000), std::nullopt);
}

}  // namespace
}  // namespace groundswell
