#pragma once

#include <cstdint>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

#include "core/network/graph.h"

namespace groundswell {

/// Numbers names in the order of their first mention. A large table is mostly cache misses, so
/// names are looked up in batches, for which the memory can be fetched ahead.
class NameIndex {
public:
    /// The name holds no zero byte, and is not empty.
    void queue(std::string_view name);
    std::size_t queued() const { return m_queue.size(); }
    /// Empties the queue, and gives the number of each name that was in it.
    const std::vector<Person>& resolve();
    std::size_t size() const { return m_size; }
    std::vector<std::string> names() const;

private:
    /// A name of up to 8 bytes is its own key. A longer one has a hash, and a place in a store.
    struct Entry {
        std::uint64_t key = 0;  ///< 0 in a free slot.
        Person person = 0;
        std::uint32_t textAt = 0;  ///< 0 for a short name.
    };

    std::size_t home(std::uint64_t key) const;
    /// The next slot that holds this key, or is free.
    std::size_t seek(std::uint64_t key, std::size_t from) const;
    void grow();
    Person find(const Entry& wanted);

    std::vector<Entry> m_slots;
    int m_bits = 0;
    std::size_t m_size = 0;
    std::string m_names{'\0'};  ///< The long names, each ended by a zero.
    std::vector<Entry> m_queue;
    std::string m_queuedNames{'\0'};
    std::vector<Person> m_resolved;
};

/// Gathers what a reader finds, either all by name or all by number, into a simple undirected
/// graph. Throws InputError past the limits.
class LinkCollector {
public:
    void addPerson(std::string_view name);
    void addLink(std::string_view from, std::string_view to);

    void setPersonCount(std::size_t count) { m_numbered = count; }
    void addLink(Person from, Person to);

    /// Everyone who has been named so far, in order. Empty if there are more than `most`.
    std::vector<std::string> names(std::size_t most);

    struct Gathered {
        Graph graph;
        std::uint64_t selfLoops = 0;
        std::uint64_t duplicates = 0;
    };
    /// Uses the collector up.
    Gathered finish(const std::stop_token& stop);

private:
    struct Link {
        Person from;
        Person to;
    };

    void queuePair(std::string_view from, std::string_view to, bool linked);
    void flush();

    NameIndex m_names;
    std::vector<char> m_linked;  ///< For each pair of names in the queue.
    std::size_t m_numbered = 0;
    std::vector<std::vector<Link>> m_chunks;  ///< In pieces, so that growing copies nothing.
    std::uint64_t m_listed = 0;
    std::uint64_t m_selfLoops = 0;
};

}  // namespace groundswell
