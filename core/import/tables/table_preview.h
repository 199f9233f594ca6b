#pragma once

#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "core/network/network_spec.h"

namespace groundswell {

/// How a table is read, whether by choice or by its content, and its first rows.
struct TablePreview {
    char separator = ',';  ///< `worksheetSeparator` in a workbook.
    TableLayout layout = TableLayout::Links;
    std::vector<std::string> header;  ///< Empty if there is none.
    std::vector<std::vector<std::string>> rows;
    /// Those in use, from 0, in the order of `ImportChoices::columns`. Empty if all are.
    std::vector<std::size_t> columns;
    std::size_t person = 0;  ///< The place in `columns` of the one whom a row of links is about.
    std::string split;       ///< The sign between several names in a cell, or empty.
    bool fillDown = false;

    /// What is read beside `columns`.
    enum class SideUse { Surname, OtherName, Weight, Zeros, Scope, Filter, Direction };
    std::map<std::size_t, SideUse> sideUses;

    bool reads(std::size_t column) const { return std::ranges::count(columns, column) > 0; }
    /// The columns of the header and the rows.
    std::size_t columnCount() const;
    /// Those that hold something, and have no part in the links.
    std::vector<std::size_t> unusedColumns;

    /// The column's heading in quotes, or "column 3".
    std::string titleOf(std::size_t column) const;
    /// What to put into `ImportChoices::columns`: the heading, which still finds its column when a
    /// later export has them in another order, or else the number.
    std::string choiceFor(std::size_t column) const;
};

}  // namespace groundswell
