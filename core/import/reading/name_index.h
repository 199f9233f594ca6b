#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/network/graph.h"
#include "core/support/name_list.h"

namespace groundswell {

/// As many as are worth queueing before they are resolved.
constexpr std::size_t namesInBatch = 256;

/// Numbers names in the order of their first mention. A large table is mostly cache misses, so
/// names are looked up in batches, for which the memory can be fetched ahead.
class NameIndex {
public:
    /// The name holds no zero byte, and is not empty.
    void queue(std::string_view name);
    std::size_t queued() const { return m_queue.size(); }
    /// Empties the queue, and gives the number of each name that was in it.
    const std::vector<Person>& resolve();
    /// Queues and resolves a whole list. Nothing else may be queued.
    std::vector<Person> numbersOf(const NameList& list);
    /// Those that have been resolved.
    const NameList& names() const& { return m_names; }
    NameList names() && { return std::move(m_names); }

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
    NameList m_names;
    std::vector<Entry> m_queue;
    std::string m_queuedNames{'\0'};
    std::vector<Person> m_resolved;
};

}  // namespace groundswell
