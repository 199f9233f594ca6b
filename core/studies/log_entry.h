#pragma once

#include <chrono>
#include <cstddef>
#include <optional>
#include <vector>

#include "core/scenario/campaign.h"

namespace groundswell {

/// What is known of one lever in a span.
struct LeverFigure {
    Lever lever;
    std::optional<double> value;
};

/// What the user says about a span of the campaign, in the model's units. What is left out stays as
/// it is recorded or, after today, is taken to have gone as the plan in force says.
struct LogEntry {
    double from = 0;
    double to = 0;
    std::optional<double> counted;  ///< The share that had heard by `to`.
    /// Split between the groups and the steps as before, or else evenly over the audience.
    std::optional<double> adSpend;
    std::optional<double> rewardSpend;
    std::vector<double> offers;  ///< As prices: one for everyone, or one for each group.
    std::size_t row = 0;         ///< Of the table that it came from, for messages. 0 if typed.
    /// The new people since the count before, as shares. One with no value is forgotten.
    std::vector<LeverFigure> brought;
    std::vector<LeverFigure> channelSpends;
};

/// The campaign's counts together with those of the entries, which replace any of the same time.
/// Throws an InputError that names each row that cannot be true. Once its start date has come,
/// nothing new may end after `today`. A count that is put before another takes its part of that
/// one's sources.
std::vector<Count> checkedCounts(const Campaign& campaign, const std::vector<LogEntry>& entries,
                                 std::optional<std::chrono::year_month_day> today = {});

}  // namespace groundswell
