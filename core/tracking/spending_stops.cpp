// Where spending stops depends on the referrals, and the referrals on where it stopped before. So
// the books are kept with the referrals of the last run, and the plan that they allow is run again,
// until the reach stands still. Each round settles at least the earliest stop that was still wrong.

#include "core/tracking/spending_stops.h"

#include <algorithm>
#include <cmath>

#include "core/model/conditions.h"
#include "core/scenario/edges.h"
#include "core/tracking/fit.h"

namespace groundswell {

std::vector<double> StoppedRun::reachAt(const std::vector<double>& times) const {
    std::vector<double> reach;
    reach.reserve(times.size());
    auto moment = moments.begin();
    for (const double time : times) {
        while (moment + 1 != moments.end() &&
               moment->time < time - sameTime * moments.back().time) {
            ++moment;
        }
        reach.push_back(moment->reach());
    }
    return reach;
}

/// One pass through the books.
class SpendingStops::Ledger {
public:
    Ledger(const SpendingStops& stops, const Calibration& world, const Trajectory& moments)
        : m_stops(stops),
          m_slices(stops.m_slices),
          m_plan(shapeOf(m_slices)),
          m_budgetEnds(m_slices.duration) {
        for (const Purse& purse : stops.m_purses) m_left.push_back(purse.size);
        m_left[0] -= world.unexplainedSpend + stops.m_campaign.ambassadorFees();
        for (std::size_t slice = 0; slice < m_slices.timePoints; ++slice) {
            setRates(slice, world, moments);
            spendThrough(slice);
        }
        m_plan.timePoints = m_plan.starts.size();
    }

    const Plan& plan() const { return m_plan; }
    bool stoppedAnything() const { return m_stoppedAnything; }
    double budgetEnds() const { return m_budgetEnds; }

private:
    bool isPast(std::size_t slice) const {
        return m_slices.time(slice) < m_stops.m_campaign.today();
    }

    bool pays(std::size_t purse, std::size_t cell) const {
        const Rule* rule = m_stops.m_purses[purse].rule;
        return !rule || covers(*rule, m_slices.leverOf(cell), m_slices.groupOf(cell));
    }

    void setRates(std::size_t slice, const Calibration& world, const Trajectory& moments) {
        const double length = m_slices.time(slice + 1) - m_slices.time(slice);
        m_values.clear();
        m_rates.clear();
        const Conditions conditions = conditionsAt(m_stops.m_campaign, world, m_slices.time(slice));
        for (const Lever lever : m_slices.levers()) {
            const double factor = conditions.levers[lever].price;
            for (std::size_t m = 0; m < m_slices.groups; ++m) {
                const double referrals = moments[slice + 1].groups[m].unpaidReferrals -
                                         moments[slice].groups[m].unpaidReferrals;
                const double volume = lever.isChannel() ? 1 : std::max(referrals, 0.0) / length;
                const double value = m_slices.at(lever, m, slice);
                m_values.push_back(value);
                m_rates.push_back(factor * volume *
                                  m_stops.m_campaign.levers[lever].cost[m].at(value).cost);
            }
        }
    }

    double rateOf(std::size_t purse) const {
        double rate = 0;
        for (std::size_t cell = 0; cell < m_rates.size(); ++cell) {
            if (pays(purse, cell)) rate += m_rates[cell];
        }
        return rate;
    }

    /// What costs nothing goes on.
    void stopPaying(std::size_t purse) {
        for (std::size_t cell = 0; cell < m_rates.size(); ++cell) {
            if (m_rates[cell] == 0 || !pays(purse, cell)) continue;
            m_values[cell] = m_rates[cell] = 0;
            m_stoppedAnything = true;
        }
    }

