#include <utility>

#include <fmt/format.h>

#include "core/scenario/lever_prices.h"
#include "core/scenario/money_text.h"
#include "core/scenario/parameters.h"
#include "core/scenario/validation.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

void checkPastTimes(const Progress& progress) {
    const std::vector<double>& times = progress.plan.times;
    if (times.empty() && progress.until > 0) {
        refuse("progress.until", numberText(progress.until),
               R"("progress.plan" does not say what was done before then)",
               "The record of what was done so far is missing.");
    }
    if (times.size() > mostPlanSteps) {
        refuse("progress.plan.time", fmt::format("a list of {}", times.size()),
               fmt::format("a plan has at most {} steps", mostPlanSteps));
    }
    for (std::size_t i = 0; i < times.size(); ++i) {
        const auto refuseTime = [&](const std::string& rule) {
            refuse(fmt::format("progress.plan.time.{}", i + 1), numberText(times[i]), rule,
                   "The steps that were done must start on the first day, be in order, and start "
                   "before today.");
        };
        if (i == 0 && times[i] != 0) refuseTime("the first step must start at 0");
        if (i > 0 && !(times[i] > times[i - 1])) {
            refuseTime("each step must start later than the one before");
        }
        if (times[i] >= progress.until) {
            refuseTime(
                fmt::format(R"(a step that was done starts before "progress.until", which is {})",
                            numberText(progress.until)));
        }
    }
}

/// Today's limits do not apply, since they may have been lowered after the fact.
void checkPastCurves(const Scenario& scenario, const PastPlan& plan, Lever lever,
                     std::size_t groups) {
    const std::string key = "progress.plan." + leverPath(scenario, lever);
    const GroupCurves& curves = plan.levers[lever];
    if (curves.size() != groups && !(curves.empty() && plan.times.empty())) {
        refuse(key, fmt::format("a list of {}", curves.size()),
               fmt::format("it needs a curve for each of the {} groups", groups),
               "The record of what was done does not match the groups.");
    }
    const double eventsPerStrength =
        lever.isChannel() ? 1 : scenario.spreaderShare * scenario.spreadingRate.peak();
    for (std::size_t m = 0; m < curves.size(); ++m) {
        if (curves[m].size() != plan.times.size()) {
            refuse(fmt::format("{}.{}", key, m + 1), fmt::format("a list of {}", curves[m].size()),
                   fmt::format("it needs a value for each of the {} steps", plan.times.size()),
                   "The record of what was done does not match its steps.");
        }
        const Bounds strengths{0, std::min(amountBounds.highest,
                                           mostEvents / (eventsPerStrength * scenario.duration))};
        for (std::size_t i = 0; i < curves[m].size(); ++i) {
            if (!strengths.contains(curves[m][i])) {
                strengths.check(fmt::format("{}.{}.{}", key, m + 1, i + 1), curves[m][i]);
            }
        }
    }
}

void checkObserved(const Scenario& scenario, const Progress& progress) {
    const std::vector<Count>& counts = progress.observed;
    for (std::size_t i = 0; i < counts.size(); ++i) {
        const Count& count = counts[i];
        const auto refuseRow = [&](const std::string& rule, const char* plain) {
            refuse(fmt::format("progress.observed.{}", i + 1),
                   fmt::format("[{}, {}]", numberText(count.time), numberText(count.share)),
                   fmt::format("the count in row {} {}", i + 1, rule),
                   fmt::format("The count in row {} {}.", i + 1, plain));
        };
        if (!(count.time >= 0)) {
            refuseRow("cannot be from before time 0", "is from before the campaign started");
        }
        if (count.time > progress.until + sameTime * scenario.duration) {
            refuseRow(fmt::format(R"(lies in the future, since "progress.until" is {})",
                                  numberText(progress.until)),
                      "lies in the future");
        }
        if (!(count.share > 0)) refuseRow("must be above 0", "must be more than nobody");
        if (count.share > 1) {
            refuseRow("exceeds the audience, which is a share of 1",
                      "is more than the whole audience");
        }
        if (i == 0) continue;
        if (count.time <= counts[i - 1].time) {
            refuseRow("must be later than the one before",
                      "must be from a later day than the one before");
        }
        if (count.share < counts[i - 1].share) {
            refuseRow(
                "falls below the one before",
                "is lower than the one before, but a count includes everyone who has heard so far");
        }
    }
}

