#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/import/reading/link_collector.h"
#include "core/import/reading/link_strengths.h"
#include "core/import/reading/text_stream.h"
#include "core/import/tables/cell_names.h"
#include "core/import/tables/table_preview.h"
#include "core/import/tables/table_sample.h"

namespace groundswell {

/// A table with a row for each person, to which the other columns in use refer.
struct RosterShape {
    bool ofReferrers = false;            ///< The header says that the others are referrers.
    std::vector<NameColumn> aliases;     ///< Other columns by which a person may be referred to.
    std::optional<NameColumn> label;     ///< What to call a person who goes by an id or an address.
    std::optional<NameColumn> identity;  ///< What tells two people of the same name apart.
};

/// All that the readers of tables need to know before the first row.
struct TableShape : TablePreview {
    bool hashNames = false;
    std::size_t bodyOffset = 0;  ///< Of the first row below any titles and header.
    /// The cells in an ordinary row. Empty if the user chose the columns, so that any width will
    /// do.
    std::optional<std::size_t> width;

    std::vector<NameColumn> ends;  ///< One for each of `columns` that holds names.

    // Of links.
    std::optional<RosterShape> roster;
    std::optional<std::size_t> weightColumn;  ///< The one that is chosen, or that could be.
    bool dropsZeros = false;                  ///< A 0 in it means that there is no link.
    std::optional<std::size_t> withinColumn;
    std::optional<std::size_t> onlyColumn;
    std::optional<std::size_t> wayColumn;  ///< Gephi's, which says "Undirected" of some rows.
    Way way = Way::Unsaid;
    std::size_t paddedDigits = 0;  ///< To which a workbook pads the ids in one of the columns.

    bool evident = false;         ///< The header or shared values show that the rows are links.
    bool numberedPeople = false;  ///< The names so far are numbers.
    bool twoKinds = false;        ///< Each column numbers its people afresh.
    /// The column in which pandas has turned 7 into 7.0.
    std::optional<std::size_t> pointZeroColumn;
    std::uint64_t announcedLinks = 0;  ///< By a comment, or 0.

    std::size_t firstContact = 1;  ///< The column, in a table of lists.

    // Of a matrix.
    bool rowLabels = false;  ///< Its column labels are the header.
    /// The row labels and then the entries, if the matrix has other columns or another order.
    std::vector<std::size_t> matrixColumns;
    /// It is a form's question on everyone: its cells may be words, and its rows any people.
    bool isSurvey = false;
    bool labelsInOrder = false;  ///< The rows follow the columns, under other spellings or none.

    std::optional<ImportQuestion> doubt;  ///< Why the table cannot be read unless the user chooses.
    ImportNotes notes;
};

/// Reads ahead as far as it needs to, but passes nothing. `extension` is in small letters.
TableShape shapeOf(TextStream& text, ImportChoices choices, const std::string& extension);

/// If the rows hold an adjacency matrix, sets its labels and returns the first row below them.
std::optional<std::size_t> shapeMatrix(SampleRows rows, bool whole, const ImportChoices& choices,
                                       TableShape& shape);

}  // namespace groundswell
