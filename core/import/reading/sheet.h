#pragma once

#include <cstddef>
#include <deque>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

// Tables, as people and spreadsheets save them. The text is what `TextDecoder` gives.

namespace groundswell {

/// What stands between the cells of a workbook's sheet, and for a line break inside one. No cell
/// holds the first, so a sheet needs no quotes.
constexpr char worksheetSeparator = '\x1F';
constexpr char worksheetLineBreak = '\r';

using Cells = std::span<const std::string_view>;

inline Cells withoutEmptyEnd(Cells cells) {
    while (!cells.empty() && cells.back().empty()) cells = cells.first(cells.size() - 1);
    return cells;
}

/// Empty past the end.
inline std::string_view cellAt(Cells cells, std::size_t column) {
    return column < cells.size() ? cells[column] : std::string_view();
}

/// Trims, and drops what comes unseen with text from a web page, from joined files or from DOS.
std::string_view withoutPadding(std::string_view text);

/// What a workbook's cell gives whose formula was saved without a value.
constexpr auto uncalculatedCell = "#UNCALCULATED!";

/// Such as #N/A or #DIV/0!, which a spreadsheet writes for a formula that failed.
bool beginsWithSheetError(std::string_view text);

/// Cuts rows into cells. What it gives points into the text or into itself, until the next row.
class CellSplitter {
public:
    /// A space stands for any run of spaces and tabs. With `hashNames`, "#word" is no comment.
    explicit CellSplitter(char separator, bool hashNames = false);

    /// Splits the row at the front. Returns its length, or 0 if the text ends before it does.
    std::size_t takeRow(std::string_view text);

    /// Trimmed and unquoted. A comment has none.
    Cells cells() const { return m_cells; }
    /// The row with its mark if it begins with #, % or //, and otherwise empty.
    std::string_view comment() const { return m_comment; }
    /// A cell began with a quote that does not close where a cell ends.
    bool hasStrayQuote() const { return m_strayQuote; }

private:
    bool beginsComment(std::string_view text) const;
    bool endsCell(char letter) const;
    std::size_t skipBlanks(std::string_view text, std::size_t at) const;
    // These add a cell, and return the place of what ends it.
    std::size_t takeBare(std::string_view text, std::size_t start);
    std::size_t takeQuoted(std::string_view text, std::size_t open);

    char m_separator;
    bool m_hashNames;
    std::vector<std::string_view> m_cells;
    std::deque<std::string> m_unescaped;
    std::string_view m_comment;
    bool m_strayQuote = false;
};

struct SheetRow {
    std::size_t number = 0;          ///< As a spreadsheet counts them, from 1.
    std::vector<std::string> cells;  ///< Trimmed and unquoted.
    std::string comments;            ///< Those since the row before.
};

/// The rows of a small table that are neither empty nor comments.
/// Throws InputError for a quote that is never closed.
std::vector<SheetRow> splitSheet(std::string_view text, char separator);

/// A number with a decimal point or a decimal comma, perhaps as a percentage.
std::optional<double> sheetNumber(std::string_view cell);

}  // namespace groundswell
