#include "core/model/people/cascade.h"

#include <cmath>
#include <numeric>

#include "core/support/huge_pages.h"
#include "core/support/input_error.h"

namespace groundswell {
namespace {

/// Exponents are held within this of zero. Smaller chances would turn subnormal in the record, and
/// slow; larger ones belong to ambassadors, for whom they are multiplied by 0.
constexpr double widestExponent = 40;
/// Slots times stages: three or four gigabytes of record. It bounds the time of a run too.
constexpr std::size_t mostPersonStages = std::size_t{1} << 28;
constexpr std::size_t mostCascadeSteps = 100'000;
/// Errors are measured against at least this reach, which is far above rounding.
constexpr double leastReachOfNote = 1e-9;

}  // namespace

Cascade::Cascade(ArrangedNetwork& network, bool peopleStop)
    : m_network(network), m_peopleStop(peopleStop), m_blockSums(network.blocks().size()) {
    const Eigen::Index slots = network.slotCount();
    for (State* state : {&m_now, &m_next}) {
        state->passed.resize(slots);
        state->quiet.resize(peopleStop ? slots : 0);
        state->talking.resize(slots);
        state->unaware.resize(network.size());
    }
    m_stageQuiet.resize(peopleStop ? slots : 0);
    for (auto& shared : m_shared) {
        reserveOnHugePages(shared, slots + 1);
        shared.resize(slots + 1, Eigen::Array2d::Zero());
    }
}

void Cascade::start(double initialReach, double initialTalking, std::span<const Person> ambassadors,
                    bool recorded) {
    m_recorded = recorded;
    m_steps.clear();
    Eigen::ArrayXd isOrdinary = Eigen::ArrayXd::Ones(m_network.size());
    for (const Person person : ambassadors) isOrdinary[m_network.placeOf(person)] = 0;
    m_unseeded = (1 - initialReach) * isOrdinary;
    m_now.passed.setZero();

    m_now.unaware = m_unseeded;
    m_now.logUnseen.assign(m_network.groupCount(), 0);
    m_unawareAtStart.assign(m_network.groupCount(), 0);
    for (const PeopleBlock& block : m_network.blocks()) {
        m_unawareAtStart[block.group] += block.of(m_unseeded).sum();
        for (Eigen::Index level = 0; level < block.levels; ++level) {
            block.of(m_now.talking, level) = 1 - block.of(m_unseeded);
            if (!m_peopleStop) continue;
            block.of(m_now.quiet, level) =
                (1 - initialTalking) * initialReach * block.of(isOrdinary);
            block.of(m_now.talking, level) -= block.of(m_now.quiet, level);
        }
    }
    for (double& share : m_unawareAtStart) share /= static_cast<double>(m_network.size());
}

void Cascade::makeRoom() {
    const Eigen::Index slots = m_network.slotCount();
    const std::size_t stages = (m_steps.size() + 1) * rk4::stages;
    if (m_steps.size() == mostCascadeSteps || stages * slots > mostPersonStages) {
        throw NoResult(
            "The message spreads too abruptly for the network model to follow. Lower the spreading "
            "rate, shorten the campaign, or use the edge-based model.");
    }
    using Column = Eigen::ArrayXf;
    while (m_recorded && m_records.size() < stages) {
        m_records.push_back({Column(slots), Column(m_network.size()), Column(slots),
                             Column(m_peopleStop ? slots : 0)});
    }
}

Cascade::Record* Cascade::recordOf(std::size_t stage) {
    return m_recorded ? &m_records[m_steps.size() * rk4::stages + stage] : nullptr;
}

/// Records a stage, adds its rates to the step, and sets up the state of the stage that follows.
void Cascade::advance(const PeopleBlock& block, std::size_t stage,
                      const BlockArray<double>& unaware) {
    Record* record = recordOf(stage);
    if (record) block.of(record->unaware) = unaware.cast<float>();
    const bool last = stage + 1 == rk4::stages;
    const State& base = last ? m_next : m_now;
    for (Eigen::Index level = 0; level < block.levels; ++level) {
        const auto talking = block.of(m_next.talking, level);
        if (record) block.of(record->talking, level) = talking.cast<float>();
        const double talk =
            m_network.levels()[level] * m_attempt.rates.talk[block.group][rk4::nodeOf[stage]];
        block.of(m_next.passed, level) += (rk4::weights[stage] * talk) * talking;
        const auto passed = block.of(base.passed, level);
        const double lead = rk4::leads[stage] * talk;
        Eigen::Array2d* shared = &m_shared[stage % 2][block.shared(0, level)];
        for (Eigen::Index i = 0, size = block.size, stride = block.levels; i < size; ++i) {
            shared[i * stride] = {passed[i] + lead * talking[i], unaware[i]};
        }
        if (!m_peopleStop) continue;

        auto quiet = block.of(m_stageQuiet, level);
        if (record) block.of(record->quiet, level) = quiet.cast<float>();
        const BlockArray<double> rate = talking * (m_attempt.rates.stop + talk * quiet);
        block.of(m_next.quiet, level) += rk4::weights[stage] * rate;
        quiet = block.of(base.quiet, level) + rk4::leads[stage] * rate;
    }
}

/// Evaluates the equations at a stage after the first. The one after the last is the step's end.
Cascade::Sums Cascade::evaluate(const PeopleBlock& block, std::size_t stage, double logUnseen) {
    const Eigen::Array2d* shared = m_shared[(stage - 1) % 2].data();
    BlockArray<double> exposure(block.size);
    LevelArrays<double> own;
    LevelArrays<double> unawareContacts;
    for (Eigen::Index level = 0; level < block.levels; ++level) {
        own[level].resize(block.size);
        unawareContacts[level].resize(block.size);
    }
    m_network.sumOverLinks(
        block, shared, [&](Eigen::Index i, const Eigen::Array2d& sum) { exposure[i] = sum[0]; },
        [&](Eigen::Index i, Eigen::Index level, const Eigen::Array2d& sum) {
            own[level][i] = shared[block.shared(i, level)][0];
            unawareContacts[level][i] = sum[1];
        });

    const auto chanceOf = [&](const auto& exponent) -> BlockArray<double> {
        return block.of(m_unseeded) * exponent.max(-widestExponent).min(widestExponent).exp();
    };
    const BlockArray<double> unaware = chanceOf(logUnseen - exposure);
    Sums sums{unaware.sum()};
    const bool isEnd = stage == rk4::stages;
    Record* before = recordOf(stage - 1);
    for (Eigen::Index level = 0; level < block.levels; ++level) {
        BlockArray<double>& open = unawareContacts[level];
        if (const double weight = m_network.levels()[level]; weight != 1) open *= weight;
        if (before) block.of(before->unawareContacts, level) = open.cast<float>();
        BlockArray<double> talking =
            1 -
            chanceOf(logUnseen + own[level] - block.of(m_network.othersShare(), level) * exposure);
        if (m_peopleStop) talking -= block.of(m_stageQuiet, level);

        auto talkingBefore = block.of(m_next.talking, level);
        sums.openLinks += (talkingBefore * open).sum();
        if (isEnd) sums.mismatch += ((talking - talkingBefore) * open).abs().sum();
        talkingBefore = talking;
    }
    if (isEnd) {
        block.of(m_next.unaware) = unaware;
    } else {
        advance(block, stage, unaware);
    }
    return sums;
}

/// Returns the sums of each group, as shares of the whole audience.
std::vector<Cascade::Sums> Cascade::sweepStage(std::size_t stage,
                                               const std::vector<double>& logUnseen) {
    m_network.sweep([&](const PeopleBlock& block, std::size_t index) {
        m_blockSums[index] = evaluate(block, stage, logUnseen[block.group]);
    });
    std::vector<Sums> groups(m_network.groupCount());
    for (std::size_t index = 0; index < m_blockSums.size(); ++index) {
        Sums& group = groups[m_network.blocks()[index].group];
        group.unaware += m_blockSums[index].unaware;
        group.openLinks += m_blockSums[index].openLinks;
        group.mismatch += m_blockSums[index].mismatch;
    }
    const auto people = static_cast<double>(m_network.size());
    for (Sums& group : groups) {
        group = {group.unaware / people, group.openLinks / people, group.mismatch / people};
    }
    return groups;
}

// Two errors are estimated at no cost. The last stage and the step's end are the same moment, so
// how far they differ is an error of the state. And the flow of people who hear, summed over the
// stages, must be the fall in those who have not: what it misses is an error of the referrals.
double Cascade::attempt(StepRates rates) {
    makeRoom();
    const std::size_t groups = m_network.groupCount();
    const std::vector<double>& before = m_steps.empty() ? m_unawareAtStart : m_steps.back().unaware;
    m_attempt = {std::move(rates), std::vector<ByNode>(groups), before};
    m_network.sweep([this](const PeopleBlock& block, std::size_t) {
        for (Eigen::Index level = 0; level < block.levels; ++level) {
            block.of(m_next.passed, level) = block.of(m_now.passed, level);
            block.of(m_next.talking, level) = block.of(m_now.talking, level);
            if (!m_peopleStop) continue;
            block.of(m_stageQuiet, level) = block.of(m_next.quiet, level) =
                block.of(m_now.quiet, level);
        }
        advance(block, 0, block.of(m_now.unaware));
    });

    m_next.logUnseen = m_now.logUnseen;
    std::vector<double> logUnseen(groups);
    double flow = 0;
    double stateError = 0;
    for (std::size_t stage = 0; stage < rk4::stages; ++stage) {
        const std::size_t node = rk4::nodeOf[stage];
        const double weight = rk4::weights[stage];
        for (std::size_t m = 0; m < groups; ++m) {
            const double ads = m_attempt.rates.ads[m][node];
            m_next.logUnseen[m] -= weight * ads;
            logUnseen[m] = m_now.logUnseen[m] - rk4::leads[stage] * ads;
            flow += weight * ads * m_attempt.unaware[m];
        }
        const bool last = stage + 1 == rk4::stages;
        const std::vector<Sums> sums = sweepStage(stage + 1, last ? m_next.logUnseen : logUnseen);
        for (std::size_t m = 0; m < groups; ++m) {
            const double talk = weight * m_attempt.rates.talk[m][node];
            m_attempt.openLinks[m][node] += weight / nodeWeights[node] * sums[m].openLinks;
            m_attempt.unaware[m] = sums[m].unaware;
            flow += talk * sums[m].openLinks;
            stateError += std::abs(talk) * sums[m].mismatch;
        }
    }
    const double unaware = std::accumulate(m_attempt.unaware.begin(), m_attempt.unaware.end(), 0.0);
    const double flowError =
        std::abs(std::accumulate(before.begin(), before.end(), 0.0) - unaware - flow);
    return (stateError + flowError) / (std::max(1 - unaware, 0.0) + leastReachOfNote);
}

void Cascade::accept() {
    std::swap(m_now, m_next);
    m_steps.push_back(std::move(m_attempt));
}

}  // namespace groundswell
