#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace groundswell {

/// People are numbered from 0.
using Person = std::uint32_t;

/// Who knows whom. Every link stands in the contact lists of both its ends.
struct Graph {
    /// Where each person's contacts begin, and then the end.
    std::vector<std::uint32_t> starts{0};
    std::vector<Person> contacts;

    std::size_t personCount() const { return starts.size() - 1; }
    std::size_t linkCount() const { return contacts.size() / 2; }
    std::uint32_t degree(Person person) const { return starts[person + 1] - starts[person]; }
    std::span<const Person> contactsOf(Person person) const {
        return {contacts.data() + starts[person], degree(person)};
    }
};

}  // namespace groundswell
