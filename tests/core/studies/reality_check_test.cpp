#include "core/studies/reality_check.h"

#include <cmath>

#include <gmock/gmock.h>

#include "core/files/scenario_file.h"
#include "core/planning/solve.h"
#include "core/support/cancellation.h"
#include "tests/support/fixtures.h"

namespace groundswell {
namespace {

Scenario syntheticTown() {
    return openProject(sourcePath("tests/data/smooth-town.groundswell")).project.scenario;
}

RealityCheck checkOf(const Scenario& scenario, std::size_t runs) {
    return checkReality(std::make_shared<Result>(solve(scenario)), {.runs = runs});
}

/// Values from an independent simulator, at the paper's defaults.
struct KnownSpread {
    const char* file;
    std::size_t runs;
    Estimate none;
    Estimate full;
    Estimate fullFixed;
    double wordOfMouthSpend;
};

TEST(RealityCheck, MatchesIndependentValuesOnRealNetworks) {
    const std::filesystem::path folder = sourcePath("../shared/networks");
    if (!std::filesystem::exists(folder)) GTEST_SKIP() << folder << " is absent";
    const std::vector<KnownSpread> table{
        {"facebook_combined.txt", 2000, {0.2427, 6e-4}, {0.5701, 3e-4}, {0.5646, 4e-4}, 0.01974},
        {"CA-GrQc.txt", 2000, {0.01558, 6e-5}, {0.1636, 1e-4}, {0.1626, 1e-4}, 0.00181},
        {"git_edges.csv", 500, {0.1649, 4e-4}, {0.3812, 2e-4}, {0.3783, 6e-4}, 0.01139}};
    for (const KnownSpread& known : table) {
        SCOPED_TRACE(known.file);
        const Campaign campaign =
            makeCampaign(parseProject(R"({"format": 1, "network": {"kind": "file", "path": ")" +
                                      (folder / known.file).generic_string() + "\"}}")
                             .project.scenario);
        const Population population = makePopulation(campaign);
        const auto expectReach = [&](double strength, Spreaders spreaders, const Estimate& value) {
            const Ensemble ensemble =
                simulate(campaign, population, {steadyPlan(campaign, strength)},
                         {.runs = known.runs, .spreaders = spreaders, .samples = 2})[0];
            EXPECT_NEAR(ensemble.reach().mean, value.mean,
                        3 * std::hypot(value.standardError, ensemble.reach().standardError));
            return ensemble.wordOfMouthSpend();
        };
        EXPECT_EQ(expectReach(0, Spreaders::PerContact, known.none), 0);
        EXPECT_NEAR(expectReach(1, Spreaders::PerContact, known.full), known.wordOfMouthSpend,
                    0.01 * known.wordOfMouthSpend);
        expectReach(1, Spreaders::Fixed, known.fullFixed);
    }
}

TEST(RealityCheck, ShowsTheForecastRunningHighInTheSyntheticTown) {
    const RealityCheck check = checkOf(syntheticTown(), 300);
    EXPECT_FALSE(check.population->drawn);
    EXPECT_TRUE(check.finished());
    const Ensemble& optimal = check.ensembles[Strategy::Optimal];
    EXPECT_GT(forecastError(check.forecast->reach(), optimal), 0.15);
    const Estimate lead = leadOf(optimal, check.ensembles[Strategy::None]);
    EXPECT_GT(lead.mean, 10 * lead.standardError);
}

TEST(RealityCheck, ARandomNetworkIsAsLargeAsTheAudienceUpToALimit) {
    Scenario scenario = pl3();
    scenario.display.population = 3000;
    const RealityCheck check = checkOf(scenario, 100);
    EXPECT_EQ(check.population->size(), 3000);
    EXPECT_EQ(check.bestRival(), Strategy::Static);
    scenario.display.population = 5e6;
    EXPECT_EQ(checkOf(scenario, 1).population->size(), 100'000);
}

TEST(Film, TheFirstTakeIsATypicalRunAndEveryStrategyStartsAlike) {
    const RealityCheck check = checkOf(syntheticTown(), 300);
    const Film film = makeFilm(check);
    EXPECT_FALSE(film.isSample());
    for (const Strategy strategy : strategies) {
        const FilmedRun& filmed = film.runs[strategy];
        const Estimate& reach = check.ensembles[strategy].reach();
        EXPECT_EQ(filmed.heardBy(1).total(), filmed.hearings.size());
        EXPECT_NEAR(filmed.hearings.size() / 2000.0, reach.mean, (reach.high - reach.low) / 4);
        EXPECT_EQ(filmed.heardBy(0).total(), film.runs[Strategy::None].times[Source::Start].size());
    }
    EXPECT_NE(makeFilm(check, 1).runs[Strategy::Optimal].times.values,
              film.runs[Strategy::Optimal].times.values);
}

TEST(Film, OfALargeNetworkShowsASampleThatDoesNotFlatter) {
    FileNetwork file;
    file.graph = std::make_shared<Graph>(drawNetwork(degreeDistribution(pl2().network), 40'000, 1));
    for (const DegreeClass& each : degreeDistribution(pl2().network).classes) {
        file.table.degrees.push_back(each.degree);
        file.table.weights.push_back(each.share);
    }
    const Film film = makeFilm(checkOf({.network = file}, 5));
    ASSERT_TRUE(film.isSample());
    const auto dots = static_cast<double>(film.layout.dots.size());
    EXPECT_NEAR(dots, 3000, 10);
    EXPECT_GT(film.layout.links.size(), dots);
    const FilmedRun& filmed = film.runs[Strategy::Optimal];
    EXPECT_NEAR(filmed.hearings.size() / dots, filmed.heardBy(1).total() / 40'000.0, 0.025);
}

TEST(NetworkLayout, KeepsDotsApartAndFriendsTogether) {
    const auto graph = importedGraph(syntheticTown());
    const std::vector<Person> everyone = samplePeople(*graph, 5000);
    for (const Arrangement arrangement : {Arrangement::ByFriends, Arrangement::ByDegree}) {
        const NetworkLayout layout = layOutNetwork(*graph, everyone, arrangement);
        const auto apart = [](const Dot& a, const Dot& b) {
            return std::hypot(a.x - b.x, a.y - b.y);
        };
        int overlaps = 0;
        for (const Dot& dot : layout.dots) {
            ASSERT_LE(apart(dot, {}) + dot.radius, 1 + 1e-9);
            for (const Dot* other = layout.dots.data(); other != &dot; ++other) {
                overlaps += apart(dot, *other) < dot.radius + other->radius ? 1 : 0;
            }
        }
        EXPECT_EQ(overlaps, 0);
        if (arrangement == Arrangement::ByDegree) continue;
        double length = 0;
        for (const DotPair& link : layout.links) {
            length += apart(layout.dots[link.first], layout.dots[link.second]);
        }
        EXPECT_LT(length / layout.links.size(), 0.2) << "at random it would be 0.9";
    }
}

TEST(NetworkLayout, CopesWithOnePersonWithNoLinksAndWithCancel) {
    for (const std::size_t people : {1, 2, 50}) {
        const Graph graph{.starts = std::vector<std::uint32_t>(people + 1)};
        for (const Arrangement arrangement : {Arrangement::ByFriends, Arrangement::ByDegree}) {
            const NetworkLayout layout = layOutNetwork(graph, samplePeople(graph, 10), arrangement);
            EXPECT_EQ(layout.dots.size(), std::min<std::size_t>(people, 10));
            for (const Dot& dot : layout.dots) {
                EXPECT_LE(std::hypot(dot.x, dot.y) + dot.radius, 1 + 1e-9);
            }
        }
    }
    std::stop_source stopper;
    stopper.request_stop();
    EXPECT_THROW(
        layOutNetwork({.starts = {0, 0}}, {0}, Arrangement::ByFriends, stopper.get_token()),
        Cancelled);
}

}  // namespace
}  // namespace groundswell
