#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/import/network_file.h"
#include "core/import/table_sample.h"

namespace groundswell {

/// All that the readers of tables need to know before the first row.
struct TableShape : TablePreview {
    bool hashNames = false;
    bool headerInComment = false;
    std::size_t bodyOffset = 0;  ///< Of the first row below any titles and header.
    /// The cells in an ordinary row. Empty if the user chose the columns, so that any width will
    /// do.
    std::optional<std::size_t> width;
    bool numberedPeople = false;  ///< The names so far are numbers.
    bool twoKinds = false;        ///< Each column numbers its people afresh.
    /// The column in which pandas has turned 7 into 7.0.
    std::optional<std::size_t> pointZeroColumn;
    std::uint64_t announcedLinks = 0;  ///< By a comment, or 0.
    std::size_t firstContact = 1;      ///< The column, in a table of lists.
    bool rowLabels = false;            ///< In a matrix. Its column labels are the header.
    /// The row labels and then the entries, if the matrix has other columns or another order.
    std::vector<std::size_t> matrixColumns;
    bool labelsInOrder = false;  ///< The rows follow the columns, under other spellings.

    std::string doubt;  ///< Why the table cannot be read unless the user chooses, or empty.
    std::vector<std::string> notes;
};

/// `text` is the start of the file or, if `ended`, all of it. `extension` is in small letters.
TableShape shapeOf(std::string_view text, bool ended, ImportChoices choices,
                   const std::string& extension);

/// The value of a matrix's cell, in which 0 means no link. Empty if it is not one.
std::optional<double> matrixEntry(std::string_view cell);

/// If the rows hold an adjacency matrix, sets its labels and returns the first row below them.
std::optional<std::size_t> shapeMatrix(SampleRows rows, bool whole, const ImportChoices& choices,
                                       TableShape& shape);

/// Sets the two columns that hold the people, or a doubt, from what the rows hold.
void guessEnds(SampleRows body, TableShape& shape);

}  // namespace groundswell
