#include "core/import/reading/name_index.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <utility>

#include "core/import/reading/import_options.h"
#include "core/support/encoding.h"
#include "core/support/huge_pages.h"
#include "core/support/prefetch.h"

namespace groundswell {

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
    while (4 * (m_names.size() + m_queue.size()) >= 3 * m_slots.size()) grow();
    for (const Entry& entry : m_queue) {
        const std::size_t at = home(entry.key);
        prefetch(&m_slots[at]);
        prefetch(&m_slots[(at + 2) & (m_slots.size() - 1)]);
    }
    if (m_queuedNames.size() > 1) {
        const std::string& stored = m_names.text();
        for (const Entry& entry : m_queue) {
            // Names are compared in blocks, which may reach into the next line of the cache.
            const std::size_t textAt = m_slots[seek(entry.key, home(entry.key))].textAt;
            prefetch(&stored[textAt]);
            prefetch(&stored[std::min(textAt + 31, stored.size())]);
        }
    }
    m_resolved.clear();
    for (const Entry& entry : m_queue) m_resolved.push_back(find(entry));
    m_queue.clear();
    m_queuedNames.resize(1);
    return m_resolved;
}

std::vector<Person> NameIndex::numbersOf(const NameList& list) {
    std::vector<Person> numbers;
    numbers.reserve(list.size());
    for (std::size_t i = 0; i < list.size(); ++i) {
        queue(list[i]);
        if (queued() < namesInBatch && i + 1 < list.size()) continue;
        resolve();
        numbers.insert(numbers.end(), m_resolved.begin(), m_resolved.end());
    }
    return numbers;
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
        if ((slot.textAt | wanted.textAt) == 0 ||
            std::strcmp(&m_names.text()[slot.textAt], name) == 0) {
            return slot.person;
        }
    }
    if (m_names.size() == mostImportedPeople) {
        throw InputError("The network has more people than the limit of 50 million.");
    }
    m_slots[at] = {wanted.key, static_cast<Person>(m_names.size())};
    if (wanted.textAt != 0) {
        m_slots[at].textAt = m_names.add(name);
    } else {
        std::array<char, sizeof wanted.key> letters{};
        auto first = letters.end();
        for (std::uint64_t key = wanted.key; key != 0; key >>= 8) *--first = static_cast<char>(key);
        m_names.add({first, letters.end()});
    }
    return m_slots[at].person;
}

}  // namespace groundswell
