#include "core/studies/log_edits.h"

#include <algorithm>
#include <cmath>

#include "core/planning/solve.h"
#include "core/scenario/frozen_people.h"
#include "core/scenario/validation.h"
#include "core/studies/campaign_log.h"
#include "core/studies/past_steps.h"

namespace groundswell {
namespace {

/// The plan in force, in steps.
Result steppedResult(const Result& inForce, const std::stop_token& stop) {
    if (inForce.scenario().step) return inForce;
    Scenario scenario = inForce.scenario();
    scenario.step = trackingStep(scenario);
    return solve(scenario, {.curves = true, .stop = stop, .baselines = false, .range = false});
}

/// A file can state `spent` as one sum. It is shared out as the result shows it, so that an edit of
/// one step leaves the money of the others alone.
void itemiseSpent(PastSteps& past, const Result& result, const std::stop_token& stop) {
    const Calibration& calibration = result.campaign->calibration;
    if (calibration.unexplainedSpend > 0) {
        past.setAdSpend(0, past.progress().until, calibration.unexplainedSpend);
        return;
    }
    for (const LogRow& row : logOf(result)) {
        if (row.from == row.to) continue;
        if (calibration.pastAdCost != 1) past.setAdSpend(row.from, row.to, row.adSpend);
        past.setRewardSpend(row.from, row.to, row.rewardSpend, stop);
    }
}

/// The past of a stepped result, ready to be edited.
PastSteps openPast(const Result& result, const std::stop_token& stop) {
    Campaign campaign = *result.campaign;
    std::optional<Progress>& progress = campaign.scenario.progress;
    if (!progress) {
        progress = Progress{.firstForecast = forecastOf(result)};
        freezePeople(*progress, *result.campaign);
    }
    progress->firstForecast = firstForecastOf(campaign.scenario, stop);
    PastSteps past(campaign);
    if (progress->spent && progress->rewardsPaid.empty() && progress->until > 0) {
        itemiseSpent(past, result, stop);
    }
    return past;
}

/// The entries, with each time that misses an edge of the plan only by a file's rounding put on it.
std::vector<LogEntry> onEdges(std::vector<LogEntry> entries, const Plan& plan) {
    const double rounding = 1e-5 * plan.duration;
    for (LogEntry& entry : entries) {
        for (std::size_t edge = 0; edge <= plan.intervals(); ++edge) {
            for (double* time : {&entry.from, &entry.to}) {
                if (std::abs(*time - plan.time(edge)) <= rounding) *time = plan.time(edge);
            }
        }
    }
    return entries;
}

}  // namespace

double trackingStep(const Scenario& scenario) {
    constexpr double week = 7;
    return scenario.step.value_or(scenario.timeOfDay(scenario.display.days > 2 * week ? week : 1));
}

Scenario startedCampaign(const Result& inForce, const std::stop_token& stop) {
    return withEntries(inForce, {}, {}, stop);
}

Scenario withEntries(const Result& inForce, const std::vector<LogEntry>& given,
                     std::optional<std::chrono::year_month_day> today,
                     const std::stop_token& stop) {
    const Result stepped = steppedResult(inForce, stop);
    const std::vector<LogEntry> entries = onEdges(given, stepped.plan());
    std::vector<Count> counts = checkedCounts(*stepped.campaign, entries, today);
    PastSteps past = openPast(stepped, stop);
    past.progress().observed = std::move(counts);
    double last = 0;
    for (const LogEntry& entry : entries) last = std::max(last, entry.to);
    past.follow(stepped.plan(), last);
    checkProgressInputs(past.scenario(), stepped.campaign->groupCount());
    for (const LogEntry& entry : entries) {
        if (entry.adSpend) past.setAdSpend(entry.from, entry.to, *entry.adSpend);
        for (const LeverFigure& figure : entry.channelSpends) {
            past.setAdSpend(entry.from, entry.to, figure.value.value_or(0), {&figure.lever, 1});
        }
        if (!entry.offers.empty()) past.setOffers(entry.from, entry.to, entry.offers);
        if (entry.rewardSpend) past.setRewardSpend(entry.from, entry.to, *entry.rewardSpend, stop);
    }
    return past.settled(stop);
}

Scenario withoutCount(const Result& inForce, double time, const std::stop_token& stop) {
    PastSteps past = openPast(inForce, stop);
    std::vector<Count>& counts = past.progress().observed;
    const auto gone = std::find_if(counts.begin(), counts.end(), [&](const Count& count) {
        return past.isSameTime(count.time, time);
    });
    if (gone == counts.end()) return past.settled(stop);
    // The next count now stands for both spans.
    for (const Lever lever : past.scenario().levers.all()) {
        if (gone + 1 == counts.end()) break;
        const std::optional<double> earlier = gone->sources.of(lever);
        const std::optional<double> later = gone[1].sources.of(lever);
        gone[1].sources.set(lever,
                            earlier && later ? std::optional(*earlier + *later) : std::nullopt);
    }
    counts.erase(gone);
    return past.settled(stop);
}

Scenario withoutRewardSpend(const Result& inForce, double from, double to,
                            const std::stop_token& stop) {
    PastSteps past = openPast(inForce, stop);
    past.forgetRewardSpend(from, to);
    return past.settled(stop);
}

Scenario withoutLastCount(const Result& inForce, const std::stop_token& stop) {
    PastSteps past = openPast(inForce, stop);
    std::vector<Count>& counts = past.progress().observed;
    if (!counts.empty() && past.isSameTime(counts.back().time, past.progress().until)) {
        counts.pop_back();
    }
    past.rewind(counts.empty() ? 0 : counts.back().time);
    return past.settled(stop);
}

}  // namespace groundswell
