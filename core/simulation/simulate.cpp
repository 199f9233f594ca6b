#include "core/simulation/simulate.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <mutex>
#include <span>

#include <fmt/format.h>

#include "core/simulation/spread.h"
#include "core/support/input_error.h"
#include "core/support/parallel.h"

namespace groundswell {
namespace {

/// Linear between the two nearest values, as spreadsheets do it. Reorders the values.
double percentile(std::vector<double>& values, double share) {
    const double rank = share * static_cast<double>(values.size() - 1);
    const auto below = values.begin() + static_cast<std::ptrdiff_t>(rank);
    std::nth_element(values.begin(), below, values.end());
    if (below + 1 == values.end()) return *below;
    return std::lerp(*below, *std::min_element(below + 1, values.end()), rank - std::floor(rank));
}

Ensemble summarise(std::span<const RunOutcome> runs, const Schedule& schedule, double people) {
    const auto each = [&](const auto& valueOf) {
        std::vector<double> values(runs.size());
        std::transform(runs.begin(), runs.end(), values.begin(), valueOf);
        return values;
    };
    Ensemble ensemble{
        .times = schedule.times, .directSpend = schedule.directSpend, .fees = schedule.fees};
    for (std::size_t i = 0; i < schedule.times.size(); ++i) {
        ensemble.curve.push_back(
            estimateOf(each([&](const RunOutcome& run) { return run.informed[i] / people; })));
    }
    ensemble.reachByRun = each([&](const RunOutcome& run) { return run.informed.back() / people; });
    ensemble.spend = estimateOf(each([&](const RunOutcome& run) {
        return schedule.fees + schedule.directSpend + run.wordOfMouthSpend;
    }));
    for (const Source source : sources) {
        ensemble.heard[source] = estimateOf(each([&](const RunOutcome& run) {
                                     return run.heard[source] / people;
                                 })).mean;
    }
    return ensemble;
}

Schedule scheduleOf(const Campaign& campaign, const Plan& plan, std::size_t number,
                    const SimulationOptions& options) {
    Schedule schedule = makeSchedule(campaign, plan, options.samples);
    if (options.unaided == number) {
        schedule.ambassadors.clear();
        schedule.fees = 0;
    }
    return schedule;
}

}  // namespace

Estimate estimateOf(std::vector<double> values) {
    const auto count = static_cast<double>(values.size());
    // Summing differences from one of the values keeps the mean of equal values exact.
    double sum = 0;
    for (const double value : values) sum += value - values.front();
    const double mean = values.front() + sum / count;
    double squares = 0;
    for (const double value : values) squares += (value - mean) * (value - mean);
    return {.mean = mean,
            .standardError = count > 1 ? std::sqrt(squares / (count - 1) / count)
                                       : std::numeric_limits<double>::quiet_NaN(),
            .low = percentile(values, 0.05),
            .high = percentile(values, 0.95)};
}

Estimate leadOf(const Ensemble& plan, const Ensemble& rival) {
    std::vector<double> leads(plan.runs());
    std::transform(plan.reachByRun.begin(), plan.reachByRun.end(), rival.reachByRun.begin(),
                   leads.begin(), std::minus());
    return estimateOf(std::move(leads));
}

double forecastError(double forecast, const Ensemble& ensemble) {
    const double mean = ensemble.reach().mean;
    return mean > 0 ? forecast / mean - 1 : std::numeric_limits<double>::quiet_NaN();
}

std::vector<Ensemble> simulate(const Campaign& campaign, const Population& population,
                               const std::vector<Plan>& plans, const SimulationOptions& options) {
    if (options.runs < 1 || options.runs > mostRuns) {
        throw InputError(
            fmt::format("A simulation takes from 1 to {} runs, not {}.", mostRuns, options.runs));
    }
    std::vector<Schedule> schedules;
    schedules.reserve(plans.size());
    for (const Plan& plan : plans) {
        schedules.push_back(scheduleOf(campaign, plan, schedules.size(), options));
    }

    // Every run has its own place, and only an unbroken start of them is ever summed up. So
    // neither the result nor a snapshot depends on which thread was quicker.
    std::vector<std::vector<RunOutcome>> runs(plans.size(), std::vector<RunOutcome>(options.runs));
    std::vector<bool> finished(options.runs);
    std::size_t unbroken = 0;
    const auto snapshot = [&] {
        std::vector<Ensemble> ensembles;
        for (std::size_t i = 0; i < plans.size(); ++i) {
            ensembles.push_back(summarise(std::span(runs[i]).first(unbroken), schedules[i],
                                          static_cast<double>(population.size())));
        }
        return ensembles;
    };

    std::mutex guard;
    std::vector<std::unique_ptr<Spread>> idle;
    const auto borrow = [&] {
        const std::lock_guard lock(guard);
        if (idle.empty()) {
            return std::make_unique<Spread>(campaign, population, options.spreaders, options.stop);
        }
        std::unique_ptr<Spread> spread = std::move(idle.back());
        idle.pop_back();
        return spread;
    };
    const auto playRun = [&](std::size_t run) {
        std::unique_ptr<Spread> spread = borrow();
        for (std::size_t i = 0; i < plans.size(); ++i) {
            runs[i][run] = spread->play(schedules[i], options.seed, run);
        }

        const std::lock_guard lock(guard);
        idle.push_back(std::move(spread));
        finished[run] = true;
        if (run != unbroken) return;
        while (unbroken < options.runs && finished[unbroken]) ++unbroken;
        if (options.onProgress) options.onProgress({unbroken, snapshot});
    };
    forEachInParallel(options.runs, playRun, options.threads);
    return snapshot();
}

std::vector<Hearing> replay(const Campaign& campaign, const Population& population,
                            const Plan& plan, const SimulationOptions& options, std::size_t run) {
    std::vector<Hearing> story;
    Spread(campaign, population, options.spreaders, options.stop)
        .play(scheduleOf(campaign, plan, 0, options), options.seed, run, &story);
    return story;
}

}  // namespace groundswell
