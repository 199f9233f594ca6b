#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <string>
#include <string_view>
#include <vector>

#include "core/import/tables/headings.h"
#include "core/import/tables/table_shape.h"

// What the values in a table's columns show: the evidence for `guessLinks`.

namespace groundswell {

CellKind formOf(std::string_view cell);

/// A value that means no one counts as an empty cell, and values are compared by `looseSpelling`.
struct ColumnProfile {
    NameColumn column;
    Heading heading;
    CellKind form = CellKind::Empty;  ///< Of most of its values.
    std::string split;                ///< The sign between several names in a cell, or empty.
    /// Nearly every row has a value here, and one of its own.
    bool namesEachRow = false;
    bool isPartOfName = false;  ///< A first or last name, for which there is a joined profile too.
    std::size_t filled = 0;
    std::size_t blank = 0;     ///< Rows with nothing at all here.
    bool hasChannels = false;  ///< Values such as "Google", under a heading for referrers.
    bool hasSpaces = false;    ///< In most values, as in full names.
    NameList cells;
    std::vector<std::uint64_t> byRow;   ///< A hash of each row's first value, or 0.
    std::vector<std::uint64_t> values;  ///< The hashes of the different values, sorted.

    // Of a column of numbers.
    double smallest = std::numeric_limits<double>::infinity();
    double largest = 0;
    bool neverFalls = true;
    std::uint64_t step = 0;  ///< The largest whole number that divides them all.

    bool holdsNumbers() const { return isNumber(form); }
    bool holdsText() const { return form >= CellKind::Address; }

    std::size_t index() const { return column.index; }
    bool is(Role role) const { return heading.role == role; }
    bool namesOthers() const { return is(Role::Referrer) || is(Role::Contact); }
    /// A few values, which recur.
    bool isCategory() const { return values.size() <= 12 && filled >= 2 * values.size(); }
    bool has(std::uint64_t hash) const { return std::ranges::binary_search(values, hash); }
};

struct TableProfile {
    std::size_t rows = 0;
    bool whole = false;  ///< The file has no further rows.
    /// Each column in its place, and then the first and last names joined.
    std::vector<ColumnProfile> columns;

    /// Null for a column beyond those that were looked at.
    const ColumnProfile* find(NameColumn wanted) const {
        const auto found =
            std::ranges::find_if(columns, [&](const auto& each) { return each.column == wanted; });
        return found == columns.end() ? nullptr : &*found;
    }
};

/// Looks at the rows in `body`, which is all that is left of the file if `ended`.
TableProfile profileTable(std::string_view body, bool ended, std::size_t mostRows,
                          const TableShape& shape, const ImportChoices& choices);

struct Overlap {
    std::size_t count = 0;  ///< Different values that stand in both columns.
    double share = 0;       ///< Of the column that has fewer.
};
/// A column that merely copies the other, row by row, shares nothing with it.
Overlap overlapOf(const ColumnProfile& left, const ColumnProfile& right);

/// The different pairs of values that rows have in the two.
std::size_t combinationsOf(const ColumnProfile& left, const ColumnProfile& right);

/// Whether the two are one column in other words, as a name and an address are.
bool areTwins(const ColumnProfile& left, const ColumnProfile& right);

}  // namespace groundswell
