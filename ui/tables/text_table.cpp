#include "ui/tables/text_table.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/support/safe_text.h"
#include "ui/charts/legend.h"

namespace groundswell {
namespace {

constexpr double tableRow = 19;
constexpr double swatchRoom = 15;

TextStyle textStyleOf(const TextCell& cell) {
    return {11, cell.strong ? QFont::DemiBold : QFont::Normal};
}

std::vector<double> columnWidths(const TextTable& table) {
    std::vector<double> widths(table.header.size());
    const auto measure = [&](const std::vector<TextCell>& row) {
        for (std::size_t i = 0; i < row.size(); ++i) {
            double beside = row[i].swatch ? swatchRoom : 0;
            for (const QString& line : row[i].text.split('\n')) {
                widths[i] = std::max(widths[i], textStyleOf(row[i]).width(line) + beside + 12);
                if (static_cast<int>(i) >= table.textColumns) beside = 0;
            }
        }
    };
    measure(table.header);
    std::for_each(table.rows.begin(), table.rows.end(), measure);
    return widths;
}

double headerHeight(const TextTable& table) {
    qsizetype breaks = 0;
    for (const TextCell& cell : table.header) breaks = std::max(breaks, cell.text.count('\n'));
    return tableRow + 13 * breaks;
}

void paintCell(const Canvas& canvas, const TextCell& cell, QRectF box, bool flushLeft,
               ThemeColour colour) {
    if (cell.swatch) {
        const double left =
            flushLeft
                ? box.left()
                : box.right() - textStyleOf(cell).width(cell.text.section('\n', 0, 0)) - swatchRoom;
        paintSwatch(canvas, {{}, *cell.swatch, Shape::Area}, {left, box.top() + tableRow / 2}, 10);
        box.adjust(swatchRoom, 0, 0, 0);
    }
    canvas.text(box.adjusted(0, 3, 0, 0), flushLeft ? Qt::AlignLeft : Qt::AlignRight, cell.text,
                textStyleOf(cell), cell.muted ? ThemeColour{ThemeColour::Muted} : colour);
}

}  // namespace

QString clipboardText(const TextCell& cell) {
    if (cell.number) return cell.text;
    QString text = qText(withoutFormula(cell.text.simplified().toStdString()));
    // A spreadsheet would take leading quotes away, and see a formula behind them.
    return text.startsWith('"') ? '"' + text.replace('"', R"("")") + '"' : text;
}

Table TextTable::csv() const {
    Table table;
    const auto add = [&](const std::vector<TextCell>& row) {
        std::vector<Cell>& cells = table.emplace_back();
        for (const TextCell& cell : row) {
            cells.push_back(cell.number
                                ? Cell(*cell.number)
                                : Cell(QString(cell.text).replace('\n', ' ').toStdString()));
        }
    };
    add(header);
    std::for_each(rows.begin(), rows.end(), add);
    return table;
}

QSizeF TextTable::naturalSize() const {
    const std::vector<double> widths = columnWidths(*this);
    return {std::accumulate(widths.begin(), widths.end(), 0.0), heightOf(rows.size())};
}

double TextTable::heightOf(std::size_t rowCount) const {
    return headerHeight(*this) + tableRow * static_cast<double>(rowCount);
}

std::vector<TextTable> TextTable::splitToWidth(double width) const {
    const std::vector<double> widths = columnWidths(*this);
    const double rest = std::accumulate(widths.begin() + 1, widths.end(), 0.0);
    const double room = width - widths.front();
    if (rest <= room || room <= 0) return {*this};
    const double even = rest / std::ceil(rest / room);
    std::vector<TextTable> parts;
    double used = HUGE_VAL;
    for (std::size_t column = 1; column < header.size(); ++column) {
        if (used >= even || used + widths[column] > room) {
            TextTable& part = parts.emplace_back(TextTable{{header.front()}});
            for (const auto& row : rows) part.rows.push_back({row.front()});
            used = 0;
        }
        TextTable& part = parts.back();
        part.header.push_back(header[column]);
        for (std::size_t i = 0; i < rows.size(); ++i) part.rows[i].push_back(rows[i][column]);
        if (static_cast<int>(column) < textColumns) ++part.textColumns;
        used += widths[column];
    }
    return parts;
}

void TextTable::paint(const Canvas& canvas, const QRectF& box) const {
    paintRows(canvas, box, 0, rows.size());
}

void TextTable::paintRows(const Canvas& canvas, const QRectF& box, std::size_t first,
                          std::size_t count) const {
    if (header.empty() || box.isEmpty()) return;
    const std::vector<double> widths = columnWidths(*this);
    const QSizeF natural(std::accumulate(widths.begin(), widths.end(), 0.0), heightOf(count));
    const double scale =
        std::min({1.0, box.width() / natural.width(), box.height() / natural.height()});
    const double width = box.width() / scale;
    const double extra = (width - natural.width()) / std::ssize(header);
    canvas.painter.save();
    canvas.painter.translate(box.topLeft());
    canvas.painter.scale(scale, scale);
    double top = 0;
    const auto paintRow = [&](const std::vector<TextCell>& row, double height, ThemeColour colour,
                              const QColor& rule) {
        double left = 0;
        for (std::size_t i = 0; i < row.size(); ++i) {
            paintCell(canvas, row[i], {left, top, widths[i] + extra, height},
                      static_cast<int>(i) < textColumns, colour);
            left += widths[i] + extra;
        }
        top += height;
        canvas.painter.fillRect(QRectF(0, top - 0.5, width, 0.8), rule);
    };
    paintRow(header, headerHeight(*this), {ThemeColour::Muted}, canvas.theme.muted);
    for (std::size_t i = first; i < first + count; ++i) {
        paintRow(rows[i], tableRow, {}, canvas.theme.grid);
    }
    canvas.painter.restore();
}

PaintFunction overTable(const PaintFunction& above, const TextTable& table) {
    return [above, table](const Canvas& canvas, const QRectF& box) {
        const double height = std::min(table.naturalSize().height(), 0.6 * box.height());
        above(canvas, box.adjusted(0, 0, 0, -height - 10));
        table.paint(canvas, box.adjusted(4, box.height() - height, -4, 0));
    };
}

}  // namespace groundswell
