#pragma once

#include <functional>
#include <memory>

#include "core/planning/result.h"
#include "core/simulation/layout.h"
#include "core/simulation/simulate.h"

namespace groundswell {

struct CheckSettings {
    std::size_t runs = 0;  ///< 0 for as many as take about a second.
    std::uint64_t seed = 1;
    Spreaders spreaders = Spreaders::PerContact;
    bool operator==(const CheckSettings&) const = default;
};

/// The reach that one model's equations give each strategy.
struct ModelForecast {
    ModelKind model = ModelKind::Network;
    ByStrategy<double> reach;
};

/// For the plans of a result of the network model, the most detailed model first. Else empty.
std::vector<ModelForecast> equationsOn(const Result& result, const std::stop_token& stop = {});

/// Every strategy of a solved campaign, simulated on the same people.
struct RealityCheck {
    std::shared_ptr<const Result> forecast;
    std::shared_ptr<const Population> population;
    CheckSettings settings;  ///< With the number of runs worked out.
    ByStrategy<Ensemble> ensembles;
    std::vector<ModelForecast> equations;

    std::size_t runs() const { return ensembles[Strategy::Optimal].runs(); }
    bool finished() const { return runs() == settings.runs; }

    /// Of these strategies after the first, the one that reached the most people.
    Strategy bestRival(std::span<const Strategy> among = strategies) const;
};

/// Simulates on the imported graph, or else on a random network as large as the audience, up to
/// 100,000 people. `onProgress` gets the check so far some ten times a second, on any thread.
/// Throws as `makePopulation` and `simulate` do.
RealityCheck checkReality(std::shared_ptr<const Result> forecast, const CheckSettings& settings,
                          const std::stop_token& stop = {},
                          const std::function<void(RealityCheck)>& onProgress = {});

/// One run of one strategy, ready to be drawn.
struct FilmedRun {
    /// Of the people in the picture, who are named by their place in it. Someone told by a friend
    /// outside the picture is their own teller.
    std::vector<Hearing> hearings;
    /// When people heard in the whole network, ascending.
    BySource<std::vector<double>> times;

    /// How many in the whole network have heard by `time`.
    BySource<std::size_t> heardBy(double time) const;
};

/// The spread under every strategy, from the same first people, on a picture of the network.
struct Film {
    std::shared_ptr<const Result> forecast;
    std::shared_ptr<const Population> population;
    NetworkLayout layout;
    ByStrategy<FilmedRun> runs;
    std::size_t take = 0;

    bool isSample() const { return layout.dots.size() < population->size(); }
};

/// A film is chosen from the first runs alone, so it can be made before a long check has ended.
constexpr std::size_t runsToChooseFrom = 200;

/// Films the imported graph, or a sample of it, or else a random network small enough to draw.
/// Take 0 is the run that comes nearest to the mean reach of all strategies, since one picked blind
/// can tell the opposite of the truth. Later takes are runs as they come.
Film makeFilm(const RealityCheck& check, std::size_t take = 0, const std::stop_token& stop = {});

}  // namespace groundswell
