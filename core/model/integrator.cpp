#include "core/model/integrator.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <utility>

#include "core/support/cancellation.h"
#include "core/support/input_error.h"

namespace groundswell {
namespace {

// Cash and Karp's tableau. Its weights are not negative, so neither is any price that it sums.
using Row = std::array<double, Integrator::stages>;
constexpr Row nodes{0, 1.0 / 5, 3.0 / 10, 3.0 / 5, 1, 7.0 / 8};
constexpr std::array<Row, Integrator::stages> coupling{
    {{},
     {1.0 / 5},
     {3.0 / 40, 9.0 / 40},
     {3.0 / 10, -9.0 / 10, 6.0 / 5},
     {-11.0 / 54, 5.0 / 2, -70.0 / 27, 35.0 / 27},
     {1631.0 / 55296, 175.0 / 512, 575.0 / 13824, 44275.0 / 110592, 253.0 / 4096}}};
constexpr Row weights{37.0 / 378, 0, 250.0 / 621, 125.0 / 594, 0, 512.0 / 1771};
constexpr Row lowerOrderWeights{2825.0 / 27648, 0,      18575.0 / 48384, 13525.0 / 55296,
                                277.0 / 14336,  1.0 / 4};

/// Lets a state that is still zero pass the test of its relative error.
constexpr double negligibleError = 1e-20;
/// As a share of a stretch. A step this short is taken whatever its error, so that halving ends.
constexpr double shortestStep = 0x1p-40;
/// Doubling a step multiplies its error by 32, and this leaves a margin.
constexpr double errorForDoubling = 1.0 / 40;
/// A gigabyte of record. It bounds the time of a run as well as its memory.
constexpr std::size_t mostRecordedNumbers = std::size_t{1} << 27;
/// A few milliseconds' worth.
constexpr std::size_t stepsBetweenChecks = 1024;
/// A stage records these for each group: both controls, the reward's cost and slope, and F_m.
constexpr std::size_t groupColumns = 5;

/// What an error in a share is measured against: its distance from 0, or from 1 near the end.
double errorScale(double share) {
    constexpr double closestToOne = 1e-5;  // nearer than this, rounding would set the step
    return std::min(std::abs(share), std::abs(1 - share) + closestToOne);
}

/// Calls `body` with 0, 1, … as compile-time constants, so that the tableau folds into the code.
template <typename Body>
void forEachStage(Body body) {
    [&]<std::size_t... Index>(std::index_sequence<Index...>) {
        (body(std::integral_constant<std::size_t, Index>()), ...);
    }
    (std::make_index_sequence<Integrator::stages>());
}

}  // namespace

Integrator::Integrator(const Campaign& campaign, const Dynamics& dynamics, std::stop_token stop)
    : m_campaign(campaign),
      m_dynamics(dynamics),
      m_channels(campaign.channelCount()),
      m_stop(std::move(stop)),
      m_groups(campaign.groupCount()),
      m_size(dynamics.stateSize()),
      m_recordSize(m_size + groupColumns * m_groups + dynamics.noteCount()),
      m_state(m_size),
      m_nextState(m_size),
      m_rates(stages * m_size),
      m_byStageState(stages * m_size),
      m_byRates(m_size),
      m_byControls(2 * m_groups),
      m_costFactors(m_groups),
      m_referralCosts(m_groups) {}

double* Integrator::record(std::size_t step, std::size_t index) {
    assert(index < stages && (step * stages + index + 1) * m_recordSize <= m_records.size());
    return &m_records[(step * stages + index) * m_recordSize];
}

inline Integrator::Stage Integrator::stageAt(double* record, const Step& step,
                                             std::size_t index) const {
    const Stretch& stretch = *step.stretch;
    const double where = step.from + nodes[index] * step.length;
    double* columns = record + m_size;
    return {.now = {.talkRate = m_campaign.scenario.spreaderShare * stretch.spreadingRate.at(where),
                    .state = record,
                    .direct = columns,
                    .incentive = columns + m_groups,
                    .referrals = columns + 2 * m_groups,
                    .notes = columns + groupColumns * m_groups},
            .rewardCost = columns + 3 * m_groups,
            .rewardSlope = columns + 4 * m_groups,
            .weight = weights[index] * step.length * stretch.length(),
            .along = stretch.along.at(where)};
}

Integrator::Stage Integrator::stage(std::size_t step, std::size_t index) {
    assert(m_options.recorded && step < m_steps.size());
    return stageAt(record(step, index), m_steps[step], index);
}

Integrator::Stage Integrator::finalStage(const Plan& plan) {
    const Step end{m_steps.back().stretch, 1, 0};
    double* spare = record(m_steps.size(), 0);
    std::copy(m_state.begin(), m_state.end(), spare);
    evaluate(plan, end, 0, spare);
    return stageAt(spare, end, 0);
}

/// Completes a record whose state is set, writes the stage's rates, and returns the spending rate.
double Integrator::evaluate(const Plan& plan, const Step& step, std::size_t index, double* record) {
    const Stage stage = stageAt(record, step, index);
    const Stretch& stretch = *step.stretch;
    const Conditions& conditions = *stretch.conditions;
    const double* before = &plan.values[plan.width() * stretch.point];
    const double* after = &plan.values[plan.width() * stretch.nextPoint];
    const double shareAfter = std::min(stage.along, 1.0);
    const double shareBefore = 1 - shareAfter;
    const std::size_t rewards = m_channels * m_groups;
    const CostCurve* curves = m_campaign.levers.reward().cost.data();
    const Conditions::OfLever* channels = &conditions.levers.channel(0);
    for (std::size_t m = 0; m < m_groups; ++m) {
        double ads = conditions.outside[m];
        for (std::size_t j = 0, i = m; j < m_channels; ++j, i += m_groups) {
            ads += channels[j].effect * (shareBefore * before[i] + shareAfter * after[i]);
        }
        const double incentive =
            shareBefore * before[rewards + m] + shareAfter * after[rewards + m];
        const CostCurve::Point reward = curves[m].at(incentive);
        stage.now.direct[m] = ads;
        stage.now.incentive[m] = incentive;
        stage.rewardCost[m] = reward.cost;
        stage.rewardSlope[m] = reward.slope;
    }
    m_dynamics.derive(stage.now, &m_rates[index * m_size]);

    double spending = 0;
    for (std::size_t m = 0; m < m_groups; ++m) {
        spending += stage.rewardCost[m] * stage.now.referrals[m];
    }
    return conditions.rewardPrice() * spending;
}

/// Records a step after those taken, and returns its error as a share of what is allowed.
double Integrator::attempt(const Plan& plan, const Step& step, double spendSoFar) {
    const double tolerance = m_options.tolerance;
    const std::size_t place = m_options.recorded ? m_steps.size() : 0;
    const std::size_t needed = ((place + 1) * stages + 1) * m_recordSize;
    if (m_records.size() < needed) m_records.resize(needed);

    const double length = step.length * step.stretch->length();
    double spend = 0;
    double spendError = 0;
    forEachStage([&](auto index) {
        double* state = record(place, index);
        for (std::size_t i = 0; i < m_size; ++i) {
            double slope = 0;
            for (std::size_t j = 0; j < index; ++j) {
                slope += coupling[index][j] * m_rates[j * m_size + i];
            }
            state[i] = m_state[i] + length * slope;
        }
        const double spending = length * evaluate(plan, step, index, state);
        spend += weights[index] * spending;
        spendError += (weights[index] - lowerOrderWeights[index]) * spending;
    });
    m_stepSpend = spend;

    double worst =
        std::abs(spendError) / (tolerance * (spendSoFar + std::abs(spend)) + negligibleError);
    for (std::size_t i = 0; i < m_size; ++i) {
        double slope = 0;
        double error = 0;
        for (std::size_t j = 0; j < stages; ++j) {
            slope += weights[j] * m_rates[j * m_size + i];
            error += (weights[j] - lowerOrderWeights[j]) * m_rates[j * m_size + i];
        }
        m_nextState[i] = m_state[i] + length * slope;
        const double share =
            std::abs(length * error) / (tolerance * errorScale(m_nextState[i]) + negligibleError);
        if (std::isnan(share)) return share;
        worst = std::max(worst, share);
    }
    return worst;
}

void Integrator::checkRoom() const {
    throwIfCancelled(m_stop);
    if (m_steps.size() * stages * m_recordSize <= mostRecordedNumbers) return;
    throw NoResult(
        "The message spreads too abruptly for the forecast to follow. Lower the spreading rate or "
        "the largest number of contacts, or use fewer groups.");
}

double Integrator::run(const Plan& plan, std::span<const Stretch> stretches, double otherSpend,
                       RunOptions options) {
    assert(plan.values.size() == plan.width() * plan.timePoints && plan.channels == m_channels);
    assert(std::all_of(plan.values.begin(), plan.values.end(), [](double x) { return x >= 0; }));
    m_options = options;
    m_steps.clear();
    m_steps.reserve(stretches.size());
    constexpr std::size_t usualHalvings = 8;
    if (options.recorded) {
        m_records.reserve((stretches.size() + usualHalvings) * stages * m_recordSize);
    }
    m_dynamics.start(m_state);

    double spend = 0;
    double length = 1;
    for (const Stretch& stretch : stretches) {
        throwIfCancelled(m_stop);
        for (double from = 0; from < 1;) {
            const Step step{&stretch, from, length};
            const double error = attempt(plan, step, otherSpend + spend);
            if (!(error <= 1) && length > shortestStep) {
                length /= 2;
                continue;
            }
            m_steps.push_back(step);
            if (m_steps.size() % stepsBetweenChecks == 0) checkRoom();
            m_state.swap(m_nextState);
            spend += m_stepSpend;
            from += length;
            assert(from <= 1);
            // A doubled step must start on a multiple of its length, to end on the stretch's end.
            if (error < errorForDoubling && length < 1 && std::fmod(from, 2 * length) == 0) {
                length *= 2;
            }
        }
    }
    return spend;
}

/// The adjoint of `evaluate`, given `m_byRates`.
void Integrator::pullBackStage(const Stage& stage, const Stretch& stretch, Slope* byState,
                               std::vector<Sensitivity>& sensitivities) {
    const Instant& now = stage.now;
    for (std::size_t m = 0; m < m_groups; ++m) {
        m_referralCosts[m] = stage.weight * m_costFactors[m] * stage.rewardCost[m];
    }
    m_dynamics.pullBack(now, {.rates = m_byRates.data(),
                              .referralCosts = m_referralCosts.data(),
                              .state = byState,
                              .direct = m_byControls.data(),
                              .incentive = &m_byControls[m_groups]});

    const std::size_t rewards = m_channels * m_groups;
    assert((rewards + m_groups) * (stretch.nextPoint + 1) <= sensitivities.size());
    Sensitivity* before = &sensitivities[(rewards + m_groups) * stretch.point];
    Sensitivity* after = &sensitivities[(rewards + m_groups) * stretch.nextPoint];
    const Conditions::OfLever* channels = &stretch.conditions->levers.channel(0);
    const double along = stage.along;
    for (std::size_t m = 0; m < m_groups; ++m) {
        for (std::size_t j = 0, i = m; j < m_channels; ++j, i += m_groups) {
            const Slope byAds = channels[j].effect * m_byControls[m];
            before[i].slope += (1 - along) * byAds;
            after[i].slope += along * byAds;
        }
        const double referrals = stage.weight * m_costFactors[m] * now.referrals[m];
        const double ownPrice = stage.rewardSlope[m] * referrals;
        const Slope slope = m_byControls[m_groups + m] + Slope{0, ownPrice};
        const auto share = [&](Sensitivity& target, double part) {
            target.slope += part * slope;
            target.ownPrice += part * ownPrice;
            target.volume += part * referrals;
        };
        before[rewards + m].spend += stage.rewardCost[m] * referrals;
        share(before[rewards + m], 1 - along);
        share(after[rewards + m], along);
    }
}

/// Takes `byState` from the end of a step to its start, given `m_costFactors`.
void Integrator::pullBackStep(std::size_t step, std::vector<Slope>& byState,
                              std::vector<Sensitivity>& sensitivities) {
    assert(byState.size() == m_size);
    const Stretch& stretch = stretchOf(step);
    const double length = m_steps[step].length * stretch.length();
    forEachStage([&](auto countdown) {
        constexpr std::size_t index = stages - 1 - countdown;
        for (std::size_t i = 0; i < m_size; ++i) {
            Slope sum = weights[index] * byState[i];
            for (std::size_t j = index + 1; j < stages; ++j) {
                sum += coupling[j][index] * m_byStageState[j * m_size + i];
            }
            m_byRates[i] = length * sum;
        }
        pullBackStage(stage(step, index), stretch, &m_byStageState[index * m_size], sensitivities);
    });
    for (std::size_t i = 0; i < m_size; ++i) {
        for (std::size_t j = 0; j < stages; ++j) byState[i] += m_byStageState[j * m_size + i];
    }
}

void Integrator::runBack(std::vector<Slope>& byState, std::vector<Sensitivity>& sensitivities) {
    for (std::size_t step = m_steps.size(); step-- > 0;) {
        std::fill(m_costFactors.begin(), m_costFactors.end(),
                  stretchOf(step).conditions->rewardPrice());
        pullBackStep(step, byState, sensitivities);
    }
}

void Integrator::runSpendBack(std::span<const double> counted, std::size_t lastPoint,
                              std::vector<Sensitivity>& sensitivities) {
    assert(counted.size() == sensitivities.size());
    throwIfCancelled(m_stop);
    std::vector<Slope> byState(m_size);
    for (std::size_t step = m_steps.size(); step-- > 0;) {
        const Stretch& stretch = stretchOf(step);
        if (stretch.point > lastPoint) continue;
        for (std::size_t m = 0; m < m_groups; ++m) {
            m_costFactors[m] =
                stretch.conditions->rewardPrice() *
                counted[((m_channels + 1) * stretch.point + m_channels) * m_groups + m];
        }
        pullBackStep(step, byState, sensitivities);
    }
}

}  // namespace groundswell
