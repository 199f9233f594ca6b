#pragma once

#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace groundswell {

/// The runs of letters and the runs of digits in a text, in lower case. "%" is a word too.
std::vector<std::string> wordsIn(std::string_view text);

/// A column's name, which may be empty.
struct CountsHeading {
    std::string text;

    bool hasAny(std::initializer_list<std::string_view> words) const;
    /// Whether it has words, and no others than these.
    bool hasOnly(std::initializer_list<std::string_view> words) const;
};

struct ColumnCell {
    std::size_t row = 0;  ///< As a spreadsheet counts them. 0 if it was typed.
    std::string text;

    /// Throws `Row 3: "text" complaint`.
    [[noreturn]] void refuse(std::string_view complaint) const;
};

/// One column of a table of counts. It has at least one cell.
struct CountsColumn {
    CountsHeading heading;
    std::vector<ColumnCell> cells;
    std::string comments;       ///< Those above its table.
    bool holdsMoments = false;  ///< Its dates are when single people came, and never name a week.
};

}  // namespace groundswell
