#pragma once

#include "ui/charts/chart_data.h"
#include "ui/style/canvas.h"

namespace groundswell {

/// Entries laid out in as many rows as a width needs, so that none is ever cut short.
class Legend {
public:
    Legend(QList<LegendEntry> entries, double width);

    QSizeF size() const { return m_size; }
    void paint(const Canvas& canvas, QPointF corner) const;

private:
    QList<LegendEntry> m_entries;
    QList<QRectF> m_boxes;
    QSizeF m_size{0, 0};
};

/// The sample of a line, an area or a dot that stands before its name.
void paintSwatch(const Canvas& canvas, const LegendEntry& entry, QPointF leftMiddle, double width);

}  // namespace groundswell
