#include "core/tracking/range.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "core/model/model.h"
#include "core/scenario/edges.h"
#include "core/support/parallel.h"
#include "core/tracking/outcomes.h"

namespace groundswell {
namespace {

constexpr std::size_t bandPoints = 21;
constexpr double tail = 0.1;

/// Outcomes in the order of one of their values, for percentiles.
class Ranking {
public:
    Ranking(const std::vector<WorldOutcome>& outcomes,
            const std::function<double(const WorldOutcome&)>& valueOf) {
        m_entries.reserve(outcomes.size());
        for (std::size_t i = 0; i < outcomes.size(); ++i) {
            m_entries.push_back({valueOf(outcomes[i]), outcomes[i].chance, i});
            m_total += outcomes[i].chance;
        }
        std::sort(m_entries.begin(), m_entries.end(),
                  [](const Entry& a, const Entry& b) { return a.value < b.value; });
    }

    struct Entry {
        double value = 0;
        double chance = 0;
        std::size_t outcome = 0;
    };

    const Entry& percentile(double share) const {
        double below = 0;
        for (const Entry& entry : m_entries) {
            below += entry.chance;
            if (below >= share * m_total) return entry;
        }
        return m_entries.back();
    }

private:
    std::vector<Entry> m_entries;
    double m_total = 0;
};

/// The time of the last count from which the forecast goes on, or 0.
double knownUntil(const Campaign& campaign) {
    return campaign.calibration.posterior
               ? std::min(campaign.scenario.progress->observed.back().time,
                          campaign.scenario.duration)
               : 0;
}

Outcomes outcomesOf(const Campaign& campaign, const Plan& plan, const std::vector<double>& times,
                    const std::stop_token& stop) {
    return campaign.calibration.posterior ? outcomesOfWandering(campaign, plan, times, stop)
                                          : outcomesOfFixedFactors(campaign, plan, times, stop);
}

ForecastRange rangeOver(std::vector<WorldOutcome> outcomes, const Campaign& campaign,
                        const std::vector<double>& times) {
    ForecastRange range{.band = std::vector<ForecastRange::Point>(times.size())};
    forEachInParallel(times.size(), [&](std::size_t i) {
        const Ranking reach(outcomes, [i](const WorldOutcome& each) { return each.reach[i]; });
        range.band[i] = {times[i], std::min(reach.percentile(tail).value, 1.0),
                         std::min(reach.percentile(1 - tail).value, 1.0)};
    });
    const double tooMuch = std::max((1 + runsOutMargin) * campaign.scenario.budget,
                                    2 * std::numeric_limits<double>::min());
    std::erase_if(outcomes,
                  [&](const WorldOutcome& each) { return each.unstoppedSpend <= tooMuch; });
    for (const WorldOutcome& each : outcomes) range.runsOut += each.chance;
    range.runsOut = std::min(range.runsOut, 1.0);
    if (range.runsOut > 0) {
        range.runsOutAt =
            std::clamp(Ranking(outcomes, &WorldOutcome::budgetEnds).percentile(0.5).value,
                       campaign.today(), campaign.scenario.duration);
    }
    return range;
}

/// A run on a contact list is costly. So the worlds are ranked on a random network with the same
/// degrees, and only those at the two ends of the range are run on the list itself.
ForecastRange rangeOnPeople(const Campaign& campaign, const Plan& plan,
                            const std::vector<double>& times, const std::stop_token& stop) {
    Campaign likeness = campaignByDegrees(campaign, campaign.ambassadors);
    const auto rewardsOf = [](const Trajectory& moments) {
        return moments[1].spend(Lever::reward()) - moments[0].spend(Lever::reward());
    };
    const std::vector<double> future{campaign.today(), plan.duration};
    // The likeness has other numbers of referrals, and its books are made to agree.
    const Trajectory fitted = makeModel(campaign, stop)->trace(plan, future);
    const double likeRewards = rewardsOf(makeModel(likeness, stop)->trace(plan, future));
    if (rewardsOf(fitted) > 0 && likeRewards > 0) {
        for (CostCurve& cost : likeness.levers.reward().cost) {
            cost = cost.times(rewardsOf(fitted) / likeRewards);
        }
    }
    if (campaign.today() > 0) {
        likeness.scenario.progress->spent = fitted[0].spend() + campaign.ambassadorFees();
    }

    const Outcomes outcomes = outcomesOf(likeness, plan, times, stop);
    ForecastRange range = rangeOver(outcomes.all, campaign, times);
    const Ranking byEnd(outcomes.all, [](const WorldOutcome& each) { return each.reach.back(); });
    const std::vector<double> known{knownUntil(campaign)};
    for (const auto end : {&ForecastRange::Point::low, &ForecastRange::Point::high}) {
        const Calibration world = outcomes.worldOf(
            byEnd.percentile(end == &ForecastRange::Point::low ? tail : 1 - tail).outcome);
        const StoppedRun real = SpendingStops(campaign, plan, times).run(world, stop);
        const StoppedRun like = SpendingStops(likeness, plan, times).run(world, stop);
        const double realFrom = real.reachAt(known).front();
        const double likeFrom = like.reachAt(known).front();
        const std::vector<double> realReach = real.reachAt(times);
        const std::vector<double> likeReach = like.reachAt(times);
        for (std::size_t i = 0; i < times.size(); ++i) {
            double& share = range.band[i].*end;
            const double ratio =
                likeReach[i] > likeFrom ? (share - likeFrom) / (likeReach[i] - likeFrom) : 1;
            share = std::min(realFrom + ratio * (realReach[i] - realFrom), 1.0);
        }
    }
    for (ForecastRange::Point& point : range.band) point.high = std::max(point.low, point.high);
    return range;
}

}  // namespace

bool hasRange(const Scenario& scenario) {
    return scenario.uncertainty || scenario.progress;
}

ForecastRange forecastRange(const Campaign& campaign, const Plan& plan,
                            const std::stop_token& stop) {
    std::vector<double> times = evenTimes(plan.duration, bandPoints);
    times.push_back(knownUntil(campaign));
    sortAndMerge(times, plan.duration);
    // Fixed factors are weighed by how well they meet the counts, which only the list itself can
    // say.
    const std::optional<Progress>& progress = campaign.scenario.progress;
    const bool weighsCounts =
        progress && !progress->observed.empty() && !campaign.calibration.posterior;
    if (plansOnPeople(campaign.scenario) && !weighsCounts) {
        return rangeOnPeople(campaign, plan, times, stop);
    }
    return rangeOver(outcomesOf(campaign, plan, times, stop).all, campaign, times);
}

}  // namespace groundswell
