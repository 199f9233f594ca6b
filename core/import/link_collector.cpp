#include "core/import/link_collector.h"

#include <algorithm>
#include <cstring>
#include <numeric>
#include <utility>

#include "core/import/network_file.h"
#include "core/support/cancellation.h"
#include "core/support/encoding.h"
#include "core/support/huge_pages.h"
#include "core/support/input_error.h"
#include "core/support/prefetch.h"

namespace groundswell {
namespace {

constexpr std::size_t namesInBatch = 256;
constexpr std::size_t linksInChunk = 1 << 16;
constexpr std::size_t largestNameStore = std::size_t{2} << 30;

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

void NameIndex::queue(std::string_view name) {
    const auto pack = [](std::string_view text, unsigned char& allBits) {
        std::uint64_t key = 0;
        for (const unsigned char letter : text) {
            key = key << 8 | letter;
            allBits |= letter;
        }
        return key;
    };
    unsigned char allBits = 0;
    std::uint64_t key = pack(name, allBits);
    std::string plain;
    if (allBits >= 0x80) {
        name = plain = plainSpelling(name);
        key = pack(name, allBits);
    }
    Entry& entry = m_queue.emplace_back();
    entry.key = key;
    if (name.size() > sizeof key) {
        entry.key = std::hash<std::string_view>()(name) | 1;
        entry.textAt = m_queuedNames.size();
        m_queuedNames.append(name).push_back('\0');
    }
}

const std::vector<Person>& NameIndex::resolve() {
    while (4 * (m_size + m_queue.size()) >= 3 * m_slots.size()) grow();
    for (const Entry& entry : m_queue) {
        const std::size_t at = home(entry.key);
        prefetch(&m_slots[at]);
        prefetch(&m_slots[(at + 2) & (m_slots.size() - 1)]);
    }
    if (m_queuedNames.size() > 1) {
        for (const Entry& entry : m_queue) {
            // Names are compared in blocks, which may reach into the next line of the cache.
            const std::size_t textAt = m_slots[seek(entry.key, home(entry.key))].textAt;
            prefetch(&m_names[textAt]);
            prefetch(&m_names[std::min(textAt + 31, m_names.size())]);
        }
    }
    m_resolved.clear();
    for (const Entry& entry : m_queue) m_resolved.push_back(find(entry));
    m_queue.clear();
    m_queuedNames.resize(1);
    return m_resolved;
}

std::vector<std::string> NameIndex::names() const {
    std::vector<std::string> names(m_size);
    for (const Entry& slot : m_slots) {
        if (slot.textAt != 0) {
            names[slot.person] = &m_names[slot.textAt];
            continue;
        }
        for (std::uint64_t key = slot.key; key != 0; key >>= 8) {
            names[slot.person].insert(0, 1, static_cast<char>(key));
        }
    }
    return names;
}

std::size_t NameIndex::home(std::uint64_t key) const {
    constexpr std::uint64_t goldenRatio = 0x9E3779B97F4A7C15;
    key *= goldenRatio;
    return (key ^ key >> 32) * goldenRatio >> (64 - m_bits);
}

std::size_t NameIndex::seek(std::uint64_t key, std::size_t from) const {
    for (;; ++from) {
        const std::size_t at = from & (m_slots.size() - 1);
        if (m_slots[at].key == key || m_slots[at].key == 0) return at;
    }
}

void NameIndex::grow() {
    m_bits = std::max(m_bits + 1, 10);
    const std::vector<Entry> old = std::exchange(m_slots, {});
    reserveOnHugePages(m_slots, std::size_t{1} << m_bits);
    m_slots.resize(std::size_t{1} << m_bits);
    for (const Entry& entry : old) {
        if (entry.key != 0) m_slots[seek(0, home(entry.key))] = entry;
    }
}

Person NameIndex::find(const Entry& wanted) {
    const char* name = &m_queuedNames[wanted.textAt];
    std::size_t at = seek(wanted.key, home(wanted.key));
    for (; m_slots[at].key != 0; at = seek(wanted.key, at + 1)) {
        const Entry& slot = m_slots[at];
        if ((slot.textAt | wanted.textAt) == 0 || std::strcmp(&m_names[slot.textAt], name) == 0) {
            return slot.person;
        }
    }
    if (m_size == mostImportedPeople) {
        throw InputError("The network has more people than the limit of 50 million.");
    }
    m_slots[at] = {wanted.key, static_cast<Person>(m_size++)};
    if (wanted.textAt != 0) {
        if (m_names.size() > largestNameStore) {
            throw InputError("The names in the network take more than the limit of 2 GB.");
        }
        m_slots[at].textAt = m_names.size();
        m_names.append(name).push_back('\0');
    }
    return m_slots[at].person;
}

void LinkCollector::addPerson(std::string_view name) {
    queuePair(name, name, false);
}

void LinkCollector::addLink(std::string_view from, std::string_view to) {
    queuePair(from, to, true);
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

void LinkCollector::queuePair(std::string_view from, std::string_view to, bool linked) {
    m_names.queue(from);
    m_names.queue(to);
    m_linked.push_back(linked ? 1 : 0);
    if (m_names.queued() == namesInBatch) flush();
}

void LinkCollector::flush() {
    const std::vector<Person>& people = m_names.resolve();
    for (std::size_t pair = 0; pair < m_linked.size(); ++pair) {
        if (m_linked[pair] != 0) addLink(people[2 * pair], people[2 * pair + 1]);
    }
    m_linked.clear();
}

std::vector<std::string> LinkCollector::names(std::size_t most) {
    flush();
    return m_names.size() <= most ? m_names.names() : std::vector<std::string>();
}

LinkCollector::Gathered LinkCollector::finish(const std::stop_token& stop) {
    flush();
    Graph graph;
    graph.starts.assign(std::max(m_numbered, m_names.size()) + 1, 0);
    m_names = {};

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
    return {std::move(graph), m_selfLoops, duplicates};
}

}  // namespace groundswell
