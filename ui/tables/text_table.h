#pragma once

#include <optional>
#include <vector>

#include "core/support/table.h"
#include "ui/numbers/numbers.h"
#include "ui/pictures/picture.h"

namespace groundswell {

struct TextCell {
    QString text;
    std::optional<double> number;  ///< What a CSV gets in place of the text.
    std::optional<ThemeColour> swatch;
    bool strong = false;
    bool editable = false;
    bool muted = false;

    static TextCell of(double value, const Unit& unit, int digits = 3) {
        return {unit.text(value, digits), value};
    }
};

/// The cell for pasting into a spreadsheet: it stays one cell, and text never starts a formula.
QString clipboardText(const TextCell& cell);

/// A table as plain data, for the screen, for pictures and for CSV. Headings may hold line breaks.
struct TextTable {
    std::vector<TextCell> header;
    std::vector<std::vector<TextCell>> rows;
    int textColumns = 1;  ///< So many are set flush left, and the rest flush right.

    Table csv() const;

    /// The size that `paint` needs for type of the usual size.
    QSizeF naturalSize() const;
    /// Spreads over the width of `box`, and shrinks if it would not fit.
    void paint(const Canvas& canvas, const QRectF& box) const;

    // For a table that is spread over pages.
    /// Of the headings and so many rows.
    double heightOf(std::size_t rowCount) const;
    /// Paints the headings and some rows, in the columns of the whole table.
    void paintRows(const Canvas& canvas, const QRectF& box, std::size_t first,
                   std::size_t count) const;
    /// The fewest tables of about equal width that each fit. All have the first column.
    std::vector<TextTable> splitToWidth(double width) const;
};

/// Paints a table at the foot of the box, and `above` in the rest.
PaintFunction overTable(const PaintFunction& above, const TextTable& table);

}  // namespace groundswell
