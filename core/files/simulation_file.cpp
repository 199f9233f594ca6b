#include "core/files/simulation_file.h"

#include <cmath>

#include "core/support/json_syntax.h"

namespace groundswell {
namespace {

Json numberOrNull(double value) {
    return std::isfinite(value) ? Json(value) : Json();
}

Json estimateJson(const Estimate& estimate) {
    return {{"mean", estimate.mean},
            {"standard_error", numberOrNull(estimate.standardError)},
            {"low", estimate.low},
            {"high", estimate.high}};
}

}  // namespace

std::string simulationJson(const Score& forecast, const Ensemble& ensemble,
                           const Population& population, double seconds) {
    Json spend = estimateJson(ensemble.spend);
    spend["direct"] = ensemble.directSpend;
    spend["word_of_mouth"] = ensemble.wordOfMouthSpend();
    spend["forecast"] = forecast.spend;
    return jsonText({{"forecast", forecast.reach},
                     {"forecast_error", numberOrNull(forecastError(forecast.reach, ensemble))},
                     {"reach", estimateJson(ensemble.reach())},
                     {"spend", spend},
                     {"heard",
                      {{"at_start", ensemble.heard[Source::Start]},
                       {"advertising", ensemble.heard[Source::Advertising]},
                       {"friend", ensemble.heard[Source::Friend]},
                       {"rewarded_friend", ensemble.heard[Source::Reward]},
                       {"outside", ensemble.heard[Source::Outside]}}},
                     {"network", population.drawn ? "drawn" : "imported"},
                     {"people", population.size()},
                     {"runs", ensemble.runs()},
                     {"seconds", seconds}});
}

Table simulationTable(const Trajectory& forecast, const Ensemble& ensemble) {
    Table table{{"time", "forecast", "mean", "standard_error", "low", "high"}};
    for (std::size_t i = 0; i < ensemble.times.size(); ++i) {
        const Estimate& reach = ensemble.curve[i];
        table.push_back({ensemble.times[i], forecast[i].reach(), reach.mean, reach.standardError,
                         reach.low, reach.high});
    }
    return table;
}

}  // namespace groundswell
