#pragma once

#include <QMenu>
#include <QPointer>
#include <QTimer>
#include <QWidget>

#include "ui/charts/chart.h"
#include "ui/charts/chart_host.h"
#include "ui/pictures/picture.h"

namespace groundswell {

/// A chart on screen, with a readout under the pointer and a menu of exports. Double-click or Enter
/// enlarges it over its view, and the arrow keys move the readout.
class ChartWidget : public QWidget {
    Q_OBJECT

public:
    explicit ChartWidget(ChartHost& host, ChartOptions options = {});

    /// The axes hold still during a drag.
    void setData(ChartData data);
    const ChartData& chartData() const { return m_chart.data(); }
    void setSharedLegendShown(bool shown);

    /// Shows the cursor of another chart, at an x of the data.
    void showCursor(std::optional<double> x);
    /// Where a point of the data is in the widget, as of its last painting.
    QPointF positionOf(QPointF point) const;

    virtual Picture picture() const;
    void toggleEnlarged();

    QSize sizeHint() const override { return {400, 240}; }
    QSize minimumSizeHint() const override { return {200, m_options.compact ? 60 : 130}; }

signals:
    /// A click in the plot, or the space bar at the cursor, at a point of the data.
    void clicked(QPointF point);
    void cursorMoved(std::optional<double> x);
    void dataChanged();

protected:
    ChartHost& host() const { return m_host; }
    const PlotFrame& frame() const { return m_chart.frame(); }
    /// From a position in the widget to the chart's own pixels, which differ when presenting.
    QPointF unzoomed(QPointF position) const { return position / m_host.chartAppearance().zoom(); }
    const std::optional<QPointF>& pointer() const { return m_pointer; }
    void setPointer(std::optional<QPointF> pixel);

    /// Paints over the chart, on screen only.
    virtual void paintOverlay(const Canvas& canvas);
    virtual void fillMenu(QMenu& menu, QPointF pixel);

    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void repaintChart();
    void showMenu(QPoint position);

    ChartHost& m_host;
    ChartOptions m_options;
    Chart m_chart;
    QPixmap m_backdrop;     ///< Empty when it must be painted afresh.
    bool m_dimmed = false;  ///< What it shows is out of date.
    std::optional<QPointF> m_pointer;
    std::optional<double> m_linkedX;
    QWidget* m_menuButton = nullptr;

    /// While it is enlarged, the widget stands over its view and this keeps its place.
    QPointer<QWidget> m_placeholder;
    bool m_doubleClicked = false;
    QTimer m_clickDelay;
    QPointF m_clickedPoint;
};

/// A chart alone, with its title and all of its legend.
Picture chartPicture(const ChartData& chart, const QString& caption);

/// Makes `view` the widget that the charts within it cover when they are enlarged.
void enlargeChartsOver(QWidget& view);

}  // namespace groundswell
