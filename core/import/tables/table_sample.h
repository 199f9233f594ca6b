#pragma once

#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/network/network_spec.h"

// The first rows of a table, from which its shape is worked out.

namespace groundswell {

enum class CellKind {
    Empty,
    Whole,
    Fraction,
    Date,
    // Only `formOf` tells the sorts of text apart.
    YesOrNo,
    Address,
    Code,  ///< One word with a digit in it.
    Text,
};
constexpr std::size_t cellKinds = static_cast<std::size_t>(CellKind::Text) + 1;

CellKind kindOf(std::string_view cell);

inline bool isNumber(CellKind kind) {
    return kind == CellKind::Whole || kind == CellKind::Fraction;
}

struct SampleRow {
    std::vector<std::string> cells;
    std::size_t line = 0;    ///< From 1, in the sampled text.
    std::size_t offset = 0;  ///< Of its first byte.
    bool afterGap = false;   ///< An empty row comes before it.
    bool quoted = false;     ///< Its first cell is.
    bool badQuote = false;   ///< A sign that the separator is wrong.

    /// Empty past the end.
    std::string_view at(std::size_t column) const {
        return column < cells.size() ? std::string_view(cells[column]) : std::string_view();
    }
    /// Up to the last cell that holds something.
    std::size_t width() const;
    std::size_t filled() const;
};
using SampleRows = std::span<const SampleRow>;

struct TableSample {
    char separator = ',';
    bool hashNames = false;             ///< Names such as #launch occur.
    std::vector<SampleRow> rows;        ///< Neither empty nor comments.
    std::vector<std::string> comments;  ///< Those above the first row, without their marks.
    std::size_t end = 0;                ///< The offset after the last row.
    bool whole = false;                 ///< The file has no further rows.
};

/// `ended` says that `text` is all of the file. A separator that is not chosen is worked out.
TableSample sampleTable(std::string_view text, bool ended, const ImportChoices& choices);

/// What most cells of the column hold.
CellKind kindOf(SampleRows rows, std::size_t column);

using NameSet = std::set<std::string_view>;
/// The different cells of a column, which point into the rows.
NameSet namesIn(SampleRows rows, std::size_t column);
std::size_t sharedCount(const NameSet& left, const NameSet& right);

/// Whether the column counts the rows, from 0 or 1.
bool countsRows(SampleRows rows, std::size_t column);

}  // namespace groundswell
