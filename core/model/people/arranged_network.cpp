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
    const std::size_t ends = graph.contacts.size() * (graph.isPlain() ? 1 : 2);
    return std::clamp<std::size_t>(ends / endsForAThread, 1, spareCores());
}

/// By person: the levels up to that of their strongest link.
std::vector<std::uint8_t> levelsNeeded(const Graph& graph, const WeightLevels& levels) {
    std::vector<std::uint8_t> needed(graph.personCount(), 1);
    for (Person person = 0; levels.size() > 1 && person < needed.size(); ++person) {
        const auto first = graph.weights.begin() + graph.starts[person];
        if (graph.degree(person) == 0) continue;
        const auto top = levels.sharesOf(*std::max_element(first, first + graph.degree(person)));
        needed[person] = top.level + (top.upper > 0 ? 2 : 1);
    }
    return needed;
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
                                 std::size_t groups, WeightRange weights, std::stop_token stop,
                                 unsigned threads)
    : m_groups(groups),
      m_isPlain(graph.isPlain()),
      m_levels(graph, weights),
      m_stop(std::move(stop)),
      m_placeOf(graph.personCount()),
      m_crew(threads > 0 ? threads : threadsWorthHaving(graph)) {
    const std::vector<std::uint8_t> levels = levelsNeeded(graph, m_levels);
    std::vector<Person> order(graph.personCount());
    std::iota(order.begin(), order.end(), 0);
    order = sortedBy(order, [&](Person person) { return graph.degree(person); });
    order = sortedBy(order, [&](Person person) {
        return groupOfPerson[person] * WeightLevels::most + levels[person] - 1;
    });

    Eigen::Index slots = 0;
    std::size_t ends = 0;
    for (Eigen::Index place = 0; place < size(); ++place) {
        const Person person = order[place];
        if (m_blocks.empty() || m_blocks.back().group != groupOfPerson[person] ||
            m_blocks.back().levels != levels[person] ||
            m_blocks.back().size == PeopleBlock::mostPeople || ends >= mostEndsInBlock) {
            m_blocks.push_back({place, 0, groupOfPerson[person], slots, levels[person]});
            ends = 0;
        }
        ++m_blocks.back().size;
        m_placeOf[person] = place;
        slots += levels[person];
        ends += graph.degree(person);
    }
    m_othersShare.resize(slots);

    if (m_isPlain) {
        listContacts(graph, order);
        return;
    }
    const Graph tellers = reversed(graph);
    listLinks(graph, tellers, order);
    measureOthersShares(graph, tellers, order);
}

void ArrangedNetwork::listLinks(const Graph& graph, const Graph& tellers,
                                std::span<const Person> order) {
    std::vector<std::uint32_t> firstSlotOf(order.size());
    for (const PeopleBlock& block : m_blocks) {
        for (Eigen::Index i = 0; i < block.size; ++i) {
            firstSlotOf[order[block.first + i]] = block.shared(i);
        }
    }
    for (LinkLists* lists : {&m_listeners, &m_tellers}) {
        const Graph& way = lists == &m_tellers ? tellers : graph;
        for (const Person person : order) {
            lists->starts.push_back(lists->starts.back() + way.degree(person));
        }
        reserveOnHugePages(lists->links, way.contacts.size());
        lists->links.resize(way.contacts.size());
        sweep([&](const PeopleBlock& block, std::size_t) {
            Link* next = lists->links.data() + lists->starts[block.first];
            for (const Person person : order.subspan(block.first, block.size)) {
                for (std::size_t link = way.starts[person]; link < way.starts[person + 1]; ++link) {
                    const auto shares = m_levels.sharesOf(way.weightOf(link));
                    const auto level = static_cast<std::uint32_t>(shares.level);
                    *next++ = {firstSlotOf[way.contacts[link]] + (lists == &m_tellers ? level : 0),
                               level, shares.lower, shares.upper};
                }
            }
        });
    }
}

void ArrangedNetwork::measureOthersShares(const Graph& graph, const Graph& tellers,
                                          std::span<const Person> order) {
    std::vector<double> weightFrom(order.size());
    for (const PeopleBlock& block : m_blocks) {
        throwIfCancelled(m_stop);
        for (Eigen::Index i = 0; i < block.size; ++i) {
            const Person person = order[block.first + i];
            double reaching = 0;
            for (std::size_t link = tellers.starts[person]; link < tellers.starts[person + 1];
                 ++link) {
                const double weight = std::min<double>(tellers.weightOf(link), m_levels.top());
                weightFrom[tellers.contacts[link]] = weight;
                reaching += weight;
            }
            std::array<double, WeightLevels::most + 1> links{};
            std::array<double, WeightLevels::most + 1> back{};
            const Person* listener = graph.contactsOf(person).data();
            for (const Link& link : m_listeners.of(block.first + i)) {
                links[link.level] += link.lower;
                links[link.level + 1] += link.upper;
                back[link.level] += link.lower * weightFrom[*listener];
                back[link.level + 1] += link.upper * weightFrom[*listener++];
            }
            for (Eigen::Index level = 0; level < block.levels; ++level) {
                block.of(m_othersShare, level)[i] =
                    back[level] > 0 ? 1 - back[level] / links[level] / reaching : 1;
            }
            for (const Person teller : tellers.contactsOf(person)) weightFrom[teller] = 0;
        }
    }
}

void ArrangedNetwork::listContacts(const Graph& graph, std::span<const Person> order) {
    m_graph.starts.reserve(order.size() + 1);
    for (const Person person : order) {
        const std::uint32_t degree = graph.degree(person);
        m_othersShare[m_placeOf[person]] = degree > 0 ? 1 - 1.0 / degree : 0;
        m_graph.starts.push_back(m_graph.starts.back() + degree);
    }
    reserveOnHugePages(m_graph.contacts, graph.contacts.size());
    m_graph.contacts.resize(graph.contacts.size());
    sweep([&](const PeopleBlock& block, std::size_t) {
        Person* next = m_graph.contacts.data() + m_graph.starts[block.first];
        for (const Person person : order.subspan(block.first, block.size)) {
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
