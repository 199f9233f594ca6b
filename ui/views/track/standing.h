#pragma once

#include <stop_token>

#include "core/studies/what_changed.h"
#include "ui/document/planner.h"
#include "ui/words/wording.h"

namespace groundswell {

/// The least further money with which the first forecast would still be met.
struct CatchUp {
    std::optional<double> spend;  ///< Empty if no budget would do.
};

/// A campaign under way, beside what was expected of it.
struct CampaignStanding {
    SharedResult result;               ///< It has `progress` and its curves.
    std::vector<Count> firstForecast;  ///< May be empty.
    std::optional<CatchUp> catchUp;    ///< Empty if none is needed, or it is not known yet.
    std::optional<WhatChanged> changes;
};

/// Empty if the two forecasts do not compare. Throws Cancelled.
std::optional<WhatChanged> changesOf(const CampaignStanding& standing, const std::stop_token& stop);

/// Empty if the campaign is over or not behind. It takes tens of solves. Throws Cancelled.
std::optional<CatchUp> catchUpOf(const CampaignStanding& standing, const std::stop_token& stop);

/// "You are 13% behind. The message is about 20% less catchy than you thought."
QString standingSentences(const CampaignStanding& standing, Units units);

/// What that does to the forecast, and what can be done now.
QString outlookSentences(const CampaignStanding& standing, Units units);

/// The counts, the first forecast, and the new one with its range.
ChartData standingChart(const CampaignStanding& standing, Units units);

}  // namespace groundswell
