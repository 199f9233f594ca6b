#pragma once

#include <cstdint>
#include <limits>
#include <stop_token>
#include <string_view>
#include <utility>
#include <vector>

#include "core/import/reading/column_collector.h"
#include "core/import/reading/name_index.h"

namespace groundswell {

constexpr Person noPerson = std::numeric_limits<Person>::max();

/// Gathers what a reader finds, either all by name or all by number, into a simple undirected
/// graph. Throws InputError past the limits.
class LinkCollector {
public:
    void addPerson(std::string_view name);
    void addLink(std::string_view from, std::string_view to);
    /// Adds a person who has a record of their own. The label, unless empty, is what to call them.
    void declare(std::string_view name, std::string_view label);

    void setPersonCount(std::size_t count) { m_numbered = count; }
    void addLink(Person from, Person to);
    void declare(Person person, std::string_view label);

    /// Gives a value in one of the people's columns to the person who is declared next.
    void describeNext(std::string_view column, std::string_view value) {
        m_columns.set(column, m_labels.size(), value);
    }

    /// Everyone who has been named so far. A name's place is its person.
    const NameList& names();
    /// Who was declared, call by call.
    const std::vector<Person>& declared();
    /// How many of the links so far each person is in, repeats included.
    std::vector<std::uint32_t> linksListed();
    /// Hands a name's links to someone who is not merged in turn, or with `noPerson` drops them.
    void merge(Person name, Person into) { m_merges.emplace_back(name, into); }
    /// Whether each person has been merged.
    std::vector<bool> merged();

    struct Gathered {
        Graph graph;
        People people;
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
    enum class Mention : char { Alone, Linked, Declared };

    void queuePair(std::string_view from, std::string_view to, Mention mention);
    void flush();
    People describePeople(std::size_t count, NameList ids) const;
    NameList applyMerges(const NameList& names);

    NameIndex m_index;
    std::vector<Mention> m_mentions;  ///< For each pair of names in the queue.
    std::size_t m_numbered = 0;
    std::vector<Person> m_declared;
    NameList m_labels;          ///< One for each of `m_declared`.
    ColumnCollector m_columns;  ///< A record for each of `m_declared`.
    std::vector<std::pair<Person, Person>> m_merges;
    std::vector<std::vector<Link>> m_chunks;  ///< In pieces, so that growing copies nothing.
    std::uint64_t m_listed = 0;
    std::uint64_t m_selfLoops = 0;
};

}  // namespace groundswell
