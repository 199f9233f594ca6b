#include "core/import/reading/link_collector.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "core/import/reading/import_options.h"
#include "core/import/reading/people_names.h"
#include "core/support/cancellation.h"
#include "core/support/huge_pages.h"
#include "core/support/input_error.h"

namespace groundswell {
namespace {

constexpr std::size_t linksInChunk = 1 << 16;

/// Until repeats are merged, it marks a contact who named the list's owner, and was not named.
constexpr Person namedBack = Person{1} << 31;

/// Of the contacts in all lists: how many the file has in each direction, and how often.
struct Listings {
    std::uint64_t mutual = 0;
    std::uint64_t named = 0;
    std::uint64_t namedAgain = 0;
};

/// Keeps the first of each contact in every list, with the weights of all.
Listings mergeRepeats(Graph& graph, const std::stop_token& stop) {
    constexpr char named = 1;
    constexpr char back = 2;
    const bool weighted = !graph.weights.empty();
    std::vector<char> listed(graph.personCount());
    std::vector<double> sums(weighted ? listed.size() : 0);
    Listings listings;
    std::uint32_t kept = 0;
    for (Person person = 0; person < graph.personCount(); ++person) {
        if (person % linksInChunk == 0) throwIfCancelled(stop);
        const std::uint32_t end = graph.starts[person + 1];
        for (std::uint32_t link = std::exchange(graph.starts[person], kept); link < end; ++link) {
            const char way = (graph.contacts[link] & namedBack) != 0 ? back : named;
            const Person contact = graph.contacts[link] & ~namedBack;
            if (listed[contact] == 0) graph.contacts[kept++] = contact;
            listings.namedAgain += listed[contact] & way & named;
            listed[contact] |= way;
            if (weighted) sums[contact] += graph.weights[link];
        }
        for (std::uint32_t link = graph.starts[person]; link < kept; ++link) {
            const char ways = std::exchange(listed[graph.contacts[link]], 0);
            listings.named += ways & named;
            listings.mutual += ways == (named | back) ? 1 : 0;
            if (weighted) {
                graph.weights[link] =
                    static_cast<float>(std::exchange(sums[graph.contacts[link]], 0));
            }
        }
    }
    graph.starts.back() = kept;
    graph.contacts.resize(kept);
    graph.weights.resize(weighted ? kept : 0);
    if (kept < graph.contacts.capacity() / 4 * 3) {
        graph.contacts.shrink_to_fit();
        graph.weights.shrink_to_fit();
    }
    return listings;
}

}  // namespace

void LinkCollector::addPerson(std::string_view name) {
    queuePair(name, name, Mention::Alone);
}

void LinkCollector::addLink(std::string_view from, std::string_view to, LinkTraits traits) {
    queuePair(from, to, Mention::Linked, traits);
}

void LinkCollector::declare(std::string_view name, std::string_view label) {
    m_labels.add(label);
    queuePair(name, name, Mention::Declared);
}

void LinkCollector::declare(Person person, std::string_view label) {
    m_labels.add(label);
    m_declared.push_back(person);
}

void LinkCollector::addLink(Person from, Person to, LinkTraits traits) {
    if (traits.strength == 0) return;
    if (++m_listed > mostLinks) {
        throw InputError("The network has more links than the limit of 50 million.");
    }
    if (from == to) {
        ++m_selfLoops;
        return;
    }
    if (m_chunks.empty() || m_chunks.back().links.size() == linksInChunk) {
        m_chunks.emplace_back().links.reserve(linksInChunk);
    }
    const bool bothWays = traits.way == Way::BothWays;
    m_bothWays += bothWays ? 1 : 0;
    m_saysOneWay = m_saysOneWay || traits.way == Way::OneWay;
    m_chunks.back().links.push_back({from, to, bothWays});
    if (m_weighted) m_chunks.back().strengths.push_back(traits.strength);
}

void LinkCollector::queuePair(std::string_view from, std::string_view to, Mention mention,
                              LinkTraits traits) {
    m_index.queue(from);
    m_index.queue(to);
    m_mentions.emplace_back(mention, traits);
    if (m_index.queued() == namesInBatch) flush();
}

void LinkCollector::flush() {
    const std::vector<Person>& people = m_index.resolve();
    for (std::size_t pair = 0; pair < m_mentions.size(); ++pair) {
        const auto& [mention, traits] = m_mentions[pair];
        if (mention == Mention::Linked) addLink(people[2 * pair], people[2 * pair + 1], traits);
        if (mention == Mention::Declared) m_declared.push_back(people[2 * pair]);
    }
    m_mentions.clear();
}

const NameList& LinkCollector::names() {
    flush();
    return m_index.names();
}

const std::vector<Person>& LinkCollector::declared() {
    flush();
    return m_declared;
}

std::vector<std::uint32_t> LinkCollector::linksListed() {
    std::vector<std::uint32_t> counts(names().size());
    for (const auto& chunk : m_chunks) {
        for (const Link& link : chunk.links) {
            ++counts[link.from];
            ++counts[link.to];
        }
    }
    return counts;
}

std::vector<bool> LinkCollector::merged() {
    std::vector<bool> flags(names().size());
    for (const auto& merge : m_merges) flags[merge.first] = true;
    return flags;
}

People LinkCollector::describePeople(std::size_t count, NameList ids) const {
    if (m_declared.empty()) return namePeople(count, std::move(ids), {});
    std::vector<std::uint32_t> records(count, PeopleColumn::none);
    std::vector<std::string_view> labelOf(count);
    bool labelled = false;
    for (std::uint32_t record = m_declared.size(); record-- > 0;) {
        const Person person = m_declared[record];
        if (person == noPerson) continue;
        records[person] = record;
        if (m_labels[record].empty()) continue;
        labelOf[person] = m_labels[record];
        labelled = true;
    }
    NameList labels;
    for (Person person = 0; labelled && person < count; ++person) labels.add(labelOf[person]);
    People people = namePeople(count, std::move(ids), labels);
    people.columns = m_columns.byPerson(records);
    return people;
}

NameList LinkCollector::applyMerges(const NameList& names) {
    std::vector<Person> numbers(names.size());
    for (const auto& merge : m_merges) numbers[merge.first] = noPerson;
    NameList kept;
    for (Person person = 0; person < names.size(); ++person) {
        if (numbers[person] == noPerson) continue;
        numbers[person] = kept.size();
        kept.add(names[person]);
    }
    for (const auto& merge : m_merges) {
        if (merge.second != noPerson) numbers[merge.first] = numbers[merge.second];
    }
    for (Person& person : m_declared) person = numbers[person];
    m_listed = m_selfLoops;
    m_bothWays = 0;
    for (Chunk& old : std::exchange(m_chunks, {})) {
        const Chunk chunk = std::move(old);
        for (std::size_t i = 0; i < chunk.links.size(); ++i) {
            const Link link = chunk.links[i];
            if (numbers[link.from] == noPerson || numbers[link.to] == noPerson) continue;
            addLink(
                numbers[link.from], numbers[link.to],
                {m_weighted ? chunk.strengths[i] : 1, link.bothWays ? Way::BothWays : Way::Unsaid});
        }
    }
    return kept;
}

/// With repeats, and with `namedBack` on the contacts that a link has only by running both ways.
Graph LinkCollector::listContacts(std::size_t count, float ofNegative,
                                  const std::stop_token& stop) {
    Graph graph{.starts = std::vector<std::uint32_t>(count + 1),
                .directed = m_direction != Direction::Both && m_bothWays < m_listed - m_selfLoops};
    const bool forward = !graph.directed || m_direction == Direction::Forward;
    const bool backward = !graph.directed || m_direction == Direction::Backward;

    // A counting sort. Each list is filled from its end, which leaves `starts` at its beginning.
    for (const Chunk& chunk : m_chunks) {
        throwIfCancelled(stop);
        for (const Link& link : chunk.links) {
            if (forward || link.bothWays) ++graph.starts[link.from];
            if (backward || link.bothWays) ++graph.starts[link.to];
        }
    }
    std::partial_sum(graph.starts.begin(), graph.starts.end(), graph.starts.begin());
    reserveOnHugePages(graph.contacts, graph.starts.back());
    graph.contacts.resize(graph.starts.back());
    graph.weights.resize(m_weighted ? graph.starts.back() : 0);
    for (; !m_chunks.empty(); m_chunks.pop_back()) {
        throwIfCancelled(stop);
        const Chunk& chunk = m_chunks.back();
        for (std::size_t i = 0; i < chunk.links.size(); ++i) {
            const auto list = [&](Person teller, Person contact) {
                const std::uint32_t place = --graph.starts[teller];
                graph.contacts[place] = contact;
                if (m_weighted) {
                    graph.weights[place] =
                        chunk.strengths[i] * (chunk.strengths[i] < 0 ? ofNegative : 1);
                }
            };
            const Link link = chunk.links[i];
            if (forward || link.bothWays) list(link.from, link.to);
            if (backward || link.bothWays) list(link.to, link.from | namedBack);
        }
    }
    return graph;
}

LinkCollector::Gathered LinkCollector::finish(float ofNegative, const std::stop_token& stop) {
    flush();
    NameList names = std::exchange(m_index, {}).names();
    if (!m_merges.empty()) names = applyMerges(names);
    std::size_t count = std::max(m_numbered, names.size());
    for (const Person person : m_declared) {
        if (person != noPerson) count = std::max(count, std::size_t{person} + 1);
    }
    Gathered gathered{.selfLoops = m_selfLoops};
    if (!m_chunks.empty()) {
        const Link first = m_chunks[0].links[0];
        gathered.firstLink.emplace(first.from, Person{first.to});
    }
    Graph& graph = gathered.graph = listContacts(count, ofNegative, stop);
    const std::size_t listed = graph.linkCount();
    const Listings listings = mergeRepeats(graph, stop);
    normaliseWeights(graph);
    gathered.duplicates = listed - graph.linkCount();
    const bool someAreMutual = listings.mutual > 0 && m_bothWays == 0;
    gathered.lostDirection = m_direction == Direction::Both &&
                             listings.mutual < graph.contacts.size() &&
                             (m_saysOneWay || someAreMutual);
    // A few repeats are slips, and a list that was pasted twice has every link twice.
    constexpr std::uint64_t fewSlips = 20;
    gathered.lostRepeats = !m_weighted && listings.namedAgain * fewSlips > listings.named &&
                           listings.namedAgain != listings.named;
    gathered.people = describePeople(count, std::move(names));
    gathered.people.idHeading = m_idHeading;
    return gathered;
}

}  // namespace groundswell
