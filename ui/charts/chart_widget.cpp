#include "ui/charts/chart_widget.h"

#include <QApplication>
#include <QKeyEvent>
#include <QLayout>
#include <algorithm>

#include "ui/charts/readout.h"
#include "ui/widgets/controls.h"

namespace groundswell {
namespace {

constexpr const char* enlargingProperty = "enlargesCharts";

/// Keeps the place in a layout of a widget that has left it for a while.
class StandIn : public QWidget {
public:
    explicit StandIn(const QWidget& absent)
        : QWidget(absent.parentWidget()), m_hint(absent.sizeHint()) {
        setSizePolicy(absent.sizePolicy());
    }
    QSize sizeHint() const override { return m_hint; }

private:
    QSize m_hint;
};

void swapInLayout(QWidget& leaving, QWidget& arriving) {
    delete leaving.parentWidget()->layout()->replaceWidget(&leaving, &arriving);
    arriving.show();
}

QWidget* enclosingView(const QWidget& widget) {
    QWidget* each = widget.parentWidget();
    while (each && !each->property(enlargingProperty).toBool()) each = each->parentWidget();
    return each;
}

}  // namespace

ChartWidget::ChartWidget(ChartHost& host, ChartOptions options) : m_host(host), m_options(options) {
    m_options.onScreen = true;
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    if (!options.compact) {
        QToolButton* button = iconButton("menu", "Export or enlarge this chart");
        button->setParent(this);
        button->setFocusPolicy(Qt::NoFocus);
        connect(button, &QToolButton::clicked, this,
                [this, button] { showMenu(button->geometry().bottomLeft()); });
        m_menuButton = button;
    }
    m_clickDelay.setSingleShot(true);
    connect(&m_clickDelay, &QTimer::timeout, this, [this] { emit clicked(m_clickedPoint); });
    connect(&host.chartAppearance(), &Appearance::changed, this, &ChartWidget::repaintChart);
    const auto dimIfOutOfDate = [this] {
        const bool dimmed = m_host.isOutOfDate() && !m_options.compact;
        if (std::exchange(m_dimmed, dimmed) != dimmed) update();
    };
    dimIfOutOfDate();
    connect(&host, &ChartHost::outOfDateChanged, this, dimIfOutOfDate);
    connect(&host, &ChartHost::dragEnded, this, [this] { setData(chartData()); });
}

void ChartWidget::setData(ChartData data) {
    setAccessibleName(data.title);
    if (m_chart.setData(std::move(data), m_host.isDragging())) m_backdrop = {};
    update();
    emit dataChanged();
}

void ChartWidget::setSharedLegendShown(bool shown) {
    m_options.withSharedLegend = shown;
    repaintChart();
}

void ChartWidget::repaintChart() {
    m_backdrop = {};
    update();
}

void ChartWidget::showCursor(std::optional<double> x) {
    m_linkedX = x;
    update();
}

void ChartWidget::setPointer(std::optional<QPointF> pixel) {
    if (pixel && !frame().plot.adjusted(-3, -3, 3, 3).contains(*pixel)) pixel.reset();
    if (pixel == m_pointer) return;
    m_pointer = pixel;
    update();
    emit cursorMoved(pixel ? std::optional(frame().toData(*pixel).x()) : std::nullopt);
}

QPointF ChartWidget::positionOf(QPointF point) const {
    return frame().toPixel(point) * m_host.chartAppearance().zoom();
}

Picture ChartWidget::picture() const {
    return chartPicture(chartData(), m_host.exportCaption());
}

void ChartWidget::toggleEnlarged() {
    QWidget* view = enclosingView(*this);
    if (!view) return;
    if (m_placeholder) {
        view->removeEventFilter(this);
        swapInLayout(*m_placeholder, *this);
        delete m_placeholder;
    } else {
        m_placeholder = new StandIn(*this);
        swapInLayout(*this, *m_placeholder);
        setParent(view);
        setGeometry(view->rect());
        view->installEventFilter(this);
        show();
    }
    setFocus();
    repaintChart();
}

bool ChartWidget::event(QEvent* event) {
    if (event->type() == QEvent::Leave || event->type() == QEvent::FocusOut) setPointer({});
    const bool escape = event->type() == QEvent::ShortcutOverride &&
                        static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape;
    if (escape && m_placeholder) event->accept();
    return QWidget::event(event);
}

bool ChartWidget::eventFilter(QObject* watched, QEvent* event) {
    if (watched != parent() || !m_placeholder) return false;
    if (event->type() == QEvent::Resize) setGeometry(parentWidget()->rect());
    if (event->type() == QEvent::HideToParent) toggleEnlarged();
    return false;
}

void ChartWidget::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = m_host.chartAppearance().theme();
    const double zoom = m_host.chartAppearance().zoom();
    const QRectF box({0, 0}, QSizeF(size()) / zoom);
    const QColor behind = m_options.compact ? theme.surface : theme.window;
    if (m_backdrop.size() != size() * devicePixelRatio()) {
        m_backdrop = QPixmap(size() * devicePixelRatio());
        m_backdrop.setDevicePixelRatio(devicePixelRatio());
        m_backdrop.fill(behind);
        QPainter painter(&m_backdrop);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.scale(zoom, zoom);
        ChartOptions options = m_options;
        options.enlarged = !m_placeholder.isNull();
        options.withSharedLegend |= options.enlarged;
        m_chart.paintBackdrop({painter, theme}, box, options);
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, m_backdrop);
    painter.scale(zoom, zoom);
    // Smoothing the edges of areas takes a quarter of a frame, so it waits for the drag to end.
    painter.setRenderHint(QPainter::Antialiasing, !m_host.isDragging());
    m_chart.paintData({painter, theme});
    painter.setRenderHint(QPainter::Antialiasing);
    if (m_dimmed) painter.fillRect(box, QColor(behind.red(), behind.green(), behind.blue(), 140));
    if (!frame().plot.isEmpty()) paintOverlay({painter, theme});
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter.setPen(theme.accent);
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(box.adjusted(0.5, 0.5, -0.5, -0.5), 8, 8);
    }
}

