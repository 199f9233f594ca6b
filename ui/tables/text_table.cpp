#include "ui/tables/text_table.h"

#include <algorithm>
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
            for (const QString& line : row[i].text.split('\n')) {
                widths[i] = std::max(widths[i], textStyleOf(row[i]).width(line) +
                                                    (row[i].swatch ? swatchRoom : 0) + 12);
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
                textStyleOf(cell), colour);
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
    return {std::accumulate(widths.begin(), widths.end(), 0.0),
            headerHeight(*this) + tableRow * std::ssize(rows)};
}

void TextTable::paint(const Canvas& canvas, const QRectF& box) const {
    if (header.empty() || box.isEmpty()) return;
    const QSizeF natural = naturalSize();
    const double scale =
        std::min({1.0, box.width() / natural.width(), box.height() / natural.height()});
    const double width = box.width() / scale;
    const double extra = (width - natural.width()) / std::ssize(header);
    const std::vector<double> widths = columnWidths(*this);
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
    for (const auto& row : rows) paintRow(row, tableRow, {}, canvas.theme.grid);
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
