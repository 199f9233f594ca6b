#pragma once

#include <string>
#include <string_view>

// A workbook's numbers, dates and text, as they would be typed.

namespace groundswell {

/// What a cell's format makes of its number.
struct NumberStyle {
    enum Kind { Plain, Date, Time };
    Kind kind = Plain;
    std::size_t digits = 0;  ///< To which zeros in front pad a whole number, as in 00101.
};

/// `code` is the format's text, such as "dd/mm/yyyy", and is empty for one that is built in.
NumberStyle numberStyleOf(int id, std::string_view code);

/// A date comes as 2027-03-01, with the time after it unless that is midnight. A number comes with
/// the 15 digits that a spreadsheet keeps. `from1904` says which day the workbook counts from.
std::string numberCellText(std::string_view value, NumberStyle::Kind style, bool from1904);

/// The same for a date that is stored as text, such as 2027-03-01T00:00:00Z.
std::string isoCellText(std::string_view value);

/// Undoes escapes such as _x000D_, and leaves no sign that would end a cell or a row.
void appendCellText(std::string& row, std::string_view text);

}  // namespace groundswell