    void spendThrough(std::size_t slice) {
        const std::vector<std::size_t>& purses = m_stops.m_pursesOfSlice[slice];
        const double end = m_slices.time(slice + 1);
        for (double time = m_slices.time(slice); time < end;) {
            double until = end;
            std::optional<std::size_t> emptied;
            for (const std::size_t purse : purses) {
                const double rate = rateOf(purse);
                if (isPast(slice) || !(rate > 0)) continue;
                const double empties = time + std::max(m_left[purse], 0.0) / rate;
                if (empties >= until) continue;
                until = empties;
                emptied = purse;
            }
            if (until > time) {
                m_plan.starts.push_back(time);
                m_plan.values.insert(m_plan.values.end(), m_values.begin(), m_values.end());
                for (const std::size_t purse : purses) {
                    m_left[purse] -= rateOf(purse) * (until - time);
                }
            }
            if (emptied) {
                m_left[*emptied] = 0;
                stopPaying(*emptied);
                if (*emptied == 0) m_budgetEnds = std::min(m_budgetEnds, until);
            }
            time = until;
        }
    }

    const SpendingStops& m_stops;
    const Plan& m_slices;
    Plan m_plan;
    double m_budgetEnds;
    bool m_stoppedAnything = false;
    std::vector<double> m_left;    // by purse
    std::vector<double> m_values;  // by cell of the slice in hand
    std::vector<double> m_rates;   // likewise: spend per unit of time
};

SpendingStops::SpendingStops(const Campaign& campaign, const Plan& plan,
                             const std::vector<double>& alsoAt)
    : m_campaign(campaign), m_times(plan.times()), m_purses{{nullptr, campaign.scenario.budget}} {
    // Referrals count as even within a slice, and the ramps of a smooth plan as level.
    constexpr std::size_t leastSlices = 40;
    std::vector<double> more = evenTimes(plan.duration, leastSlices + 1);
    more.insert(more.end(), alsoAt.begin(), alsoAt.end());
    for (const RuleWindow& window : campaign.windows) {
        more.insert(more.end(), {window.from, window.to});
    }
    sortAndMerge(more, plan.duration);
    // The plan's own times stay exact, since today is one of them.
    if (plan.isStepped()) m_times.push_back(plan.duration);
    const std::vector<double> exact = m_times;
    const double rounding = sameTime * plan.duration;
    for (const double time : more) {
        const auto next = std::lower_bound(exact.begin(), exact.end(), time - rounding);
        if (next != exact.end() && *next > time + rounding) m_times.push_back(time);
    }
    std::sort(m_times.begin(), m_times.end());
    m_slices = inSteps(plan, {m_times.begin(), m_times.end() - 1});

    m_pursesOfSlice.assign(m_slices.timePoints, {0});
    for (const RuleWindow& window : campaign.windows) {
        const Rule& rule = campaign.scenario.rules[window.rule];
        if (!rule.max || rule.isBlackout()) continue;
        for (std::size_t slice = 0; slice < m_slices.timePoints; ++slice) {
            if (window.contains((m_times[slice] + m_times[slice + 1]) / 2)) {
                m_pursesOfSlice[slice].push_back(m_purses.size());
            }
        }
        m_purses.push_back({&rule, *rule.max});
    }
}

StoppedRun SpendingStops::run(const Calibration& world, const std::stop_token& stop) const {
    constexpr int mostRounds = 12;
    constexpr double closeEnough = 2e-4;  // of the reach, of which a range shows three digits
    const auto model = makeModel(m_campaign, world, stop);
    StoppedRun result{model->trace(m_slices, m_times)};

    const Moment& today = *std::partition_point(
        result.moments.begin(), result.moments.end() - 1,
        [this](const Moment& moment) { return moment.time < m_campaign.today(); });
    const double ads = today.total(&GroupState::adSpend);
    const double rewards = today.total(&GroupState::rewardSpend);
    Calibration books = world;
    matchSpent(books, m_campaign, ads, rewards);
    const Moment& end = result.moments.back();
    result.unstoppedSpend = end.total(&GroupState::adSpend) + (books.pastAdCost - 1) * ads +
                            end.total(&GroupState::rewardSpend) +
                            (books.pastRewardCost - 1) * rewards + books.unexplainedSpend +
                            m_campaign.ambassadorFees();

    for (int round = 0; round < mostRounds; ++round) {
        const Ledger ledger(*this, books, result.moments);
        result.budgetEnds = ledger.budgetEnds();
        if (round == 0 && !ledger.stoppedAnything()) break;
        const double before = result.moments.back().reach();
        result.moments = model->trace(ledger.plan(), m_times);
        if (std::abs(result.moments.back().reach() - before) <= closeEnough * before) break;
    }
    return result;
}

}  // namespace groundswell
