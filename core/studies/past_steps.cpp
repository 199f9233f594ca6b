#include "core/studies/past_steps.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/scenario/lever_prices.h"
#include "core/support/input_error.h"
#include "core/tracking/fit.h"

namespace groundswell {

PastSteps::PastSteps(const Campaign& campaign) : m_scenario(campaign.scenario) {
    assert(m_scenario.progress);
    for (const auto& group : campaign.audience.groups) m_groupShares.push_back(group.share);
    ByLever<GroupCurves>& levers = progress().plan.levers;
    if (progress().plan.times.empty()) levers = ByLever<GroupCurves>(campaign.channelCount());
    for (GroupCurves& curves : levers) curves.resize(m_groupShares.size());
}

bool PastSteps::isSameTime(double left, double right) const {
    return std::abs(left - right) <= sameTime * m_scenario.duration;
}

void PastSteps::follow(const Plan& plan, double time) {
    PastPlan& past = progress().plan;
    double& today = progress().until;
    for (std::size_t step = 0; step < plan.timePoints; ++step) {
        const double end = std::min(plan.time(step + 1), time);
        if (end < today || isSameTime(end, today)) continue;
        past.times.push_back(today);
        for (const Lever lever : m_scenario.levers.all()) {
            for (std::size_t m = 0; m < plan.groups; ++m) {
                past.levers[lever][m].push_back(plan.at(lever, m, step));
            }
        }
        today = end;
    }
}

void PastSteps::rewind(double time) {
    const std::size_t kept = cutAt(time);
    Progress& past = progress();
    if (kept == past.plan.times.size()) return;
    forgetRewardSpend(time, past.until);
    past.until = past.plan.times[kept];
    past.plan.times.resize(kept);
    for (const Lever lever : m_scenario.levers.all()) {
        for (std::vector<double>& curve : past.plan.levers[lever]) curve.resize(kept);
    }
    std::erase_if(past.observed, [&](const Count& count) {
        return count.time > time && !isSameTime(count.time, time);
    });
}

void PastSteps::setAdSpend(double from, double to, double spend, std::span<const Lever> channels) {
    const Steps steps = stepsOf(from, to);
    const double before = adSpend(steps, channels);
    const double even = spend / (to - from) / static_cast<double>(channels.size());
    for (const Lever channel : channels) {
        // Where the plan spent nothing, a channel reaches its usual mix of people.
        std::vector<double> mix;
        double mean = 0;
        for (std::size_t m = 0; m < m_groupShares.size(); ++m) {
            const LeverSettings& ads = m_scenario.levers[channel];
            mix.push_back(
                ads.isOn() && !ads.targeted ? outlayAt(m_scenario, channel, m, ads.max.at(m)) : 1);
            mean += m_groupShares[m] * mix.back();
        }
        for (std::size_t m = 0; m < m_groupShares.size(); ++m) {
            if (outlayAt(m_scenario, channel, m, 1) == 0 && before == 0 && spend > 0) {
                throw InputError("Ads are free in this scenario. Give them a price first.");
            }
            for (std::size_t step = steps.begin; step < steps.end && (before > 0 || spend > 0);
                 ++step) {
                double& strength = progress().plan.levers[channel][m][step];
                const double outlay =
                    before > 0 ? outlayAt(m_scenario, channel, m, strength) * spend / before
                               : even * mix[m] / mean / priceFactor(m_scenario, channel, from, to);
                setOutlay(m_scenario, channel, m, outlay, strength);
            }
        }
    }
}

void PastSteps::setOffers(double from, double to, const std::vector<double>& offers) {
    const Steps steps = stepsOf(from, to);
    for (std::size_t m = 0; m < m_groupShares.size(); ++m) {
        const double offer = offers[offers.size() == 1 ? 0 : m];
        if (outlayAt(m_scenario, Lever::reward(), m, 1) == 0 && offer > 0) {
            throw InputError(
                "Rewards are free in this scenario. Say how people respond to a reward first.");
        }
        for (std::size_t step = steps.begin; step < steps.end; ++step) {
            setOutlay(m_scenario, Lever::reward(), m, offer,
                      progress().plan.levers.reward()[m][step]);
        }
    }
}

void PastSteps::setRewardSpend(double from, double to, double spend, const std::stop_token& stop) {
    const Steps steps = stepsOf(from, to);
    if (steps.end == steps.begin + 1) return setPayout(steps.begin, spend);
    const std::vector<double> estimates = estimatedRewards(stop);
    double whole = 0;
    for (std::size_t step = steps.begin; step < steps.end; ++step) whole += estimates[step];
    for (std::size_t step = steps.begin; step < steps.end; ++step) {
        setPayout(step, spend * (whole > 0 ? estimates[step] / whole : length(step) / (to - from)));
    }
}

void PastSteps::forgetRewardSpend(double from, double to) {
    const Steps steps = stepsOf(from, to);
    for (std::size_t step = steps.begin; step < steps.end; ++step) {
        const double start = progress().plan.times[step];
        std::erase_if(progress().rewardsPaid,
                      [start](const Payout& payout) { return payout.time == start; });
    }
}

Scenario PastSteps::settled(const std::stop_token& stop) {
    Progress& past = progress();
    past.spent.reset();
    if (!past.rewardsPaid.empty()) {
        const std::vector<double>& starts = past.plan.times;
        std::vector<double> rewards = estimatedRewards(stop);
        for (const Payout& payout : past.rewardsPaid) {
            const auto step = std::lower_bound(starts.begin(), starts.end(), payout.time);
            double& reward = rewards[step - starts.begin()];
            if (reward == 0 && payout.spend > 0) {
                throw InputError(
                    "Rewards cannot have been paid while none was on offer. Enter the reward that "
                    "was offered, or set the rewards paid to 0.");
            }
            reward = payout.spend;
        }
        past.spent = std::accumulate(rewards.begin(), rewards.end(),
                                     adSpend({0, starts.size()}, m_scenario.levers.channels()));
    }
    Scenario result = m_scenario;
    if (past.plan.times.empty()) result.progress->plan = {};
    makeCampaign(result);  // refuses what the model cannot take, such as an absurd sum
    return result;
}

std::size_t PastSteps::cutAt(double time) {
    Progress& past = progress();
    std::vector<double>& starts = past.plan.times;
    if (time > past.until || isSameTime(time, past.until)) return starts.size();
    const auto next =
        std::lower_bound(starts.begin(), starts.end(), time - sameTime * m_scenario.duration);
    const std::ptrdiff_t index = next - starts.begin();
    if (next != starts.end() && isSameTime(*next, time)) return index;

    const double start = next[-1];
    const double firstPart = (time - start) / length(index - 1);
    starts.insert(next, time);
    for (const Lever lever : m_scenario.levers.all()) {
        for (std::vector<double>& curve : past.plan.levers[lever]) {
            curve.insert(curve.begin() + index, curve[index - 1]);
        }
    }
    const auto payout = std::find_if(past.rewardsPaid.begin(), past.rewardsPaid.end(),
                                     [start](const Payout& each) { return each.time == start; });
    if (payout != past.rewardsPaid.end()) {
        const double whole = payout->spend;
        payout->spend *= firstPart;
        setPayout(index, whole * (1 - firstPart));
    }
    return index;
}

PastSteps::Steps PastSteps::stepsOf(double from, double to) {
    assert(from <= to);
    const std::size_t begin = cutAt(from);
    return {begin, cutAt(to)};
}

double PastSteps::length(std::size_t step) const {
    const Progress& past = *m_scenario.progress;
    const std::vector<double>& starts = past.plan.times;
    return (step + 1 < starts.size() ? starts[step + 1] : past.until) - starts[step];
}

double PastSteps::adSpend(Steps steps, std::span<const Lever> channels) const {
    double sum = 0;
    for (const Lever channel : channels) {
        for (std::size_t m = 0; m < m_groupShares.size(); ++m) {
            const std::vector<double>& curve = m_scenario.progress->plan.levers[channel][m];
            for (std::size_t step = steps.begin; step < steps.end; ++step) {
                const double start = m_scenario.progress->plan.times[step];
                sum += m_groupShares[m] * length(step) *
                       priceFactor(m_scenario, channel, start, start + length(step)) *
                       outlayAt(m_scenario, channel, m, curve[step]);
            }
        }
    }
    return sum;
}

std::vector<double> PastSteps::estimatedRewards(const std::stop_token& stop) const {
    Scenario unaudited = m_scenario;
    unaudited.progress->spent.reset();
    unaudited.progress->rewardsPaid.clear();
    const Campaign campaign = fittedCampaign(unaudited, stop);
    return rewardsOfPastSteps(tracePast(campaign, campaign.calibration, stop));
}

void PastSteps::setPayout(std::size_t step, double spend) {
    std::vector<Payout>& paid = progress().rewardsPaid;
    const double start = progress().plan.times[step];
    auto place = std::partition_point(paid.begin(), paid.end(),
                                      [start](const Payout& each) { return each.time < start; });
    if (place == paid.end() || place->time != start) place = paid.insert(place, {start});
    place->spend = spend;
}

}  // namespace groundswell
