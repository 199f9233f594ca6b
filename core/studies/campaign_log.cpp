#include "core/studies/campaign_log.h"

#include <algorithm>
#include <cmath>

#include "core/planning/solve.h"
#include "core/scenario/edges.h"
#include "core/scenario/lever_prices.h"
#include "core/support/input_error.h"

namespace groundswell {
namespace {

/// A total of the optimal plan, linear between the moments of its curve.
template <typename Part>
double totalAt(const Result& result, Part member, double time) {
    const Trajectory& curve = result.curves[Strategy::Optimal];
    assert(curve.size() > 1);
    const auto next = std::partition_point(curve.begin() + 1, curve.end() - 1,
                                           [time](const Moment& each) { return each.time < time; });
    const double along = (time - next[-1].time) / (next->time - next[-1].time);
    return std::lerp(next[-1].total(member), next->total(member), along);
}

std::vector<double> logEdges(const Scenario& scenario) {
    const Progress& progress = *scenario.progress;
    std::vector<double> edges = progress.plan.times;
    edges.push_back(progress.until);
    for (const Count& count : progress.observed) edges.push_back(count.time);
    sortAndMerge(edges, scenario.duration);
    return edges;
}

}  // namespace

std::vector<LogRow> logOf(const Result& result) {
    const Scenario& scenario = result.scenario();
    const Progress& progress = *scenario.progress;
    const auto rowOf = [&](double from, double to) {
        for (const Count& count : progress.observed) {
            if (std::abs(count.time - to) <= sameTime * scenario.duration) {
                return LogRow{from, to, count.share, count.sources};
            }
        }
        return LogRow{from, to};
    };
    std::vector<LogRow> rows;
    if (const LogRow atStart = rowOf(0, 0); atStart.counted) rows.push_back(atStart);
    const std::vector<double> edges = logEdges(scenario);
    const std::vector<double>& starts = progress.plan.times;
    for (std::size_t edge = 1; edge < edges.size(); ++edge) {
        LogRow row = rowOf(edges[edge - 1], edges[edge]);
        const auto during = [&](auto member) {
            return totalAt(result, member, row.to) - totalAt(result, member, row.from);
        };
        row.adSpend = during(&GroupState::adSpend);
        for (const Lever channel : scenario.levers.channels()) {
            row.channelSpends.push_back(
                during([channel](const GroupState& group) { return group.spend(channel); }));
        }
        row.rewardSpend = during(&GroupState::rewardSpend);
        const std::size_t step =
            std::upper_bound(starts.begin(), starts.end(), (row.from + row.to) / 2) -
            starts.begin() - 1;
        row.rewardSpendIsKnown =
            std::any_of(progress.rewardsPaid.begin(), progress.rewardsPaid.end(),
                        [&](const Payout& payout) { return payout.time == starts[step]; });
        for (std::size_t m = 0; m < result.campaign->groupCount(); ++m) {
            row.offers.push_back(
                outlayAt(scenario, Lever::reward(), m, progress.plan.levers.reward()[m][step]));
        }
        rows.push_back(std::move(row));
    }
    return rows;
}

double spentSoFar(const Result& result) {
    // From the end, so that fees and money that no step explains count as spent.
    double spent = result.spend();
    for (const auto member : {&GroupState::adSpend, &GroupState::rewardSpend}) {
        spent -= totalAt(result, member, result.scenario().duration) -
                 totalAt(result, member, result.campaign->today());
    }
    return std::max(spent, 0.0);
}

std::vector<Count> forecastOf(const Result& result) {
    constexpr double mostIntervals = 100;  // as fine as a chart shows
    constexpr double precision = 1e9;      // below one person, and short in a file
    const Scenario& scenario = result.scenario();
    const double days = scenario.display.days;
    // Whole days where that is fine enough, since those are when counts are taken.
    const double stride = days < 7 ? days / mostIntervals : std::ceil(days / mostIntervals);
    std::vector<Count> forecast;
    for (int point = 0; forecast.empty() || forecast.back().time < scenario.duration; ++point) {
        const double day = point * stride;
        const double time =
            day < days * (1 - sameTime) ? scenario.timeOfDay(day) : scenario.duration;
        const double share = std::clamp(totalAt(result, &GroupState::informed, time), 0.0, 1.0);
        forecast.push_back({time, std::round(share * precision) / precision});
    }
    return forecast;
}

std::vector<Count> firstForecastOf(const Scenario& scenario, const std::stop_token& stop) {
    if (!scenario.progress->firstForecast.empty()) return scenario.progress->firstForecast;
    Scenario unstarted = scenario;
    unstarted.progress.reset();
    try {
        return forecastOf(
            solve(unstarted, {.curves = true, .stop = stop, .baselines = false, .range = false}));
    } catch (const InputError&) {
        return {};  // rules that only the past had excused
    } catch (const NoResult&) {
        return {};
    }
}

std::optional<double> forecastAt(const std::vector<Count>& forecast, double time) {
    if (forecast.empty() || time < forecast.front().time ||
        time > forecast.back().time * (1 + sameTime)) {
        return {};
    }
    const auto next = std::partition_point(forecast.begin(), forecast.end() - 1,
                                           [time](const Count& each) { return each.time < time; });
    if (next == forecast.begin() || time >= next->time) return next->share;
    return std::lerp(next[-1].share, next->share,
                     (time - next[-1].time) / (next->time - next[-1].time));
}

std::optional<double> outcomeOf(const std::vector<Count>& forecast, const Scenario& scenario) {
    if (forecast.empty()) return {};
    const Count& last = forecast.back();
    if (std::abs(last.time - scenario.duration) > sameTime * scenario.duration || last.share == 0) {
        return {};
    }
    return last.share;
}

bool isFinished(const Scenario& scenario) {
    return scenario.progress && scenario.progress->until >= scenario.duration * (1 - sameTime);
}

Scenario nextCampaign(const Campaign& campaign) {
    Scenario next = campaign.scenario;
    next.progress.reset();
    const Findings& fit = campaign.calibration.findings;
    for (RateCurve::Corner& corner : next.spreadingRate.corners) corner.rate *= fit.talk.value;
    // The strength u is now called f u, and must cost what u did.
    for (const Lever channel : next.levers.channels()) {
        LeverSettings& ads = next.levers[channel];
        const double factor = fit.channels.at(channel.index).value;
        ads.max.scale(factor);
        ads.basePrice.scale(1 / factor);
        ads.weights.scale(std::pow(factor, -ads.exponent));
    }
    next.display.startDate.reset();
    return next;
}

}  // namespace groundswell
