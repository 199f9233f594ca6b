#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <stop_token>
#include <vector>

#include <Eigen/Core>

#include "core/network/graph.h"
#include "core/support/crew.h"

namespace groundswell {

/// A run of people in one group, few enough that all their numbers stay in the fastest cache.
struct PeopleBlock {
    static constexpr int mostPeople = 128;

    Eigen::Index first = 0;
    Eigen::Index size = 0;
    std::size_t group = 0;

    /// The block's part of an array with a number for everyone.
    template <typename Array>
    auto of(Array&& everyone) const {
        return everyone.segment(first, size);
    }
};

/// A number for each person of a block. It takes no memory from the heap.
template <typename Scalar>
using BlockArray = Eigen::Array<Scalar, Eigen::Dynamic, 1, 0, PeopleBlock::mostPeople, 1>;

/// A contact list with its people numbered anew, by group and then by contacts. A block then has
/// one set of controls, and its contact lists have lengths that the processor can foresee.
class ArrangedNetwork {
public:
    /// `threads` is 0 for as many as are worth having. Throws Cancelled.
    ArrangedNetwork(const Graph& graph, std::span<const std::uint8_t> groupOfPerson,
                    std::size_t groups, std::stop_token stop, unsigned threads = 0);

    Eigen::Index size() const { return std::ssize(m_placeOf); }
    std::size_t groupCount() const { return m_groups; }
    const std::vector<PeopleBlock>& blocks() const { return m_blocks; }
    Eigen::Index placeOf(Person person) const { return m_placeOf[person]; }

    /// By place: (k − 1) / k, the share of someone's contacts that remains if one is left out.
    const Eigen::ArrayXd& othersShare() const { return m_othersShare; }

    /// Calls `work` with each block and its number, on several threads. Sums come out the same on
    /// any number of them if they are kept by block. Throws Cancelled.
    void sweep(const std::function<void(const PeopleBlock&, std::size_t)>& work);

    /// One row of the sparse product: the sum of `values`, which is by place, over someone's
    /// contacts. Several numbers that fit one register cost no more to sum than one.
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

private:
    std::size_t m_groups;
    std::stop_token m_stop;
    std::vector<Person> m_placeOf;
    Graph m_graph;
    std::vector<PeopleBlock> m_blocks;
    Eigen::ArrayXd m_othersShare;
    Crew m_crew;
};

}  // namespace groundswell
