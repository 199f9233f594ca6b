#include "core/model/integrator.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/support/cancellation.h"
#include "core/support/power.h"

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

constexpr double negligibleError = 1e-20;
constexpr double shortestStep = 0x1p-40;

/// What an error in a share is measured against: its distance from 0, or from 1 near the end.
double errorScale(double share) {
    return std::min(std::abs(share), std::abs(1 - share) + 1e-5);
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
      m_stop(std::move(stop)),
      m_groups(campaign.groupCount()),
      m_size(m_groups + dynamics.passedCount()),
      m_recordSize(m_size + (5 + Instant::notesPerGroup) * m_groups),
      m_state(m_size),
      m_nextState(m_size),
      m_rates(stages * m_size),
      m_byStageState(stages * m_size),
      m_byRates(m_size),
      m_byIncentive(m_groups),
      m_referralCosts(m_groups) {}

double* Integrator::record(std::size_t step, std::size_t index) {
    return &m_records[(step * stages + index) * m_recordSize];
}

inline Integrator::Stage Integrator::stageAt(double* record, const Step& step,
                                             std::size_t index) const {
    const Stretch& stretch = *step.stretch;
    const double where = step.from + nodes[index] * step.length;
    double* columns = record + m_size;
    return {.now = {.talkRate = stretch.talkStart + where * (stretch.talkEnd - stretch.talkStart),
                    .seeded = record,
                    .passed = record + m_groups,
                    .incentive = columns + m_groups,
                    .tellers = columns + 3 * m_groups,
                    .referrals = columns + 4 * m_groups,
                    .notes = columns + 5 * m_groups},
            .direct = columns,
            .reward = columns + 2 * m_groups,
            .weight = weights[index] * step.length * (stretch.end - stretch.start),
            .along = stretch.alongStart + where * (stretch.alongEnd - stretch.alongStart)};
}

Integrator::Stage Integrator::stage(std::size_t step, std::size_t index) {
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
    const double* before = &plan.values[plan.index(Lever::Direct, 0, step.stretch->point)];
    const double* after = before + 2 * m_groups;
    const double shareAfter = step.stretch->active ? std::min(stage.along, 1.0) : 0;
    const double shareBefore = step.stretch->active ? 1 - shareAfter : 0;
    const double* price = m_campaign.wordOfMouth.price.data();
    const double exponent = m_campaign.scenario.wordOfMouth.exponent;
    double* rates = &m_rates[index * m_size];
    for (std::size_t m = 0; m < m_groups; ++m) {
        const double direct = shareBefore * before[m] + shareAfter * after[m];
        const double incentive =
            shareBefore * before[m_groups + m] + shareAfter * after[m_groups + m];
        stage.direct[m] = direct;
        stage.now.incentive[m] = incentive;
        stage.reward[m] = price[m] * power(incentive, exponent);
        rates[m] = direct * (1 - stage.now.seeded[m]);
    }
    m_dynamics.spread(stage.now, rates + m_groups);

    double spending = 0;
    for (std::size_t m = 0; m < m_groups; ++m) {
        spending += stage.reward[m] * stage.now.incentive[m] * stage.now.referrals[m];
    }
    return spending;
}

/// Records a step after those taken, and returns its error as a share of what is allowed.
double Integrator::attempt(const Plan& plan, const Step& step, double spendSoFar) {
    const double tolerance = m_manner.tolerance;
    const std::size_t place = m_manner.recorded ? m_steps.size() : 0;
    const std::size_t needed = ((place + 1) * stages + 1) * m_recordSize;
    if (m_records.size() < needed) m_records.resize(needed);

    const double length = step.length * (step.stretch->end - step.stretch->start);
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

double Integrator::run(const Plan& plan, std::span<const Stretch> stretches, double otherSpend,
                       Manner manner) {
    m_manner = manner;
    m_steps.clear();
    m_steps.reserve(stretches.size());
    if (manner.recorded) m_records.reserve((stretches.size() + 8) * stages * m_recordSize);
    std::fill(m_state.begin(), m_state.end(), 0.0);
    std::fill_n(m_state.begin(), m_groups, m_campaign.scenario.initialReach);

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
            m_state.swap(m_nextState);
            spend += m_stepSpend;
            from += length;
            // Doubling multiplies the error by 32, and must land on a multiple of the new length.
            if (error < 1.0 / 40 && length < 1 && std::fmod(from, 2 * length) == 0) length *= 2;
        }
    }
    return spend;
}

/// The adjoint of `evaluate`, given `m_byRates`.
void Integrator::pullBackStage(const Stage& stage, std::size_t point, Score* byState,
                               std::vector<Sensitivity>& sensitivities) {
    const Instant& now = stage.now;
    for (std::size_t m = 0; m < m_groups; ++m) {
        m_referralCosts[m] = stage.weight * stage.reward[m] * now.incentive[m];
    }
    m_dynamics.pullBack(now, {.passedRates = &m_byRates[m_groups],
                              .referralCosts = m_referralCosts.data(),
                              .seeded = byState,
                              .passed = byState + m_groups,
                              .incentive = m_byIncentive.data()});

    const LeverTerms& terms = m_campaign.wordOfMouth;
    Sensitivity* before = &sensitivities[2 * m_groups * point];
    Sensitivity* after = before + 2 * m_groups;
    const double along = stage.along;
    for (std::size_t m = 0; m < m_groups; ++m) {
        byState[m] += -stage.direct[m] * m_byRates[m];
        const Score byDirect = (1 - now.seeded[m]) * m_byRates[m];
        before[m].slope += (1 - along) * byDirect;
        after[m].slope += along * byDirect;

        const double referrals = stage.weight * now.referrals[m];
        const double ownPrice = terms.power * stage.reward[m] * referrals;
        const Score slope = m_byIncentive[m] + Score{0, ownPrice};
        const auto share = [&](Sensitivity& target, double part) {
            target.slope += part * slope;
            target.ownPrice += part * ownPrice;
            target.unitCost += part * terms.price[m] * referrals;
        };
        share(before[m_groups + m], 1 - along);
        share(after[m_groups + m], along);
    }
}

void Integrator::runBack(std::vector<Score>& byState, std::vector<Sensitivity>& sensitivities) {
    for (std::size_t step = m_steps.size(); step-- > 0;) {
        const Stretch& stretch = stretchOf(step);
        const double length = m_steps[step].length * (stretch.end - stretch.start);
        forEachStage([&](auto countdown) {
            constexpr std::size_t index = stages - 1 - countdown;
            for (std::size_t i = 0; i < m_size; ++i) {
                Score sum = weights[index] * byState[i];
                for (std::size_t j = index + 1; j < stages; ++j) {
                    sum += coupling[j][index] * m_byStageState[j * m_size + i];
                }
                m_byRates[i] = length * sum;
            }
            pullBackStage(stage(step, index), stretch.point, &m_byStageState[index * m_size],
                          sensitivities);
        });
        for (std::size_t i = 0; i < m_size; ++i) {
            for (std::size_t j = 0; j < stages; ++j) byState[i] += m_byStageState[j * m_size + i];
        }
    }
}

}  // namespace groundswell
