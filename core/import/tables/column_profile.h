#pragma once

#include <cstdint>
#include <limits>
#include <string>
#include <string_view>
#include <vector>

#include "core/import/tables/headings.h"
#include "core/import/tables/table_shape.h"

// What the values in a table's columns show: the evidence for `guessLinks`.

namespace groundswell {

/// What most of a column's values look like.
enum class Form {
    Empty,
    Whole,
    Fraction,
    Date,
    YesOrNo,
    Address,
    Code,  ///< One word with a digit in it.
    Words,
};
Form formOf(std::string_view cell);

/// A value that means no one counts as an empty cell, and values are compared by `looseSpelling`.
struct ColumnProfile {
    NameColumn column;
    Heading heading;
    Form form = Form::Empty;
    std::string split;  ///< The sign between several names in a cell, or empty.
    /// Nearly every row has a value here, and one of its own.
    bool namesEachRow = false;
    bool isPartOfName = false;  ///< A first or last name, for which there is a joined profile too.
    std::size_t filled = 0;
    std::size_t blank = 0;              ///< Rows with nothing at all here.
    bool hasChannels = false;           ///< Values such as "Google", under a heading for referrers.
    bool hasSpaces = false;             ///< In most values, as in full names.
    std::vector<std::uint64_t> byRow;   ///< A hash of each row's first value, or 0.
    std::vector<std::uint64_t> values;  ///< The hashes of the different values, sorted.

    // Of a column of numbers.
    double smallest = std::numeric_limits<double>::infinity();
    double largest = 0;
    bool neverFalls = true;
    std::uint64_t step = 0;  ///< The largest whole number that divides them all.

    bool holdsNumbers() const { return form == Form::Whole || form == Form::Fraction; }
    bool holdsText() const { return form >= Form::Address; }

    std::size_t index() const { return column.index; }
};

struct TableProfile {
    std::size_t rows = 0;
    bool whole = false;  ///< The file has no further rows.
    /// Each column in its place, and then the first and last names joined.
    std::vector<ColumnProfile> columns;

    /// Null for a column beyond those that were looked at.
    const ColumnProfile* find(std::size_t column) const {
        return column < columns.size() && !columns[column].column.surname ? &columns[column]
                                                                          : nullptr;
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

/// Whether the two are one column in other words, as a name and an address are.
bool areTwins(const ColumnProfile& left, const ColumnProfile& right);

}  // namespace groundswell
