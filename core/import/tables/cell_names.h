#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/import/reading/sheet.h"

// From a table's cells to the names of people.

namespace groundswell {

/// Where a name stands in a row: in one column, or in two as a first and a last name.
struct NameColumn {
    std::size_t index = 0;
    std::optional<std::size_t> surname;

    /// Points into the cells or into `joined`.
    std::string_view in(Cells cells, std::string& joined) const;
    bool operator==(const NameColumn&) const = default;
};

/// The values that mean "no one": the user's, or else N/A, NULL, a dash and the like.
class NobodyWords {
public:
    explicit NobodyWords(const std::optional<std::vector<std::string>>& chosen);

    /// A quick test that most names fail. The name is not empty.
    bool mayInclude(std::string_view name) const {
        const std::size_t length = std::min<std::size_t>(name.size(), 63);
        return (m_lengthsByFirstByte[static_cast<unsigned char>(name[0])] >> length & 1) != 0;
    }
    bool includes(std::string_view name) const;
    /// Whether this means no one as a referrer who has no row, as 0 and "Google" do.
    bool includesAsReferrer(std::string_view name) const;

private:
    bool m_chosen;
    std::vector<std::string> m_words;  ///< Folded.
    std::array<std::uint64_t, 256> m_lengthsByFirstByte{};
};

/// Replaces `names` with those in a cell, which they point into. An empty sign leaves it whole.
void splitNames(std::string_view cell, std::string_view sign, std::vector<std::string_view>& names);

bool isAddress(std::string_view cell);

/// What is left of "@name", of "Name <address>" and of "mailto:address": the name or the address.
std::string_view undecorated(std::string_view name);

/// The same for all the ways in which people write one name: undecorated, in any case, with any
/// spacing, and 7 for 7.0.
std::string looseSpelling(std::string_view name);

/// Programs put their words for an empty cell in brackets, and people begin theirs with a no.
bool isPlaceholder(std::string_view name);

}  // namespace groundswell
