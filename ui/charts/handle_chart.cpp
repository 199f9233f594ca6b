#include "ui/charts/handle_chart.h"

#include <QKeyEvent>
#include <algorithm>
#include <cmath>

namespace groundswell {
namespace {

struct HandleText {
    QString keys;
    QString add;
    QString remove;
};

HandleText textFor(HandleKind kind) {
    if (kind == HandleKind::Point) {
        return {
            "Space chooses a point, the arrow keys move it, Insert adds one and Delete removes it.",
            "&Add a point here", "&Remove this point"};
    }
    return {
        "Space chooses a divider, the arrow keys move it, Insert adds one and Delete removes it.",
        "&Add a divider here", "&Remove this divider"};
}

}  // namespace

HandleChart::HandleChart(ChartHost& host, ChartOptions options, HandleKind kind)
    : ChartWidget(host, options), m_kind(kind) {
    setAccessibleDescription(textFor(kind).keys);
}

QPointF HandleChart::pixelOf(const Handle& handle) const {
    return {frame().pixelX(handle.x),
            handle.y ? frame().pixelY(*handle.y) : frame().plot.top() + 3};
}

std::optional<std::size_t> HandleChart::handleAt(QPointF pixel) const {
    if (!frame().plot.adjusted(-9, -9, 9, 9).contains(pixel)) return {};
    std::optional<std::size_t> nearest;
    double least = 9;
    const std::vector<Handle>& handles = chartData().handles;
    for (std::size_t i = 0; i < handles.size(); ++i) {
        const QPointF away = pixelOf(handles[i]) - pixel;
        const double distance = std::hypot(away.x(), handles[i].y ? away.y() : 0);
        if (distance < least) {
            least = distance;
            nearest = i;
        }
    }
    return nearest;
}

QPointF HandleChart::nudged(std::size_t index, QPoint direction) const {
    const QRectF& plot = frame().plot;
    return frame().toData(
        pixelOf(chartData().handles[index]) +
        QPointF(direction.x() * plot.width() / 50, -direction.y() * plot.height() / 25));
}

void HandleChart::paintOverlay(const Canvas& canvas) {
    QPainter& painter = canvas.painter;
    const std::vector<Handle>& handles = chartData().handles;
    const bool byKeyboard = hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange);
    double dividerWidth = 7;  // Less where they would touch.
    for (std::size_t i = 1; i < handles.size(); ++i) {
        dividerWidth = std::clamp(pixelOf(handles[i]).x() - pixelOf(handles[i - 1]).x() - 3, 1.0,
                                  dividerWidth);
    }
    for (std::size_t i = 0; i < handles.size(); ++i) {
        const bool active = m_dragged
                                ? i == m_dragged
                                : (underMouse() && i == m_hovered) || (byKeyboard && i == m_chosen);
        const QPointF pixel = pixelOf(handles[i]);
        if (!handles[i].y) {
            painter.setPen(canvas.pen(
                active ? ThemeColour{ThemeColour::Accent} : ThemeColour{ThemeColour::Muted, 0, 0.7},
                active ? 2 : 1));
            painter.drawLine(pixel, QPointF(pixel.x(), frame().plot.bottom()));
        }
        painter.setPen(canvas.pen({ThemeColour::Accent}, 1.6));
        painter.setBrush(active ? canvas.theme.accent : canvas.theme.surface);
        const QSizeF size = handles[i].y ? QSizeF(9, 9) : QSizeF(active ? 7 : dividerWidth, 14);
        const QRectF knob(pixel - QPointF(size.width(), size.height()) / 2, size);
        painter.drawRoundedRect(knob, size.width() / 2, size.width() / 2);
    }
    if (!m_dragged && !m_hovered) ChartWidget::paintOverlay(canvas);
}

void HandleChart::fillMenu(QMenu& menu, QPointF pixel) {
    if (const auto index = handleAt(pixel)) {
        menu.addAction(textFor(m_kind).remove, this, [this, index] {
            if (*index < chartData().handles.size()) removeHandle(*index);
        });
    } else if (frame().plot.contains(pixel)) {
        menu.addAction(textFor(m_kind).add, this,
                       [this, point = frame().toData(pixel)] { addHandle(point); });
    }
    menu.addSeparator();
    ChartWidget::fillMenu(menu, pixel);
}

void HandleChart::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton) return;
    m_dragged = handleAt(unzoomed(event->position()));
    if (!m_dragged) return;
    m_chosen = *m_dragged;
    host().endDrag();
    grabHandle();
}

void HandleChart::mouseMoveEvent(QMouseEvent* event) {
    const QPointF pixel = unzoomed(event->position());
    if (m_dragged) return moveHandle(*m_dragged, frame().toData(pixel));
    const auto hovered = handleAt(pixel);
    if (std::exchange(m_hovered, hovered) != hovered) update();
    if (hovered) {
        setCursor(chartData().handles[*hovered].y ? Qt::SizeAllCursor : Qt::SplitHCursor);
    } else {
        unsetCursor();
    }
    ChartWidget::mouseMoveEvent(event);
}

void HandleChart::mouseReleaseEvent(QMouseEvent* /*event*/) {
    if (std::exchange(m_dragged, std::nullopt)) host().endDrag();
    update();
}

void HandleChart::mouseDoubleClickEvent(QMouseEvent* event) {
    const QPointF pixel = unzoomed(event->position());
    if (const auto index = handleAt(pixel)) {
        removeHandle(*index);
    } else if (frame().plot.contains(pixel)) {
        addHandle(frame().toData(pixel));
    } else {
        toggleEnlarged();
    }
}

void HandleChart::keyPressEvent(QKeyEvent* event) {
    const std::size_t count = chartData().handles.size();
    if (m_chosen >= count) m_chosen = 0;
    const int key = event->key();
    const QPoint direction((key == Qt::Key_Right) - (key == Qt::Key_Left),
                           (key == Qt::Key_Up) - (key == Qt::Key_Down));
    if (key == Qt::Key_Insert || key == Qt::Key_Plus) {
        const QRectF& plot = frame().plot;
        const QPointF from = count > 0 ? pixelOf(chartData().handles[m_chosen]) : plot.topLeft();
        const QPointF to =
            m_chosen + 1 < count ? pixelOf(chartData().handles[m_chosen + 1]) : plot.topRight();
        addHandle(frame().toData((from + to) / 2));
    } else if (count > 0 && key == Qt::Key_Space) {
        m_chosen = (m_chosen + 1) % count;
    } else if (count > 0 && (key == Qt::Key_Delete || key == Qt::Key_Minus)) {
        removeHandle(m_chosen);
    } else if (count > 0 && !direction.isNull()) {
        grabHandle();
        moveHandle(m_chosen, nudged(m_chosen, direction));
        host().endDrag();
    } else {
        ChartWidget::keyPressEvent(event);
    }
    update();
}

}  // namespace groundswell
