#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace groundswell {

/// People are numbered from 0.
using Person = std::uint32_t;

/// Who can tell whom. Someone's contacts are those whom they can tell.
struct Graph {
    /// Where each person's contacts begin, and then the end.
    std::vector<std::uint32_t> starts{0};
    std::vector<Person> contacts;
    /// Parallel to `contacts`, above 0 and with a mean of 1. Empty if all links are alike.
    std::vector<float> weights;
    /// If not, every link stands in the contact lists of both its ends, with one weight.
    bool directed = false;

    std::size_t personCount() const { return starts.size() - 1; }
    std::size_t linkCount() const { return contacts.size() / (directed ? 1 : 2); }
    std::uint32_t degree(Person person) const { return starts[person + 1] - starts[person]; }
    std::span<const Person> contactsOf(Person person) const {
        return {contacts.data() + starts[person], degree(person)};
    }
    /// `link` is a place in `contacts`.
    float weightOf(std::size_t link) const { return weights.empty() ? 1 : weights[link]; }
    /// Whether all links are alike and run both ways.
    bool isPlain() const { return !directed && weights.empty(); }
    bool operator==(const Graph&) const = default;
};

/// Every link turned round, so that someone's contacts are those who can tell them.
Graph reversed(const Graph& graph);

/// Every link made to run both ways. Where it did already, it has the sum of its two weights.
Graph madeTwoWay(const Graph& graph);

/// Scales the weights to a mean of 1, and drops them if they are all alike.
void normaliseWeights(Graph& graph);

}  // namespace groundswell
