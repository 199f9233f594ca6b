#include "core/simulation/simulate.h"

#include <cmath>

#include <gmock/gmock.h>

#include "core/model/model.h"
#include "core/support/cancellation.h"
#include "tests/support/fixtures.h"
#include "tests/support/plain_simulation.h"
#include "tests/support/random_scenario.h"

namespace groundswell {
namespace {

using testing::HasSubstr;

Ensemble ensembleOf(const Campaign& campaign, const Plan& plan, std::size_t people,
                    const SimulationOptions& options) {
    return simulate(campaign, makePopulation(campaign, people), {plan}, options).front();
}

/// A rate that rises, stops and returns, and levers that differ by group.
Scenario restlessScenario() {
    Scenario scenario = pl2();
    scenario.model = ModelKind::EdgeBased;
    scenario.duration = 2;
    scenario.spreadingRate = {{{0, 0.02}, {0.37, 0.16}, {0.5, 0}, {0.6, 0}, {1, 0.09}}};
    scenario.channel(0) = {.max = {.each = {0.05, 0.1, 0.02}}, .exponent = 1.5};
    scenario.reward() = {
        .max = {.each = {1, 0.3, 0.8}}, .weights = {.each = {1, 2, 3}}, .relativeCost = 0.5};
    scenario.timePoints = 6;
    return scenario;
}

TEST(Simulation, MatchesTheEdgeBasedModelWhenThePlanAndTheRateVary) {
    const Campaign campaign = makeCampaign(restlessScenario());
    const Population population = makePopulation(campaign, 100'000);
    const Plan stopped = switchedAt(0.613, steadyPlan(campaign, 1), blankPlan(campaign));
    for (const Plan& plan : {randomPlan(campaign, 1), stopped}) {
        const Ensemble ensemble = simulate(campaign, population, {plan}, {.runs = 100}).front();
        const Trajectory forecast = makeModel(campaign)->trace(plan, ensemble.times);
        const auto expectClose = [](double simulated, double expected) {
            EXPECT_NEAR(simulated, expected, 0.02 * expected);
        };
        for (std::size_t i = 0; i < forecast.size(); ++i) {
            expectClose(ensemble.curve[i].mean, forecast[i].reach());
        }
        const Moment& end = forecast.back();
        expectClose(ensemble.wordOfMouthSpend(), end.total(&GroupState::rewardSpend));
        expectClose(ensemble.heard[Source::Advertising], end.total(&GroupState::byAdvertising));
        expectClose(ensemble.heard[Source::Reward], end.total(&GroupState::byRewards));
        EXPECT_NEAR(ensemble.directSpend, end.total(&GroupState::adSpend), 1e-9);
    }
}

/// Compares the two simulators on a network so small that no model would do.
void expectAgreementWithPlain(const Campaign& campaign, const Plan& plan, Spreaders spreaders,
                              std::size_t people, std::size_t runs) {
    const Population population = makePopulation(campaign, people);
    const Ensemble ensemble =
        simulate(campaign, population, {plan}, {.runs = runs, .spreaders = spreaders, .samples = 3})
            .front();
    std::vector<RunOutcome> plain;
    for (std::size_t run = 0; run < runs; ++run) {
        plain.push_back(simulatePlainly(campaign, *population.graph, plan, spreaders, run));
    }

    const auto expectSame = [&](const char* what, double mean, const auto& valueOf) {
        std::vector<double> values(runs);
        std::transform(plain.begin(), plain.end(), values.begin(), valueOf);
        const Estimate expected = estimateOf(values);
        const double aFewEvents = 5.0 / static_cast<double>(runs * people);
        const double error = std::sqrt(2) * expected.standardError;
        EXPECT_NEAR(mean, expected.mean, error > 0 ? 4 * error : aFewEvents) << what;
    };
    const auto count = static_cast<double>(people);
    for (const std::size_t i : {0, 1}) {
        expectSame("informed", ensemble.curve[i + 1].mean,
                   [&](const RunOutcome& run) { return run.informed[i] / count; });
    }
    for (const Source source : sources) {
        expectSame("source", ensemble.heard[source],
                   [&](const RunOutcome& run) { return run.heard[source] / count; });
    }
    expectSame("spend", ensemble.wordOfMouthSpend(),
               [](const RunOutcome& run) { return run.wordOfMouthSpend; });
}

Scenario pricedScenario() {
    Scenario scenario = restlessScenario();
    scenario.channel(0).basePrice = {0.4};
    scenario.reward().claimed = 1;
    scenario.stopRate = 1.5 / scenario.duration;
    scenario.step = scenario.duration / 4.5;
    return scenario;
}

TEST(Simulation, MatchesTheEdgeBasedModelWithRealPricesAndFadingTalk) {
    Campaign campaign = makeCampaign(pricedScenario());
    campaign.calibration = {.spreadingRate = 1.3, .direct = 0.7};
    const Population population = makePopulation(campaign, 100'000);
    const Plan plan = randomPlan(campaign, 3);
    const Ensemble ensemble = simulate(campaign, population, {plan}, {.runs = 100}).front();
    const Moment end = makeModel(campaign)->trace(plan, {plan.duration}).back();
    const double rewards = end.total(&GroupState::rewardSpend);
    EXPECT_NEAR(ensemble.reach().mean, end.reach(), 0.01 * end.reach());
    EXPECT_NEAR(ensemble.wordOfMouthSpend(), rewards, 0.01 * rewards);
    EXPECT_NEAR(ensemble.directSpend, end.total(&GroupState::adSpend), 1e-12);
}

TEST(Simulation, AgreesWithAPlainEventQueueWithRealPricesAndFadingTalk) {
    const Campaign campaign = makeCampaign(pricedScenario());
    for (const Spreaders spreaders : {Spreaders::PerContact, Spreaders::Fixed}) {
        expectAgreementWithPlain(campaign, randomPlan(campaign, 2), spreaders, 200, 6000);
    }
}

Scenario mixedScenario() {
    Scenario scenario = pricedScenario();
    scenario.initialReach = 0.05;
    scenario.initialTalking = 0.3;
    scenario.reward().claimed = 0.4;
    scenario.channel(0).name = "Mail";
    scenario.levers.addChannel(
        {.max = {.each = {0, 0.03, 0.2}}, .basePrice = {0.7}, .name = "Creators"});
    scenario.events = {{.from = 0.3, .to = 0.8, .outside = {0.06}},
                       {.from = 0.5, .spreadingRate = 1.5, .price = 1.3, .channel = 1}};
    return scenario;
}

TEST(Simulation, MatchesTheEdgeBasedModelWithChannelsAndEvents) {
    const Campaign campaign = makeCampaign(mixedScenario());
    const Plan plan = randomPlan(campaign, 3, 0.2);
    const Ensemble ensemble = ensembleOf(campaign, plan, 100'000, {.runs = 100});
    const Moment end = makeModel(campaign)->trace(plan, {plan.duration}).back();
    EXPECT_NEAR(ensemble.reach().mean / end.reach(), 1, 0.01);
    EXPECT_NEAR(ensemble.wordOfMouthSpend() / end.total(&GroupState::rewardSpend), 1, 0.01);
    EXPECT_NEAR(ensemble.heard[Source::Outside] / end.total(&GroupState::fromOutside), 1, 0.01);
    EXPECT_NEAR(ensemble.heard[Source::Advertising] / end.total(&GroupState::byAdvertising), 1,
                0.01);
    EXPECT_NEAR(ensemble.directSpend, end.total(&GroupState::adSpend), 1e-12);
}

TEST(Simulation, AgreesWithAPlainEventQueueWithChannelsAndEvents) {
    const Campaign campaign = makeCampaign(mixedScenario());
    for (const Spreaders spreaders : {Spreaders::PerContact, Spreaders::Fixed}) {
        expectAgreementWithPlain(campaign, randomPlan(campaign, 2), spreaders, 200, 3000);
    }
}

TEST(Simulation, AgreesWithAPlainEventQueueUnderBothReadings) {
    const Campaign campaign = makeCampaign(restlessScenario());
    const Plan plan = randomPlan(campaign, 2);
    for (const Spreaders spreaders : {Spreaders::PerContact, Spreaders::Fixed}) {
        expectAgreementWithPlain(campaign, plan, spreaders, 200, 6000);
    }
}

TEST(Simulation, AgreesWithAPlainEventQueueOnHarshScenarios) {
    for (std::uint64_t seed = 0; seed < 20; ++seed) {
        SCOPED_TRACE(seed);
        const Campaign campaign = makeCampaign(randomScenario(seed, 60));
        expectAgreementWithPlain(campaign, randomPlan(campaign, seed),
                                 seed % 2 == 0 ? Spreaders::PerContact : Spreaders::Fixed, 150,
                                 3000);
    }
}

TEST(Simulation, MatchesTheClosedFormForCouples) {
    Scenario scenario{.network = TableNetwork{{1}, {1}}, .initialReach = 0.3};
    scenario.spreadingRate = RateCurve::rising(3);
    const Campaign campaign = makeCampaign(scenario);
    const Population couples = makePopulation(campaign, 20'000);
    for (const auto& [spreaders, chance] :
         {std::pair{Spreaders::PerContact, 1 - std::exp(-0.5 * 3)},
          std::pair{Spreaders::Fixed, 0.5 * (1 - std::exp(-3))}}) {
        const Estimate reach =
            simulate(campaign, couples, {steadyPlan(campaign, 0)}, {.spreaders = spreaders})[0]
                .reach();
        EXPECT_NEAR(reach.mean, 0.3 + 0.7 * 0.3 * chance, 4 * reach.standardError);
    }
}

TEST(Simulation, RedrawsThePapersValidationWithBothModels) {
    for (Scenario scenario : {er(), pl3(), pl2()}) {
        scenario.spreaderShare = 1;
        scenario.reward().max = {0};
        const Campaign campaign = makeCampaign(scenario);
        const Plan none = steadyPlan(campaign, 0);
        const Ensemble twenty = ensembleOf(campaign, none, 10'000, {.runs = 20});
        const double meanField = makeModel(campaign)->score(none).reach;
        scenario.model = ModelKind::EdgeBased;
        const double edgeBased = makeModel(makeCampaign(scenario))->score(none).reach;
        EXPECT_NEAR(twenty.reach().mean, edgeBased, 3 * twenty.reach().standardError);

        // Twenty runs leave an error of 2 to 3%, too much to measure a gap of 7%.
        const Ensemble many = ensembleOf(campaign, none, 10'000, {.runs = 600});
        EXPECT_NEAR(forecastError(edgeBased, many), 0, 0.02);
        if (std::holds_alternative<PoissonNetwork>(scenario.network)) {
            EXPECT_NEAR(forecastError(meanField, many), 0.07, 0.02);
        }
    }
}

TEST(Simulation, OneSeedGivesOneResultWhateverTheThreadsAndTheOtherPlans) {
    const Campaign campaign = makeCampaign(restlessScenario());
    const Population population = makePopulation(campaign, 2000);
    const Plan plan = randomPlan(campaign, 3);
    const Ensemble alone = simulate(campaign, population, {plan}, {.runs = 40, .threads = 1})[0];
    const std::vector<Ensemble> together =
        simulate(campaign, population, {steadyPlan(campaign, 1), plan}, {.runs = 40, .threads = 7});
    EXPECT_EQ(together[1].reachByRun, alone.reachByRun);
    EXPECT_EQ(together[1].spend.mean, alone.spend.mean);
    EXPECT_EQ(together[0].heard[Source::Start], alone.heard[Source::Start]);
    EXPECT_NE(simulate(campaign, population, {plan}, {.runs = 40, .seed = 2})[0].reachByRun,
              alone.reachByRun);
}

TEST(Simulation, ReportsRunsAsTheyArriveAndStopsWhenAsked) {
    const Campaign campaign = makeCampaign(pl3());
    const Plan plan = steadyPlan(campaign, 1);
    std::stop_source stopper;
    std::vector<double> seen;
    SimulationOptions options{.runs = mostRuns, .stop = stopper.get_token()};
    options.onProgress = [&](const SimulationProgress& progress) {
        EXPECT_GT(progress.runs, seen.size());
        seen = progress.snapshot().front().reachByRun;
        if (progress.runs >= 10) stopper.request_stop();
    };
    EXPECT_THROW(ensembleOf(campaign, plan, 1000, options), Cancelled);
    EXPECT_EQ(seen, ensembleOf(campaign, plan, 1000, {.runs = seen.size()}).reachByRun);
    EXPECT_THROW(makePopulation(campaign, 1000, 1, stopper.get_token()), Cancelled);
}

TEST(Simulation, AReplayTellsAConsistentStoryOfTheSameRun) {
    const Campaign campaign = makeCampaign(restlessScenario());
    const Population population = makePopulation(campaign, 3000);
    constexpr double stopTime = 0.9;
    const Plan plan = switchedAt(stopTime, steadyPlan(campaign, 1), blankPlan(campaign));
    const std::vector<Hearing> story = replay(campaign, population, plan, {}, 2);
    EXPECT_EQ(story.size() / 3000.0,
              simulate(campaign, population, {plan}, {.runs = 3})[0].reachByRun[2]);
    std::vector<bool> knows(population.size());
    double last = 0;
    for (const Hearing& hearing : story) {
        ASSERT_GE(hearing.time, std::exchange(last, hearing.time));
        ASSERT_FALSE(knows[hearing.person]);
        ASSERT_EQ(hearing.source == Source::Start, hearing.time == 0);
        ASSERT_TRUE(hearing.source == Source::Friend || hearing.time < stopTime);
        if (hearing.source == Source::Friend || hearing.source == Source::Reward) {
            ASSERT_TRUE(knows[hearing.teller]);
            ASSERT_THAT(population.graph->contactsOf(hearing.person),
                        testing::Contains(hearing.teller));
            ASSERT_FALSE(hearing.time > 1 && hearing.time < 1.2) << "the rate is zero then";
        }
        knows[hearing.person] = true;
    }
}

TEST(Simulation, CopesWithTheExtremes) {
    const auto reachOf = [](const Scenario& scenario, double strength, std::size_t people) {
        const Campaign campaign = makeCampaign(scenario);
        return ensembleOf(campaign, steadyPlan(campaign, strength), people, {.runs = 3})
            .reach()
            .mean;
    };
    EXPECT_EQ(reachOf({.initialReach = 0}, 0, 5000), 0);
    EXPECT_EQ(reachOf({.spreadingRate = RateCurve::steady(1000)}, 1, 5000), 1);
    Scenario hermits{.network = TableNetwork{{0, 2}, {999, 1}}, .initialReach = 0};
    hermits.channel(0).max = {100};
    EXPECT_EQ(reachOf(hermits, 1, 1), 1);
}

TEST(Simulation, EstimatesGiveTheMeanItsErrorAndPercentiles) {
    const Estimate estimate = estimateOf({30, 10, 50, 20, 40});
    EXPECT_DOUBLE_EQ(estimate.mean, 30);
    EXPECT_DOUBLE_EQ(estimate.standardError, std::sqrt(250.0 / 5));
    EXPECT_DOUBLE_EQ(estimate.low, 12);
    EXPECT_DOUBLE_EQ(estimate.high, 48);
    EXPECT_TRUE(std::isnan(estimateOf({1}).standardError));
    EXPECT_DOUBLE_EQ(leadOf({.reachByRun = {3, 8}}, {.reachByRun = {2, 5}}).standardError, 1);
}

TEST(Population, ADrawnNetworkHasTheDegreesAndLinksThatGoBothWays) {
    const Graph graph =
        drawNetwork(degreeDistribution(TableNetwork{{0, 3, 40}, {100, 701, 200}}), 1001, 5);
    std::vector<int> people(41);
    std::vector<std::pair<Person, Person>> forth;
    std::vector<std::pair<Person, Person>> back;
    for (Person person = 0; person < graph.personCount(); ++person) {
        ++people[graph.degree(person)];
        for (const Person contact : graph.contactsOf(person)) {
            forth.emplace_back(person, contact);
            back.emplace_back(contact, person);
        }
    }
    EXPECT_THAT((std::vector{people[0], people[3], people[40]}),
                testing::ElementsAre(100, 701, 200));
    std::sort(forth.begin(), forth.end());
    std::sort(back.begin(), back.end());
    EXPECT_EQ(forth, back);
}

TEST(Population, RefusesWhatIsTooLargeOrHasGone) {
    const Campaign campaign = makeCampaign(pl3());
    EXPECT_THAT(refusalOf([&] { makePopulation(campaign, 10'000'001); }), HasSubstr("10 million"));
    EXPECT_THAT(refusalOf([&] { makePopulation(campaign, 5'000'000); }), HasSubstr("50 million"));
    EXPECT_THAT(refusalOf([&] { ensembleOf(campaign, steadyPlan(campaign, 0), 9, {.runs = 0}); }),
                HasSubstr("runs"));
    EXPECT_EQ(affordablePeople(degreeDistribution(TableNetwork{{5000}, {1}})), 4000);

    FileNetwork file;
    file.path = "/data/edges.csv";
    file.table = {{2}, {10}};
    EXPECT_TRUE(makePopulation(makeCampaign({.network = file}), 10).drawn) << "a degree table";
    file.missing = true;
    EXPECT_THAT(refusalOf([&] { makePopulation(makeCampaign({.network = file})); }),
                HasSubstr("edges.csv\" has gone"));
}

}  // namespace
}  // namespace groundswell
