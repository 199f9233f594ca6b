#include "ui/charts/legend.h"

#include <algorithm>

namespace groundswell {
namespace {

constexpr TextStyle legendStyle{11};
constexpr double legendRow = 16;

double swatchWidth(const LegendEntry& entry) {
    return entry.shape == Shape::Line ? 18 : 10;
}

}  // namespace

Legend::Legend(QList<LegendEntry> entries, double width) : m_entries(std::move(entries)) {
    QPointF next;
    for (const LegendEntry& entry : m_entries) {
        const double indent = swatchWidth(entry) + 4;
        QSizeF size(indent + legendStyle.width(entry.name) + 1, legendRow);
        if (size.width() > width) {
            size = {width, legendStyle.height(entry.name, width - indent) + 3};
        }
        if (next.x() + size.width() > width) next = {0, m_size.height()};
        m_boxes.append({next, size});
        m_size = m_size.expandedTo({m_boxes.back().right(), m_boxes.back().bottom()});
        next.rx() += size.width() + 10;
    }
}

void Legend::paint(const Canvas& canvas, QPointF corner) const {
    for (qsizetype i = 0; i < m_entries.size(); ++i) {
        const QRectF box = m_boxes[i].translated(corner);
        const double swatch = swatchWidth(m_entries[i]);
        paintSwatch(canvas, m_entries[i], {box.left(), box.top() + legendRow / 2}, swatch);
        canvas.text(box.adjusted(swatch + 4, 0, 0, 0),
                    Qt::AlignVCenter | (box.height() > legendRow ? Qt::TextWordWrap : 0),
                    m_entries[i].name, legendStyle);
    }
}

void paintSwatch(const Canvas& canvas, const LegendEntry& entry, QPointF leftMiddle, double width) {
    QPainter& painter = canvas.painter;
    if (entry.shape == Shape::Line) {
        painter.setPen(
            canvas.pen(entry.colour, entry.dash == Qt::SolidLine ? 2.6 : 1.7, entry.dash));
        painter.drawLine(leftMiddle, leftMiddle + QPointF(width, 0));
        return;
    }
    const double radius = entry.shape == Shape::Dots ? 5 : 2;
    painter.setPen(Qt::NoPen);
    painter.setBrush(canvas.theme.colour(entry.colour));
    painter.drawRoundedRect(QRectF(leftMiddle + QPointF(width / 2 - 5, -5), QSizeF(10, 10)), radius,
                            radius);
}

}  // namespace groundswell