void checkSources(const Scenario& scenario, const Progress& progress) {
    // A file may have rounded each number to a few digits.
    constexpr double rounding = 1e-3;
    double before = scenario.initialReach;
    std::size_t row = 0;
    for (const Count& count : progress.observed) {
        const double risen = std::max(count.share - std::exchange(before, count.share), 0.0);
        const SourceCounts& sources = count.sources;
        if (sources.isEmpty()) continue;
        const std::string key = fmt::format("progress.sources.{}", ++row);
        if (sources.channels.size() > scenario.levers.channelCount()) {
            refuse(key + ".channels", fmt::format("a list of {}", sources.channels.size()),
                   fmt::format("the scenario has {} channels", scenario.levers.channelCount()));
        }
        for (const Lever lever : scenario.levers.all()) {
            Bounds{0, 1}.check(lever.isReward()
                                   ? key + ".referrals"
                                   : fmt::format("{}.channels.{}", key, lever.index + 1),
                               sources.of(lever).value_or(0));
        }
        if (sources.total() <= risen * (1 + rounding) + 0.5 / scenario.display.population) continue;
        refuse(key, fmt::format("{} in all", numberText(sources.total())),
               fmt::format("only {} are new since the count before", numberText(risen)),
               fmt::format("By day {:.6g} the sources add up to {}, but only {} are new since the "
                           "count before.",
                           scenario.days(count.time),
                           countText(scenario.display.people(sources.total())),
                           countText(scenario.display.people(risen))));
    }
}

void checkFirstForecast(const std::vector<Count>& forecast) {
    for (std::size_t i = 0; i < forecast.size(); ++i) {
        const Bounds times{i == 0 ? 0 : forecast[i - 1].time, amountBounds.highest};
        const Bounds shares{0, 1};
        if (times.contains(forecast[i].time) && shares.contains(forecast[i].share)) continue;
        times.check(fmt::format("progress.first_forecast.{}.1", i + 1), forecast[i].time);
        shares.check(fmt::format("progress.first_forecast.{}.2", i + 1), forecast[i].share);
    }
}

void checkRewardsPaid(const Progress& progress) {
    const std::vector<double>& starts = progress.plan.times;
    auto step = starts.begin();
    for (std::size_t i = 0; i < progress.rewardsPaid.size(); ++i) {
        const Payout& payout = progress.rewardsPaid[i];
        const std::string key = fmt::format("progress.rewards_paid.{}", i + 1);
        step = std::find(step, starts.end(), payout.time);
        if (step == starts.end()) {
            refuse(key + ".1", numberText(payout.time),
                   R"(it must be one of "progress.plan.time", and later than the one before)");
        }
        ++step;
        amountBounds.check(key + ".2", payout.spend);
    }
    if (!progress.rewardsPaid.empty() && !progress.spent) {
        throw InputError(R"("progress.rewards_paid" needs "progress.spent".)", "progress.spent");
    }
}

}  // namespace

void checkProgressInputs(const Scenario& scenario, std::size_t groups) {
    if (!scenario.progress) return;
    const Progress& progress = *scenario.progress;
    if (!scenario.step) {
        throw InputError(R"("progress" needs a "step".)", "step",
                         "A campaign that is under way needs a plan that changes in steps.");
    }
    amountBounds.check("progress.until", progress.until);
    if (progress.until > scenario.duration * (1 + sameTime)) {
        refuse("progress.until", numberText(progress.until),
               fmt::format(R"(it cannot be later than "duration", which is {})",
                           numberText(scenario.duration)),
               fmt::format("The campaign cannot be shorter than the {:.6g} days that it has run.",
                           scenario.days(progress.until)));
    }
    checkPastTimes(progress);
    if (const std::size_t count = progress.plan.levers.channelCount();
        !progress.plan.times.empty() && count != scenario.levers.channelCount()) {
        refuse("progress.plan.channels", fmt::format("a list of {}", count),
               fmt::format("it needs curves for each of the {} channels",
                           scenario.levers.channelCount()),
               "The record of what was done does not match the channels.");
    }
    for (const Lever lever : progress.plan.levers.all()) {
        checkPastCurves(scenario, progress.plan, lever, groups);
    }
    checkObserved(scenario, progress);
    checkSources(scenario, progress);
    if (progress.spent) amountBounds.check("progress.spent", *progress.spent);
    checkFirstForecast(progress.firstForecast);
    checkRewardsPaid(progress);
}

}  // namespace groundswell
