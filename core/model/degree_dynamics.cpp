#include "core/model/degree_dynamics.h"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "core/model/conditions.h"

namespace groundswell {

double ModelSource::mostPassed() const {
    const Scenario& scenario = campaign.scenario;
    const std::vector<double>& limits = campaign.levers.reward().max;
    double incentive = *std::max_element(limits.begin(), limits.end());
    if (scenario.progress) {
        // The past may have gone beyond today's limits.
        for (const std::vector<double>& curve : scenario.progress->plan.levers.reward()) {
            for (const double value : curve) incentive = std::max(incentive, value);
        }
    }
    return -std::expm1(-scenario.spreaderShare * (1 + incentive) *
                       strongestTalk(campaign, calibration) * scenario.spreadingRate.mean() *
                       scenario.duration);
}

DegreeDynamics::DegreeDynamics(const ModelSource& source, std::size_t passedCount)
    : m_groups(source.campaign.groupCount()),
      m_passedCount(passedCount),
      m_meanDegree(source.campaign.audience.distribution.meanDegree),
      m_initialReach(source.campaign.scenario.initialReach),
      m_silentAtStart((1 - source.campaign.scenario.initialTalking) * m_initialReach),
      m_stopRate(source.campaign.scenario.stopRate),
      m_people(tabulate(source, [](const DegreeClass& each) {
          return ExposureTable::Term{each.degree, each.share};
      })) {}

void DegreeDynamics::start(std::span<double> state) const {
    assert(state.size() >= m_groups + m_passedCount);
    std::fill(state.begin(), state.end(), 0.0);
    std::fill_n(state.begin(), m_groups, m_initialReach);
}

void DegreeDynamics::hearingRates(const Instant& now, std::span<HearingRates> rates) const {
    const double rewardedPassing = rewardedPassingRate(now);
    const auto people = m_people.at(passed(now.state));
    for (std::size_t m = 0; m < m_groups; ++m) {
        const auto told = people[m];
        rates[m] = {.unaware = (1 - now.state[m]) * (m_people.total(m) - told.sum),
                    .byRewards = (1 - now.state[m]) * told.slope * rewardedPassing};
    }
}

void DegreeDynamics::informed(const double* state, std::span<double> byGroup) const {
    const auto people = m_people.at(passed(state));
    for (std::size_t m = 0; m < m_groups; ++m) {
        const double told = people[m].sum;
        byGroup[m] = told + state[m] * (m_people.total(m) - told);
    }
}

void DegreeDynamics::pullBackReach(const double* state, std::span<const double> weights,
                                   std::span<Slope> byState) const {
    std::fill(byState.begin(), byState.end(), Slope{});
    const auto people = m_people.at(passed(state));
    Slope byPassed;
    for (std::size_t m = 0; m < m_groups; ++m) {
        byState[m].goal = weights[m] * (m_people.total(m) - people[m].sum);
        byPassed.goal += weights[m] * (1 - state[m]) * people[m].slope;
    }
    std::fill_n(&byState[m_groups], m_passedCount, byPassed);
}

}  // namespace groundswell
