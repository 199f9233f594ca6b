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

/// Keeps the first of each contact in every list.
void mergeRepeats(Graph& graph, const std::stop_token& stop) {
    std::vector<char> listed(graph.personCount());
    std::uint32_t kept = 0;
    for (Person person = 0; person < graph.personCount(); ++person) {
        if (person % linksInChunk == 0) throwIfCancelled(stop);
        const std::span<const Person> contacts = graph.contactsOf(person);
        graph.starts[person] = kept;
        for (const Person contact : contacts) {
            if (std::exchange(listed[contact], 1) == 0) graph.contacts[kept++] = contact;
        }
        for (std::uint32_t i = graph.starts[person]; i < kept; ++i) listed[graph.contacts[i]] = 0;
    }
    graph.starts.back() = kept;
    graph.contacts.resize(kept);
    if (kept < graph.contacts.capacity() / 4 * 3) graph.contacts.shrink_to_fit();
}

}  // namespace

void LinkCollector::addPerson(std::string_view name) {
    queuePair(name, name, Mention::Alone);
}

void LinkCollector::addLink(std::string_view from, std::string_view to) {
    queuePair(from, to, Mention::Linked);
}

void LinkCollector::declare(std::string_view name, std::string_view label) {
    m_labels.add(label);
    queuePair(name, name, Mention::Declared);
}

void LinkCollector::declare(Person person, std::string_view label) {
    m_labels.add(label);
    m_declared.push_back(person);
}

void LinkCollector::addLink(Person from, Person to) {
    if (++m_listed > mostLinks) {
        throw InputError("The network has more links than the limit of 50 million.");
    }
    if (from == to) {
        ++m_selfLoops;
        return;
    }
    if (m_chunks.empty() || m_chunks.back().size() == linksInChunk) {
        m_chunks.emplace_back().reserve(linksInChunk);
    }
    m_chunks.back().push_back({from, to});
}

void LinkCollector::queuePair(std::string_view from, std::string_view to, Mention mention) {
    m_index.queue(from);
    m_index.queue(to);
    m_mentions.push_back(mention);
    if (m_index.queued() == namesInBatch) flush();
}

void LinkCollector::flush() {
    const std::vector<Person>& people = m_index.resolve();
    for (std::size_t pair = 0; pair < m_mentions.size(); ++pair) {
        if (m_mentions[pair] == Mention::Linked) addLink(people[2 * pair], people[2 * pair + 1]);
        if (m_mentions[pair] == Mention::Declared) m_declared.push_back(people[2 * pair]);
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
        for (const Link& link : chunk) {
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
    for (std::vector<Link>& chunk : std::exchange(m_chunks, {})) {
        for (const Link& link : std::exchange(chunk, {})) {
            const Link moved{numbers[link.from], numbers[link.to]};
            if (moved.from != noPerson && moved.to != noPerson) addLink(moved.from, moved.to);
        }
    }
    return kept;
}

LinkCollector::Gathered LinkCollector::finish(const std::stop_token& stop) {
    flush();
    NameList names = std::exchange(m_index, {}).names();
    if (!m_merges.empty()) names = applyMerges(names);
    std::size_t count = std::max(m_numbered, names.size());
    for (const Person person : m_declared) {
        if (person != noPerson) count = std::max(count, std::size_t{person} + 1);
    }
    Graph graph;
    graph.starts.assign(count + 1, 0);

    // A counting sort. Each list is filled from its end, which leaves `starts` at its beginning.
    for (const auto& chunk : m_chunks) {
        throwIfCancelled(stop);
        for (const Link& link : chunk) {
            ++graph.starts[link.from];
            ++graph.starts[link.to];
        }
    }
    std::partial_sum(graph.starts.begin(), graph.starts.end(), graph.starts.begin());
    reserveOnHugePages(graph.contacts, graph.starts.back());
    graph.contacts.resize(graph.starts.back());
    for (; !m_chunks.empty(); m_chunks.pop_back()) {
        throwIfCancelled(stop);
        for (const Link& link : m_chunks.back()) {
            graph.contacts[--graph.starts[link.from]] = link.to;
            graph.contacts[--graph.starts[link.to]] = link.from;
        }
    }
    mergeRepeats(graph, stop);
    const std::uint64_t duplicates = m_listed - m_selfLoops - graph.linkCount();
    return {std::move(graph), describePeople(count, std::move(names)), m_selfLoops, duplicates};
}

}  // namespace groundswell
