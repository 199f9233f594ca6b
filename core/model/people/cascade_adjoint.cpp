// Stages are numbered through the whole run here. Every sum is over people, not shares of them,
// until `run` hands it out.

#include "core/model/people/cascade_adjoint.h"

#include <cassert>
#include <cmath>

#include "core/support/huge_pages.h"

namespace groundswell {
namespace {

using BlockFloats = BlockArray<float>;

/// While nobody at all has heard, a seed's worth grows without limit as time runs back. This holds
/// it within single precision.
constexpr float largestSlope = 1e20F;

}  // namespace

CascadeAdjoint::CascadeAdjoint(const Cascade& cascade)
    : m_cascade(cascade), m_blockSums(cascade.network().blocks().size()) {}

float CascadeAdjoint::priceAt(std::size_t stage, std::size_t group) const {
    const std::size_t node = rk4::nodeOf[stage % rk4::stages];
    const double share = rk4::weights[stage % rk4::stages] / nodeWeights[node];
    return static_cast<float>(share * (*m_prices)[stage / rk4::stages][group][node] / m_priceUnit);
}

void CascadeAdjoint::sharePricedTalk(const PeopleBlock& block, std::size_t stage) {
    const Cascade::Record& record = m_cascade.record(stage / rk4::stages, stage % rk4::stages);
    for (Eigen::Index level = 0; level < block.levels; ++level) {
        const float price =
            priceAt(stage, block.group) * static_cast<float>(m_cascade.network().levels()[level]);
        const auto talking = block.of(record.talking, level);
        Eigen::Array4f* shared = &m_shared[stage % 2][block.shared(0, level)];
        for (Eigen::Index i = 0; i < block.size; ++i) {
            shared[i * block.levels][pricedTalk] = price * talking[i];
        }
    }
}

/// The reach is what is left of Σ S at the end, and S = e exp(−X).
void CascadeAdjoint::begin(std::span<const double> worth) {
    ArrangedNetwork& network = m_cascade.network();
    const Eigen::Index slots = network.slotCount();
    for (const Quantity quantity : {Reach, Cost}) {
        for (Costate* costate : {&m_passed[quantity], &m_quiet[quantity]}) {
            const bool used = costate == &m_passed[quantity] || m_cascade.peopleStop();
            costate->atStepEnd.resize(used ? slots : 0);
            costate->total.setZero(used ? slots : 0);
            costate->ofStage.setZero(used ? slots : 0);
        }
    }
    for (auto& shared : m_shared) {
        if (shared.empty()) reserveOnHugePages(shared, slots + 1);
        shared.resize(slots + 1, Eigen::Array4f::Zero());
    }
    m_influence = m_cascade.unaware().cast<float>();
    const std::size_t last = m_prices->size() * rk4::stages - 1;
    network.sweep([&](const PeopleBlock& block, std::size_t) {
        block.of(m_influence) *= static_cast<float>(worth[block.group]);
        for (Eigen::Index i = 0; i < block.size; ++i) {
            m_shared[last % 2][block.shared(i)] = {m_influence[block.first + i], 0, 0, 0};
        }
        sharePricedTalk(block, last);
    });
}

/// Takes the costates of one level back through a stage, and returns the slope in ln C.
BlockFloats CascadeAdjoint::pullBackLevel(const PeopleBlock& block, std::size_t stage,
                                          Eigen::Index level, Quantity quantity, Sums& sums) {
    const std::size_t step = stage / rk4::stages;
    const std::size_t index = stage % rk4::stages;
    // Given the slope in the state of the next stage, gives the slope in this stage's rate.
    const auto byRateOf = [&](Costate& costate) -> BlockFloats {
        const auto ofNext = block.of(costate.ofStage, level);
        auto total = block.of(costate.total, level);
        total = (total + ofNext).max(-largestSlope).min(largestSlope);
        if (index + 1 == rk4::stages) block.of(costate.atStepEnd, level) = total;
        return static_cast<float>(rk4::weights[index]) * block.of(costate.atStepEnd, level) +
               static_cast<float>(rk4::leads[index]) * ofNext;
    };

    const Cascade::Record& record = m_cascade.record(step, index);
    const StepRates& rates = m_cascade.steps()[step].rates;
    const double weight = m_cascade.network().levels()[level];
    const auto talk = static_cast<float>(weight * rates.talk[block.group][rk4::nodeOf[index]]);
    const auto talking = block.of(record.talking, level);
    BlockFloats untold = 1 - talking;  // C / y

    BlockFloats byPassing = byRateOf(m_passed[quantity]);  // in r h
    BlockFloats byTalking = BlockFloats::Zero(block.size);
    if (quantity == Cost) {
        byTalking = priceAt(stage, block.group) * block.of(record.unawareContacts, level);
    }
    if (m_cascade.peopleStop()) {
        const BlockFloats byStopping = byRateOf(m_quiet[quantity]);
        untold -= block.of(record.quiet, level);
        byPassing += block.of(record.quiet, level) * byStopping;
        byTalking += talk * byPassing + static_cast<float>(rates.stop) * byStopping;
        block.of(m_quiet[quantity].ofStage, level) = talk * talking * byStopping - byTalking;
    } else {
        byTalking += talk * byPassing;
    }

    BlockFloats byLogUntold = -untold * byTalking;
    block.of(m_passed[quantity].ofStage, level) = byLogUntold;
    sums.talk += weight * (talking * byPassing).sum();
    sums.logUnseen += byLogUntold.sum();
    return byLogUntold;
}

CascadeAdjoint::BothSums CascadeAdjoint::pullBack(const PeopleBlock& block, std::size_t stage) {
    const ArrangedNetwork& network = m_cascade.network();
    BlockFloats pricedTalkOfTellers(block.size);
    network.sumOverLinks(
        block, m_shared[stage % 2].data(),
        [&](Eigen::Index i, const Eigen::Array4f& sum) {
            pricedTalkOfTellers[i] = sum[pricedTalk];
        },
        [&](Eigen::Index i, Eigen::Index level, const Eigen::Array4f& sum) {
            for (const Quantity quantity : {Reach, Cost}) {
                block.of(m_passed[quantity].ofStage, level)[i] += sum[quantity];
            }
        });

    BothSums sums;
    for (const Quantity quantity : {Reach, Cost}) {
        BlockFloats byExposure = BlockFloats::Zero(block.size);
        for (Eigen::Index level = 0; level < block.levels; ++level) {
            const BlockFloats byLogUntold =
                pullBackLevel(block, stage, level, quantity, sums[quantity]);
            byExposure -= block.of(network.othersShare(), level).cast<float>() * byLogUntold;
            if (quantity == Reach) block.of(m_influence) -= byLogUntold;
        }
        if (quantity == Cost) {
            const Cascade::Record& record =
                m_cascade.record(stage / rk4::stages, stage % rk4::stages);
            const BlockFloats byLogUnaware = block.of(record.unaware) * pricedTalkOfTellers;
            byExposure -= byLogUnaware;
            sums[quantity].logUnseen += byLogUnaware.sum();
        }
        Eigen::Array4f* shared = &m_shared[(stage + 1) % 2][block.firstSlot];
        for (Eigen::Index i = 0; i < block.size; ++i) {
            shared[i * block.levels][quantity] = byExposure[i];
        }
    }
    if (stage > 0) sharePricedTalk(block, stage - 1);
    return sums;
}

/// Returns the sums of each group.
std::vector<CascadeAdjoint::BothSums> CascadeAdjoint::sweepStage(std::size_t stage) {
    ArrangedNetwork& network = m_cascade.network();
    network.sweep([&](const PeopleBlock& block, std::size_t index) {
        m_blockSums[index] = pullBack(block, stage);
    });
    std::vector<BothSums> groups(network.groupCount());
    for (std::size_t index = 0; index < m_blockSums.size(); ++index) {
        BothSums& group = groups[network.blocks()[index].group];
        for (const Quantity quantity : {Reach, Cost}) {
            group[quantity].talk += m_blockSums[index][quantity].talk;
            group[quantity].logUnseen += m_blockSums[index][quantity].logUnseen;
        }
    }
    return groups;
}

std::vector<std::vector<CascadeAdjoint::GroupSlopes>> CascadeAdjoint::run(
    const Prices& prices, std::span<const double> worth) {
    assert(!prices.empty() && prices.size() <= m_cascade.steps().size());
    m_prices = &prices;
    m_priceUnit = std::numeric_limits<double>::min();
    for (const auto& ofStep : prices) {
        for (const ByNode& ofGroup : ofStep) {
            for (const double each : ofGroup) m_priceUnit = std::max(m_priceUnit, std::abs(each));
        }
    }
    begin(worth);

    // The ads of a group act through one number, ln e, whose slopes follow the same recurrence.
    struct AdCostate {
        double atStepEnd = 0;
        double total = 0;
        double ofStage = 0;
    };
    const std::size_t groups = m_cascade.network().groupCount();
    const auto people = static_cast<double>(m_cascade.network().size());
    std::vector<std::array<AdCostate, Quantities>> unseen(groups);
    for (std::size_t m = 0; m < groups; ++m) {
        unseen[m][Reach].ofStage = -people * worth[m] * m_cascade.steps().back().unaware[m];
    }
    std::vector<std::vector<GroupSlopes>> slopes(prices.size(), std::vector<GroupSlopes>(groups));
    for (std::size_t stage = prices.size() * rk4::stages; stage-- > 0;) {
        const std::size_t index = stage % rk4::stages;
        const std::vector<BothSums> sums = sweepStage(stage);
        for (std::size_t m = 0; m < groups; ++m) {
            for (const Quantity quantity : {Reach, Cost}) {
                AdCostate& costate = unseen[m][quantity];
                costate.total += costate.ofStage;
                if (index + 1 == rk4::stages) costate.atStepEnd = costate.total;
                GroupSlopes& both = slopes[stage / rk4::stages][m];
                Slopes& target = quantity == Reach ? both.reach : both.cost;
                const double unit = (quantity == Reach ? 1 : m_priceUnit) / people;
                target.talk[rk4::nodeOf[index]] += unit * sums[m][quantity].talk;
                target.ads[rk4::nodeOf[index]] -= unit * (rk4::weights[index] * costate.atStepEnd +
                                                          rk4::leads[index] * costate.ofStage);
                costate.ofStage = sums[m][quantity].logUnseen;
            }
        }
    }
    return slopes;
}

}  // namespace groundswell
