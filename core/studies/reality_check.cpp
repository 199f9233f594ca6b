#include "core/studies/reality_check.h"

#include <algorithm>
#include <chrono>

#include "core/model/model.h"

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
    if (!hasAmbassadors(Strategy::None, campaign)) {
        options.unaided = static_cast<std::size_t>(Strategy::None);
    }
    std::vector<Plan> plans;
    for (const Strategy each : allStrategies) {
        if (check.forecast->has(each)) plans.push_back(check.forecast->plans[each].plan);
    }
    return with(simulate(campaign, *check.population, plans, options));
}

std::size_t mostTypicalRun(const RealityCheck& check) {
    std::vector<double> oddness(std::min(check.runs(), runsToChooseFrom));
    for (const Ensemble& ensemble : check.ensembles.values) {
        if (ensemble.runs() == 0) continue;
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

/// In a `likeness` by degrees, a crowd with as many contacts stands in for the ambassadors of the
/// `real` campaign. It spreads the message as they do, but must not be counted in their place.
double withoutStandIns(double reach, const Campaign& likeness, const Campaign& real) {
    const double others = 1 - likeness.scenario.initialReach;
    if (real.ambassadors.empty() || others <= 0) return reach;
    const double ambassadors = static_cast<double>(real.ambassadors.size()) /
                               static_cast<double>(real.audience.groupOfPerson.size());
    return 1 - (1 - reach) / others * (1 - real.scenario.initialReach) * (1 - ambassadors);
}

}  // namespace

Strategy RealityCheck::bestRival(std::span<const Strategy> among) const {
    return *std::max_element(among.begin() + 1, among.end(), [this](auto a, auto b) {
        return ensembles[a].reach().mean < ensembles[b].reach().mean;
    });
}

std::vector<ModelForecast> equationsOn(const Result& result, const std::stop_token& stop) {
    std::vector<ModelForecast> forecasts;
    if (!plansOnPeople(result.scenario())) return forecasts;
    const Campaign unaided = withoutAmbassadors(*result.campaign);
    for (const ModelKind kind : modelKinds()) {
        if (kind != ModelKind::Network && !importedGraph(unaided.scenario)->isPlain()) continue;
        // The paper's model has no place for two groups with the same number of contacts.
        if (kind == ModelKind::MeanField && !unaided.audience.byContacts) continue;
        ModelForecast forecast{kind};
        for (const Strategy strategy : allStrategies) {
            if (!result.has(strategy)) continue;
            const Campaign& own = hasAmbassadors(strategy, unaided) ? *result.campaign : unaided;
            Campaign campaign =
                kind == ModelKind::Network ? own : campaignByDegrees(own, own.ambassadors);
            campaign.scenario.model = kind;
            const double reach =
                makeModel(campaign, stop)->score(result.plans[strategy].plan).reach;
            forecast.reach[strategy] =
                kind == ModelKind::Network ? reach : withoutStandIns(reach, campaign, own);
        }
        forecasts.insert(forecasts.begin(), forecast);
    }
    return forecasts;
}

RealityCheck checkReality(std::shared_ptr<const Result> forecast, const CheckSettings& settings,
                          const std::stop_token& stop,
                          const std::function<void(RealityCheck)>& onProgress) {
    RealityCheck check{.settings = settings, .equations = equationsOn(*forecast, stop)};
    check.forecast = std::move(forecast);
    return checkOn(100'000, std::move(check), stop, onProgress);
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
    for (const Strategy strategy : allStrategies) {
        if (!film.forecast->has(strategy)) continue;
        const Campaign& campaign = *film.forecast->campaign;
        SimulationOptions options = optionsOf(check.settings, stop);
        if (!hasAmbassadors(strategy, campaign)) options.unaided = 0;
        film.runs[strategy] = filmedRunOf(
            replay(campaign, *film.population, film.forecast->plans[strategy].plan, options, run),
            film.layout);
    }
    return film;
}

}  // namespace groundswell
