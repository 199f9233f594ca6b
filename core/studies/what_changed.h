#pragma once

#include <optional>
#include <stop_token>
#include <vector>

#include "core/planning/result.h"

namespace groundswell {

/// One reason why a forecast is no longer the first one.
struct Cause {
    enum Kind {
        Conduct,     ///< What was done differs from the first plan.
        Channel,     ///< One channel works otherwise than stated.
        Ads,         ///< The same for all of them, where they were not counted apart.
        Outside,     ///< People come by themselves, or events bring other numbers than stated.
        Talk,        ///< Word of mouth works otherwise than stated.
        Trend,       ///< What the counts suggest of those four, but do not show clearly.
        Replanning,  ///< The rest of the plan has changed.
        Other,       ///< Edits of the inputs, and causes that are too small to name.
    };
    Kind kind = Other;
    double change = 0;  ///< A share of the audience.
    Lever channel;
    /// Of a channel or of ads, if they have been used: what one person has cost so far, and what
    /// the scenario's prices make of the same spend.
    std::optional<double> price;
    double statedPrice = 0;
};

struct WhatChanged {
    std::vector<Cause> causes;  ///< They add up to the difference between the two forecasts.
    // What each lever spends from today on, in the fitted world.
    ByLever<double> firstSpend;
    ByLever<double> newSpend;
};

/// Goes from `firstForecast` to the result's reach one cause at a time, in the order of
/// `Cause::Kind`. Empty without counts, or if the inputs have no plan without the past. Throws
/// Cancelled.
std::optional<WhatChanged> whatChanged(const Result& result, double firstForecast,
                                       const std::stop_token& stop = {});

}  // namespace groundswell
