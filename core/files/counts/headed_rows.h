#pragma once

#include <functional>

#include "core/files/counts/column.h"
#include "core/files/counts/interview.h"
#include "core/import/reading/sheet.h"

// Finds a table in a file, and narrows its columns down.

namespace groundswell {

/// A table's rows, beneath headings that are empty if it has none.
struct HeadedRows {
    std::vector<std::string> headings;
    std::vector<SheetRow> rows;
    std::string comments;  ///< Those above it.
};

/// Empty past the end of the row.
std::string_view cellOf(const SheetRow& row, std::size_t column);
bool hasDigit(std::string_view text);

/// What `read` makes of the workbook's sheet that the user chooses, or of the only one.
HeadedRows inChosenSheet(const std::function<HeadedRows(const std::string& sheet)>& read,
                         Interview& interview);

/// The columns that may hold something, narrowed down until one is left.
class Candidates {
public:
    /// Starts with every column that holds a figure. The table must outlive it.
    explicit Candidates(const HeadedRows& table);

    const std::vector<std::size_t>& columns() const { return m_columns; }
    CountsHeading heading(std::size_t column) const { return {m_table.headings[column]}; }
    /// In quotes, or by number.
    std::string name(std::size_t column) const;
    std::string_view firstFigure(std::size_t column) const;

    void drop(const std::function<bool(std::size_t)>& isUnfit) {
        std::erase_if(m_columns, isUnfit);
    }
    /// Keeps those that are likely, if any are.
    void prefer(const std::function<bool(std::size_t)>& isLikely);

    /// An option for each of the first dozen.
    std::vector<std::string> options() const;
    /// Asks `question` if several are left. One must be.
    std::size_t choose(const std::string& question, Interview& interview) const;

private:
    const HeadedRows& m_table;
    std::vector<std::size_t> m_columns;
};

}  // namespace groundswell