void ChartWidget::paintOverlay(const Canvas& canvas) {
    if (m_pointer && !m_options.compact) {
        const QRectF room({0, 0}, QSizeF(size()) / m_host.chartAppearance().zoom());
        paintReadout(canvas, m_chart, *m_pointer, room.adjusted(4, 4, -4, -4));
    } else if (m_linkedX) {
        paintReadout(canvas, m_chart, {frame().pixelX(*m_linkedX), frame().plot.top()}, {});
    }
}

void ChartWidget::resizeEvent(QResizeEvent* /*event*/) {
    if (m_menuButton) m_menuButton->setGeometry(width() - 26, 6, 20, 22);
}

void ChartWidget::mouseMoveEvent(QMouseEvent* event) {
    setPointer(unzoomed(event->position()));
}

void ChartWidget::mouseReleaseEvent(QMouseEvent* event) {
    const QPointF pixel = unzoomed(event->position());
    if (std::exchange(m_doubleClicked, false) || event->button() != Qt::LeftButton) return;
    if (!frame().plot.contains(pixel)) return;
    // The first half of a double-click must not count as a click.
    m_clickedPoint = frame().toData(pixel);
    m_clickDelay.start(std::min(QApplication::doubleClickInterval(), 250));
}

void ChartWidget::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    m_clickDelay.stop();
    m_doubleClicked = true;
    toggleEnlarged();
}

void ChartWidget::keyPressEvent(QKeyEvent* event) {
    const QRectF& plot = frame().plot;
    const auto step = [&](double across, double down) {
        const QPointF next = m_pointer.value_or(plot.center()) +
                             QPointF(across * plot.width(), down * plot.height());
        setPointer(QPointF(std::clamp(next.x(), plot.left(), plot.right()),
                           std::clamp(next.y(), plot.top(), plot.bottom())));
        if (m_pointer) setAccessibleDescription(readOut(m_chart, *m_pointer).spoken());
    };
    switch (event->key()) {
        case Qt::Key_Left: return step(-0.025, 0);
        case Qt::Key_Right: return step(0.025, 0);
        case Qt::Key_Up: return step(0, -0.025);
        case Qt::Key_Down: return step(0, 0.025);
        case Qt::Key_Return:
        case Qt::Key_Enter: return toggleEnlarged();
        case Qt::Key_Escape: return m_placeholder ? toggleEnlarged() : event->ignore();
        case Qt::Key_Space:
            return m_pointer ? emit clicked(frame().toData(*m_pointer)) : event->ignore();
        default: event->ignore();
    }
}

void ChartWidget::contextMenuEvent(QContextMenuEvent* event) {
    showMenu(event->pos());
}

void ChartWidget::showMenu(QPoint position) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    fillMenu(*menu, unzoomed(position));
    menu->popup(mapToGlobal(position));
}

void ChartWidget::fillMenu(QMenu& menu, QPointF /*pixel*/) {
    if (enclosingView(*this)) {
        menu.addAction(m_placeholder ? "&Shrink" : "&Enlarge", this, &ChartWidget::toggleEnlarged);
        menu.addSeparator();
    }
    m_host.addExportActions(
        menu, this, [this] { return picture(); }, [this] { return chartTable(chartData()); });
}

Picture chartPicture(const ChartData& chart, const QString& caption) {
    const PaintFunction paint = [chart](const Canvas& canvas, const QRectF& box) {
        Chart(chart).paint(canvas, box);
    };
    return {chart.title, {720, 450}, {paint}, caption};
}

void enlargeChartsOver(QWidget& view) {
    view.setProperty(enlargingProperty, true);
}

}  // namespace groundswell
