#include "core/simulation/reality_check.h"

#include <algorithm>
#include <chrono>

namespace groundswell {
namespace {

constexpr std::size_t mostDots = 6000;
constexpr std::size_t dotsInSample = 3000;
constexpr double dotsInRandomNetwork = 2000;

std::size_t runsInASecond(const Graph& graph) {
    const std::size_t affordable = 300'000'000 / (graph.contacts.size() + 8 * graph.personCount());
    for (const std::size_t runs : {1000, 500, 200, 100, 50, 20}) {
        if (runs <= affordable) return runs;
    }
    return 10;
}

SimulationOptions optionsOf(const CheckSettings& settings, const std::stop_token& stop) {
    return {.runs = settings.runs,
            .seed = settings.seed,
            .spreaders = settings.spreaders,
            .stop = stop};
}

RealityCheck checkOn(double mostDrawn, RealityCheck check, const std::stop_token& stop,
                     const std::function<void(RealityCheck)>& onProgress) {
    const Campaign& campaign = *check.forecast->campaign;
    const std::size_t people = affordablePeople(
        campaign.audience.distribution, std::min(campaign.scenario.display.population, mostDrawn));
    check.population =
        std::make_shared<Population>(makePopulation(campaign, people, check.settings.seed, stop));
    if (check.settings.runs == 0) check.settings.runs = runsInASecond(*check.population->graph);

    const auto with = [&check](std::vector<Ensemble> ensembles) {
        RealityCheck filled = check;
        std::move(ensembles.begin(), ensembles.end(), filled.ensembles.values.begin());
        return filled;
    };
    using Clock = std::chrono::steady_clock;
    constexpr std::chrono::milliseconds pause(100);
    Clock::time_point due = Clock::now() + pause;
    SimulationOptions options = optionsOf(check.settings, stop);
    options.onProgress = [&](const SimulationProgress& progress) {
        const Clock::time_point now = Clock::now();
        if (!onProgress || now < due || progress.runs == options.runs) return;
        onProgress(with(progress.snapshot()));
        // Summing up holds the other threads back, so it gets a tenth of the time at most.
        due = now + std::max<Clock::duration>(pause, 10 * (Clock::now() - now));
    };
    std::vector<Plan> plans;
    for (const ScoredPlan& each : check.forecast->plans.values) plans.push_back(each.plan);
    return with(simulate(campaign, *check.population, plans, options));
}

std::size_t mostTypicalRun(const RealityCheck& check) {
    std::vector<double> oddness(std::min(check.runs(), runsToChooseFrom));
    for (const Ensemble& ensemble : check.ensembles.values) {
        const auto first = ensemble.reachByRun.begin();
        const double mean = estimateOf({first, first + std::ssize(oddness)}).mean;
        for (std::size_t run = 0; run < oddness.size(); ++run) {
            const double gap = ensemble.reachByRun[run] - mean;
            oddness[run] += gap * gap;
        }
    }
    return std::min_element(oddness.begin(), oddness.end()) - oddness.begin();
}

FilmedRun filmedRunOf(const std::vector<Hearing>& story, const NetworkLayout& layout) {
    FilmedRun filmed;
    for (const Hearing& hearing : story) {
        filmed.times[hearing.source].push_back(hearing.time);
        if (const auto place = layout.placeOf(hearing.person)) {
            const Person teller = layout.placeOf(hearing.teller).value_or(*place);
            filmed.hearings.push_back({hearing.time, *place, teller, hearing.source});
        }
    }
    return filmed;
}

}  // namespace

Strategy RealityCheck::bestRival() const {
    return *std::max_element(strategies.begin() + 1, strategies.end(), [this](auto a, auto b) {
        return ensembles[a].reach().mean < ensembles[b].reach().mean;
    });
}

RealityCheck checkReality(std::shared_ptr<const Result> forecast, const CheckSettings& settings,
                          const std::stop_token& stop,
                          const std::function<void(RealityCheck)>& onProgress) {
    return checkOn(100'000, {.forecast = std::move(forecast), .settings = settings}, stop,
                   onProgress);
}

BySource<std::size_t> FilmedRun::heardBy(double time) const {
    BySource<std::size_t> heard;
    for (const Source source : sources) {
        const std::vector<double>& all = times[source];
        heard[source] = std::upper_bound(all.begin(), all.end(), time) - all.begin();
    }
    return heard;
}

Film makeFilm(const RealityCheck& check, std::size_t take, const std::stop_token& stop) {
    // A sample of a random network would have hardly a link in it.
    const bool drawn = check.population->drawn;
    RealityCheck filmed = check;
    if (drawn) {
        filmed.settings.runs = runsToChooseFrom;
        filmed = checkOn(dotsInRandomNetwork, filmed, stop, {});
    }
    const Graph& graph = *filmed.population->graph;
    const std::size_t dots = graph.personCount() <= mostDots ? mostDots : dotsInSample;
    Film film{.forecast = check.forecast,
              .population = filmed.population,
              .layout = layOutNetwork(graph, samplePeople(graph, dots),
                                      drawn ? Arrangement::ByDegree : Arrangement::ByFriends, stop),
              .take = take};
    const std::size_t run = mostTypicalRun(filmed) + take;
    for (const Strategy strategy : strategies) {
        film.runs[strategy] = filmedRunOf(
            replay(*film.forecast->campaign, *film.population, film.forecast->plans[strategy].plan,
                   optionsOf(check.settings, stop), run),
            film.layout);
    }
    return film;
}

}  // namespace groundswell
