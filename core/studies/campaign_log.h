#pragma once

#include <optional>
#include <stop_token>
#include <vector>

#include "core/planning/result.h"

// What the record of a campaign under way says. All is in the model's units, and each result must
// have `progress` and its curves.

namespace groundswell {

/// One step of the past.
struct LogRow {
    double from = 0;
    double to = 0;
    std::optional<double> counted;  ///< The share that had heard by `to`.
    SourceCounts sources;           ///< Of that count.
    double adSpend = 0;
    std::vector<double> channelSpends;
    double rewardSpend = 0;
    bool rewardSpendIsKnown = false;  ///< If not, it is the fitted model's estimate.
    std::vector<double> offers;       ///< Each group's reward for one referral, as a price.
};

/// The past, cut at each step and at each count. A count at time 0 has a row without length.
std::vector<LogRow> logOf(const Result& result);

/// All that has been paid up to today.
double spentSoFar(const Result& result);

/// The forecast of the result's plan, thinned out to be kept as `Progress::firstForecast`. The
/// result needs no `progress`.
std::vector<Count> forecastOf(const Result& result);

/// The saved first forecast or, for a record that has none, what its inputs forecast without it.
/// Empty if they have no plan then. Throws Cancelled.
std::vector<Count> firstForecastOf(const Scenario& scenario, const std::stop_token& stop = {});

/// Linear between the forecast's points, and empty outside them.
std::optional<double> forecastAt(const std::vector<Count>& forecast, double time);

/// The end of a forecast. Empty if the deadline has moved since, so that it no longer compares.
std::optional<double> outcomeOf(const std::vector<Count>& forecast, const Scenario& scenario);

/// Whether a campaign has been recorded up to its deadline.
bool isFinished(const Scenario& scenario);

/// The campaign's scenario without its past, and with the fitted factors moved into its inputs, so
/// that the same money does in it what it did in the fitted world.
Scenario nextCampaign(const Campaign& campaign);

}  // namespace groundswell
