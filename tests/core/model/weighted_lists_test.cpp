#include <cmath>
#include <filesystem>
#include <numeric>

#include <gmock/gmock.h>

#include "core/import/network_file.h"
#include "core/model/influence.h"
#include "core/model/model.h"
#include "core/network/people.h"
#include "core/planning/solve.h"
#include "core/simulation/simulate.h"
#include "core/studies/ambassador_gains.h"
#include "core/studies/reality_check.h"
#include "core/support/random.h"
#include "core/tracking/fit.h"
#include "tests/support/fixtures.h"
#include "tests/support/plain_simulation.h"
#include "tests/support/random_scenario.h"
#include "tests/support/small_networks.h"

namespace groundswell {
namespace {

using testing::HasSubstr;

const Graph& linksOf(const Campaign& campaign) {
    return *contactListOf(campaign.scenario.network)->graph;
}

Estimate plainReach(const Campaign& campaign, const Plan& plan, int runs) {
    std::vector<double> shares(runs);
    for (int run = 0; run < runs; ++run) {
        shares[run] = simulatePlainly(campaign, linksOf(campaign), plan, Spreaders::PerContact, run)
                          .informed.back() /
                      static_cast<double>(linksOf(campaign).personCount());
    }
    return estimateOf(shares);
}

/// How many people hear with no spending, by the product's own simulator.
double peopleWhoHear(const Campaign& campaign, std::size_t runs) {
    const auto ensembles = simulate(campaign, makePopulation(campaign), {blankPlan(campaign)},
                                    {.runs = runs, .samples = 2});
    return ensembles[0].reach().mean * static_cast<double>(linksOf(campaign).personCount());
}

/// Only the ambassadors start it, and a link passes it on with the chance 1 / (odds + 1).
Scenario seededOnly(FileNetwork list, int ambassadors, double stopRate, double odds) {
    Scenario scenario{.initialReach = 1e-9,
                      .spreadingRate = RateCurve::steady(2 * stopRate / odds),
                      .budget = 0,
                      .stopRate = stopRate};
    scenario = onPeople(scenario, std::move(list));
    scenario.ambassadors.count = ambassadors;
    return scenario;
}

TEST(WeightedLists, AreExactAlongOneWayLinks) {
    // The weights are 0.4 and 1.6 once scaled, and each is a level of its own.
    const FileNetwork list = parseNetwork("from,to,w\na,b,1\nc,d,4\n",
                                          {{.direction = Direction::Forward, .weight = "w"}})
                                 .network;
    const Campaign campaign =
        makeCampaign(onPeople({.initialReach = 0.05, .spreadingRate = RateCurve::steady(3)}, list));
    const double told = 2 - std::exp(-1.5 * 0.4) - std::exp(-1.5 * 1.6);
    EXPECT_NEAR(makeModel(campaign)->score(blankPlan(campaign)).reach,
                0.05 + 0.95 * 0.05 * told / 4, 1e-5);
}

TEST(WeightedLists, ThatAreMutualAndEvenGiveThePlainListsNumbers) {
    FileNetwork list = contactList(200, clusteredLinks(200, 3));
    const Scenario scenario{.spreadingRate = RateCurve::steady(0.8), .stopRate = 1};
    const Campaign plain = makeCampaign(onPeople(scenario, list));
    Graph arcs = *list.graph;
    arcs.directed = true;
    list.graph = std::make_shared<Graph>(arcs);
    const Campaign directed = makeCampaign(onPeople(scenario, list));
    const Plan plan = randomPlan(plain, 1);
    const Score expected = makeModel(plain)->score(plan);
    EXPECT_NEAR(makeModel(directed)->score(plan).reach, expected.reach, 1e-12);
    EXPECT_NEAR(makeModel(directed)->score(plan).spend, expected.spend, 1e-12);
}

TEST(WeightedLists, HaveAHeadlineWithinOnePercentOfAPlainSimulator) {
    for (const Direction direction : {Direction::Both, Direction::Forward, Direction::Backward}) {
        const Scenario scenario{
            .initialReach = 0.05, .spreadingRate = RateCurve::steady(0.7), .stopRate = 1};
        const Result result =
            solve(onPeople(scenario, weightedList(600, 5, direction, 40)), {.baselines = false});
        const Estimate plain = plainReach(*result.campaign, result.plan(), 4000);
        ASSERT_LT(plain.standardError, 0.003 * plain.mean);
        EXPECT_NEAR(result.reach(), plain.mean, 0.01 * plain.mean);
        EXPECT_NEAR(result.simulation->forecast.reach, plain.mean, 0.15 * plain.mean);
    }
}

TEST(WeightedLists, OfRealMessagesGiveTheIndependentFigures) {
    const auto path = sourcePath("../shared/networks/out.opsahl-ucsocial");
    if (!std::filesystem::exists(path)) GTEST_SKIP() << "The real network is not in " << path;
    const ImportedNetwork imported =
        importNetwork(path, {{.direction = Direction::Forward, .weight = repeatsWeight}});
    EXPECT_EQ(imported.links, 20'296);
    Scenario scenario{
        .initialReach = 0.002, .spreadingRate = RateCurve::steady(0.3), .budget = 1, .stopRate = 2};
    scenario.channel(0).max = {0.04};
    scenario.reward().max = {0};
    const Result result = solve(onPeople(scenario, imported.network), {.baselines = false});
    EXPECT_NEAR(result.simulation->forecast.reach, 0.148, 0.002);
    EXPECT_NEAR(result.reach(), 0.139, 0.01 * 0.139);
    EXPECT_NEAR(result.reach(), plainReach(*result.campaign, result.plan(), 8000).mean,
                0.01 * result.reach());
}

TEST(WeightedLists, AreFilmedAlongTheirLinks) {
    const Scenario scenario =
        onPeople({.initialReach = 0.05, .spreadingRate = RateCurve::steady(1)},
                 weightedList(100, 1, Direction::Forward, 20));
    const auto result = std::make_shared<const Result>(solve(scenario));
    const Film film = makeFilm(checkReality(result, {.runs = 20}));
    int tellings = 0;
    for (const Hearing& hearing : film.runs[Strategy::Optimal].hearings) {
        if (hearing.teller == hearing.person) continue;
        ++tellings;
        EXPECT_THAT(linksOf(*result->campaign).contactsOf(film.layout.dots[hearing.teller].person),
                    testing::Contains(film.layout.dots[hearing.person].person));
    }
    EXPECT_GT(tellings, 10);
    EXPECT_EQ(film.layout.links.size(), madeTwoWay(linksOf(*result->campaign)).linkCount());
}

TEST(WeightedLists, AreRefusedByNameByTheOtherModels) {
    const auto refusalFor = [](const ImportChoices& choices) {
        const Scenario scenario{.network = parseNetwork("a b 1\nb c 2\n", {choices}).network,
                                .model = ModelKind::EdgeBased};
        return refusalOf([&] { makeCampaign(scenario); });
    };
    EXPECT_THAT(refusalFor({.direction = Direction::Backward}),
                HasSubstr("\"network.direction\" needs"));
    EXPECT_THAT(refusalFor({.weight = "3"}), HasSubstr("\"network.weight\" needs"));
}

TEST(Ambassadors, AreThoseWhoTellAndNotThoseWhoAreTold) {
    std::string table = "from,to,weight\n";
    for (int i = 0; i < 12; ++i) {
        const std::string number = std::to_string(i);
        table.append("fan")
            .append(number)
            .append(",star,1\nloud,a")
            .append(number)
            .append(",3\nquiet,b")
            .append(number)
            .append(",1\n");
    }
    const auto pickOf = [&](Direction direction) {
        const FileNetwork list =
            parseNetwork(table, {{.direction = direction, .weight = "weight"}}).network;
        return nameOf(list, fittedCampaign(seededOnly(list, 1, 5, 4)).ambassadors.at(0));
    };
    EXPECT_EQ(pickOf(Direction::Forward), "loud");
    EXPECT_EQ(pickOf(Direction::Backward), "star");
}

TEST(Ambassadors, AddWhatTheirGainsSay) {
    for (const double stopRate : {0.0, 4.0}) {
        Scenario scenario{
            .initialReach = 0.01, .budget = 0, .stopRate = stopRate, .initialTalking = 0.5};
        scenario.spreadingRate =
            stopRate > 0 ? RateCurve::steady(0.9) : RateCurve{{{0, 0.7}, {1, 0.1}}};
        scenario = onPeople(scenario, weightedList(400, 2, Direction::Forward, 30));
        scenario.ambassadors.count = 6;
        const Campaign campaign = fittedCampaign(scenario);
        const std::vector<double>& gains = campaign.influence->gains;
        const double added =
            peopleWhoHear(campaign, 6000) - peopleWhoHear(withoutAmbassadors(campaign), 6000);
        EXPECT_NEAR(std::accumulate(gains.begin(), gains.end(), 0.0), added, 0.04 * added);
    }
}

TEST(Ambassadors, ReachAsManyAsThePublishedMethodWhereFriendsShareFriends) {
    const auto path = sourcePath("../shared/networks/facebook_combined.txt");
    if (!std::filesystem::exists(path)) GTEST_SKIP() << "The real network is not in " << path;
    EXPECT_GE(
        peopleWhoHear(fittedCampaign(seededOnly(importNetwork(path).network, 20, 20, 99)), 4000),
        314);
}

// There the equations are all but exact, and many people are nearly as good as the best.
TEST(Ambassadors, LoseUnderOnePercentToTheEquationsOnARandomList) {
    constexpr int people = 8000;
    Random random(1);
    Links links(std::size_t{5} * people);
    for (auto& link : links) link = {random.below(people), random.below(people)};
    Campaign campaign = fittedCampaign(seededOnly(contactList(people, links), 5, 4, 15));
    const Plan idle = blankPlan(campaign);
    const double picked = makeModel(campaign)->score(idle).reach;
    campaign.ambassadors.clear();
    while (campaign.ambassadors.size() < 5) {
        const std::vector<double> influence = firstOrderInfluence(campaign, idle);
        campaign.ambassadors.push_back(std::ranges::max_element(influence) - influence.begin());
    }
    EXPECT_GT(picked, 0.99 * makeModel(campaign)->score(idle).reach);
}

TEST(Ambassadors, HaveABestNumberThatBeatsHalfAndTwiceAsMany) {
    Scenario scenario{.initialReach = 0.001,
                      .spreadingRate = RateCurve::steady(0.3),
                      .budget = 0.01,
                      .stopRate = 1};
    scenario = onPeople(scenario, contactList(500, clusteredLinks(500, 4)));
    scenario.ambassadors = {.count = 1, .price = 0.15};
    const Result today = solve(scenario, {.baselines = false});
    const AmbassadorCount best = bestAmbassadorCount(today).value_or(AmbassadorCount());
    const auto reachWith = [&](int count) {
        scenario.ambassadors.count = std::min(count, 33);
        return solve(scenario, {.baselines = false}).reach();
    };
    const double reach = reachWith(best.count);
    EXPECT_GT(reach, reachWith(best.count / 2));
    EXPECT_GT(reach, reachWith(best.count * 2));
    EXPECT_NEAR(best.gain, 500 * (reach - today.reach()), 1e-9);
    scenario.ambassadors.price = 0;
    EXPECT_FALSE(bestAmbassadorCount(solve(scenario, {.simulate = false})));
}

}  // namespace
}  // namespace groundswell
