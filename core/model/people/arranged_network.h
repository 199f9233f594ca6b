#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <span>
#include <stop_token>
#include <vector>

#include <Eigen/Core>

#include "core/model/people/weight_levels.h"
#include "core/network/graph.h"
#include "core/support/crew.h"

namespace groundswell {

/// A run of people in one group, few enough that all their numbers stay in the fastest cache.
/// Each has a *slot* for every level of weight up to that of their strongest link.
struct PeopleBlock {
    static constexpr int mostPeople = 128;

    Eigen::Index first = 0;
    Eigen::Index size = 0;
    std::size_t group = 0;
    Eigen::Index firstSlot = 0;
    Eigen::Index levels = 1;

    /// The block's part of an array with a number for everyone.
    template <typename Array>
    auto of(Array&& everyone) const {
        return everyone.segment(first, size);
    }
    /// The block's part of an array with a number for every slot.
    template <typename Array>
    auto of(Array&& slots, Eigen::Index level) const {
        return slots.segment(firstSlot + level * size, size);
    }
    /// Where a slot stands in the values that are summed over links. Those of one person are side
    /// by side there, since a link reads two.
    Eigen::Index shared(Eigen::Index person, Eigen::Index level = 0) const {
        return firstSlot + person * levels + level;
    }
};

/// A number for each person of a block. It takes no memory from the heap.
template <typename Scalar>
using BlockArray = Eigen::Array<Scalar, Eigen::Dynamic, 1, 0, PeopleBlock::mostPeople, 1>;

/// One such array for each of a block's levels.
template <typename Scalar>
using LevelArrays = std::array<BlockArray<Scalar>, WeightLevels::most>;

/// A contact list with its people numbered anew, by group, levels and contacts. A block then has
/// one set of controls, and its contact lists have lengths that the processor can foresee.
class ArrangedNetwork {
public:
    /// `threads` is 0 for as many as are worth having. Throws Cancelled.
    ArrangedNetwork(const Graph& graph, std::span<const std::uint8_t> groupOfPerson,
                    std::size_t groups, WeightRange weights, std::stop_token stop,
                    unsigned threads = 0);

    Eigen::Index size() const { return std::ssize(m_placeOf); }
    Eigen::Index slotCount() const { return m_othersShare.size(); }
    const WeightLevels& levels() const { return m_levels; }
    std::size_t groupCount() const { return m_groups; }
    const std::vector<PeopleBlock>& blocks() const { return m_blocks; }
    Eigen::Index placeOf(Person person) const { return m_placeOf[person]; }

    /// By slot: 1 − ρ, the share of the weight that reaches someone which remains if they leave out
    /// one whom they tell. On a plain list it is (k − 1) / k.
    const Eigen::ArrayXd& othersShare() const { return m_othersShare; }

    /// Calls `work` with each block and its number, on several threads. Sums come out the same on
    /// any number of them if they are kept by block. Throws Cancelled.
    void sweep(const std::function<void(const PeopleBlock&, std::size_t)>& work);

    /// The block's rows of the sparse products, both ways. `values` are in the order of
    /// `PeopleBlock::shared`, with one to spare. Several numbers that fit one register cost no more
    /// to sum than one, and on a plain list one sum serves both ways.
    ///
    /// `fromTellers(person, sum)` gets the sum over the slots of those who can tell someone.
    /// `fromListeners(person, level, sum)` gets that over the first slots of those whom they can
    /// tell.
    template <typename Lanes, typename FromTellers, typename FromListeners>
    void sumOverLinks(const PeopleBlock& block, const Lanes* values, FromTellers fromTellers,
                      FromListeners fromListeners) const {
        if (m_isPlain) {
            for (Eigen::Index i = 0; i < block.size; ++i) {
                const Lanes sum = sumOverContacts(block.first + i, values);
                fromTellers(i, sum);
                fromListeners(i, 0, sum);
            }
            return;
        }
        for (Eigen::Index i = 0; i < block.size; ++i) {
            Lanes told = Lanes::Zero();
            for (const Link& link : m_tellers.of(block.first + i)) {
                told += link.lower * values[link.slot] + link.upper * values[link.slot + 1];
            }
            fromTellers(i, told);
            std::array<Lanes, WeightLevels::most + 1> byLevel;
            byLevel.fill(Lanes::Zero());
            for (const Link& link : m_listeners.of(block.first + i)) {
                byLevel[link.level] += link.lower * values[link.slot];
                byLevel[link.level + 1] += link.upper * values[link.slot];
            }
            for (Eigen::Index level = 0; level < block.levels; ++level) {
                fromListeners(i, level, byLevel[level]);
            }
        }
    }

private:
    struct Link {
        std::uint32_t slot : 29;  ///< At the other end.
        std::uint32_t level : 3;
        float lower;
        float upper;
    };
    struct LinkLists {
        std::vector<std::uint32_t> starts{0};
        std::vector<Link> links;

        std::span<const Link> of(Eigen::Index place) const {
            return {links.data() + starts[place], links.data() + starts[place + 1]};
        }
    };

    void listContacts(const Graph& graph, std::span<const Person> order);
    void listLinks(const Graph& graph, const Graph& tellers, std::span<const Person> order);
    void measureOthersShares(const Graph& graph, const Graph& tellers,
                             std::span<const Person> order);

    template <typename Lanes>
    Lanes sumOverContacts(Eigen::Index place, const Lanes* values) const {
        const Person* contact = m_graph.contacts.data() + m_graph.starts[place];
        const Person* end = m_graph.contacts.data() + m_graph.starts[place + 1];
        Lanes even = Lanes::Zero();
        Lanes odd = Lanes::Zero();
        for (; end - contact >= 4; contact += 4) {
            even += values[contact[0]] + values[contact[1]];
            odd += values[contact[2]] + values[contact[3]];
        }
        for (; contact != end; ++contact) even += values[*contact];
        return even + odd;
    }

    std::size_t m_groups;
    bool m_isPlain;
    WeightLevels m_levels;
    std::stop_token m_stop;
    std::vector<Person> m_placeOf;
    Graph m_graph;  // of a plain list. Any other has the next two.
    LinkLists m_tellers;
    LinkLists m_listeners;
    std::vector<PeopleBlock> m_blocks;
    Eigen::ArrayXd m_othersShare;
    Crew m_crew;
};

}  // namespace groundswell
