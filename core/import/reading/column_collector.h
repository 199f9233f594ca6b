#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "core/network/people.h"

namespace groundswell {

/// Gathers the values of a file's records, such as rows or nodes, which are numbered from 0.
class ColumnCollector {
public:
    /// A record keeps its first value in a column. An empty one is none.
    void set(std::string_view column, std::size_t record, std::string_view value);

    /// The values by record, or null if the column has none. Its last records may be lacking.
    const PeopleColumn* find(std::string_view column) const;

    /// The columns in which someone has a value. `recordOf` is by person, and
    /// `PeopleColumn::none` for someone who has no record.
    PeopleColumns byPerson(std::span<const std::uint32_t> recordOf) const;

private:
    struct TextHash : std::hash<std::string_view> {
        using is_transparent = void;
    };
    struct Column {
        PeopleColumn cells;
        std::unordered_map<std::string, std::uint32_t, TextHash, std::equal_to<>> places;

        std::uint32_t placeOf(std::string_view value);
    };

    std::vector<Column> m_columns;
    std::size_t m_last = 0;  ///< The column that was set last.
};

}  // namespace groundswell
