#include "core/model/people/arranged_network.h"

#include <algorithm>
#include <numeric>

#include "core/support/cancellation.h"
#include "core/support/huge_pages.h"
#include "core/support/parallel.h"

namespace groundswell {
namespace {

/// With fewer ends of links than this to sum, a thread costs more in waiting than it saves.
constexpr std::size_t endsForAThread = 40'000;
/// A block of hubs ends early, so that no thread is left with much more to do than another.
constexpr std::size_t mostEndsInBlock = 4096;

unsigned threadsWorthHaving(const Graph& graph) {
    return std::clamp<std::size_t>(graph.contacts.size() / endsForAThread, 1, spareCores());
}

/// A stable counting sort.
template <typename KeyOf>
std::vector<Person> sortedBy(const std::vector<Person>& people, KeyOf keyOf) {
    std::vector<std::uint32_t> next;
    for (const Person person : people) {
        const std::size_t key = keyOf(person);
        if (key + 2 > next.size()) next.resize(key + 2);
        ++next[key + 1];
    }
    std::partial_sum(next.begin(), next.end(), next.begin());
    std::vector<Person> sorted(people.size());
    for (const Person person : people) sorted[next[keyOf(person)]++] = person;
    return sorted;
}

}  // namespace

ArrangedNetwork::ArrangedNetwork(const Graph& graph, std::span<const std::uint8_t> groupOfPerson,
                                 std::size_t groups, std::stop_token stop, unsigned threads)
    : m_groups(groups),
      m_stop(std::move(stop)),
      m_placeOf(graph.personCount()),
      m_othersShare(graph.personCount()),
      m_crew(threads > 0 ? threads : threadsWorthHaving(graph)) {
    std::vector<Person> order(graph.personCount());
    std::iota(order.begin(), order.end(), 0);
    order = sortedBy(order, [&](Person person) { return graph.degree(person); });
    order = sortedBy(order, [&](Person person) { return groupOfPerson[person]; });

    m_graph.starts.reserve(order.size() + 1);
    for (Eigen::Index place = 0; place < size(); ++place) {
        const Person person = order[place];
        const std::uint32_t degree = graph.degree(person);
        if (m_blocks.empty() || m_blocks.back().group != groupOfPerson[person] ||
            m_blocks.back().size == PeopleBlock::mostPeople ||
            m_graph.starts.back() - m_graph.starts[m_blocks.back().first] >= mostEndsInBlock) {
            m_blocks.push_back({.first = place, .group = groupOfPerson[person]});
        }
        ++m_blocks.back().size;
        m_placeOf[person] = place;
        m_othersShare[place] = degree > 0 ? 1 - 1.0 / degree : 0;
        m_graph.starts.push_back(m_graph.starts.back() + degree);
    }

    reserveOnHugePages(m_graph.contacts, graph.contacts.size());
    m_graph.contacts.resize(graph.contacts.size());
    sweep([&](const PeopleBlock& block, std::size_t) {
        Person* next = m_graph.contacts.data() + m_graph.starts[block.first];
        for (const Person person : std::span(order).subspan(block.first, block.size)) {
            for (const Person contact : graph.contactsOf(person)) *next++ = m_placeOf[contact];
        }
    });
}

void ArrangedNetwork::sweep(const std::function<void(const PeopleBlock&, std::size_t)>& work) {
    m_crew.forEach(m_blocks.size(), [&](std::size_t index) {
        if (!m_stop.stop_requested()) work(m_blocks[index], index);
    });
    throwIfCancelled(m_stop);
}

}  // namespace groundswell
