#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <stop_token>
#include <string_view>
#include <utility>
#include <vector>

#include "core/import/reading/column_collector.h"
#include "core/import/reading/name_index.h"
#include "core/network/network_spec.h"

namespace groundswell {

constexpr Person noPerson = std::numeric_limits<Person>::max();

/// What a file says about the way that a link runs.
enum class Way : char { Unsaid, OneWay, BothWays };

struct LinkTraits {
    float strength = 1;  ///< As `LinkStrengths` gives it. With 0, the two are kept but not linked.
    Way way = Way::Unsaid;
};

/// Gathers what a reader finds, either all by name or all by number, into a graph without repeats
/// or links to oneself. Throws InputError past the limits.
class LinkCollector {
public:
    /// Only if `weighted` are strengths kept, and added up where a link is repeated.
    LinkCollector(Direction direction, bool weighted)
        : m_direction(direction), m_weighted(weighted) {}

    void addPerson(std::string_view name);
    void addLink(std::string_view from, std::string_view to, LinkTraits traits);
    /// Adds a person who has a record of their own. The label, unless empty, is what to call them.
    void declare(std::string_view name, std::string_view label);

    void setPersonCount(std::size_t count) { m_numbered = count; }
    void addLink(Person from, Person to, LinkTraits traits);
    void declare(Person person, std::string_view label);

    /// Gives a value in one of the people's columns to the person who is declared next.
    void describeNext(std::string_view column, std::string_view value) {
        m_columns.set(column, m_labels.size(), value);
    }

    void setIdHeading(std::string heading) { m_idHeading = std::move(heading); }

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

        /// Where all were made to run both ways: whether the file has some that run one way.
        bool lostDirection = false;
        /// Without weights: whether the file lists some links more often than others.
        bool lostRepeats = false;
        std::optional<std::pair<Person, Person>> firstLink;  ///< In the file's order.
    };
    /// Uses the collector up. Negative strengths are multiplied by `ofNegative`.
    Gathered finish(float ofNegative, const std::stop_token& stop);

private:
    struct Link {
        Person from;
        Person to : 31;
        Person bothWays : 1;
    };
    struct Chunk {
        std::vector<Link> links;
        std::vector<float> strengths;  ///< Empty unless weighted.
    };
    enum class Mention : char { Alone, Linked, Declared };

    void queuePair(std::string_view from, std::string_view to, Mention mention,
                   LinkTraits traits = {});
    Graph listContacts(std::size_t count, float ofNegative, const std::stop_token& stop);
    void flush();
    People describePeople(std::size_t count, NameList ids) const;
    NameList applyMerges(const NameList& names);

    Direction m_direction;
    bool m_weighted;
    NameIndex m_index;
    std::vector<std::pair<Mention, LinkTraits>>
        m_mentions;  ///< For each pair of names in the queue.
    std::string m_idHeading;
    std::size_t m_numbered = 0;
    std::vector<Person> m_declared;
    NameList m_labels;          ///< One for each of `m_declared`.
    ColumnCollector m_columns;  ///< A record for each of `m_declared`.
    std::vector<std::pair<Person, Person>> m_merges;
    std::vector<Chunk> m_chunks;  ///< In pieces, so that growing copies nothing.
    std::uint64_t m_listed = 0;
    std::uint64_t m_selfLoops = 0;

    std::uint64_t m_bothWays = 0;
    bool m_saysOneWay = false;
};

}  // namespace groundswell
