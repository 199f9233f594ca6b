#pragma once

#include <QBoxLayout>

#include "ui/charts/chart_widget.h"

namespace groundswell {

/// Charts in rows, over one legend for the series that they share.
class ChartGrid : public QWidget {
public:
    ChartGrid(ChartHost& host, int columns);

    /// Takes ownership. `stretch` is its part of the row's width.
    ChartWidget* add(ChartWidget* chart, int stretch = 1);
    ChartWidget* add() { return add(new ChartWidget(m_host)); }
    /// Gives the charts one cursor, for a grid in which all have the same x axis.
    void shareCursor() { m_sharesCursor = true; }
    /// Puts a control beside the legend. It is hidden while presenting.
    void addControl(QWidget* control);

    ChartWidget& at(std::size_t index) const { return *m_charts[index]; }
    /// Paints the charts as they are now, in the same rows.
    PaintFunction paint() const;
    /// The tables of all the charts, one under the other.
    Table table() const;

private:
    class SharedLegend;
    std::vector<ChartData> allData() const;

    ChartHost& m_host;
    int m_columns;
    bool m_sharesCursor = false;
    std::vector<ChartWidget*> m_charts;
    QVBoxLayout* m_rows;
    QHBoxLayout* m_lastRow = nullptr;
    QHBoxLayout* m_footer;
    SharedLegend* m_legend;
};

/// Paints charts in rows, over their shared legend.
PaintFunction paintCharts(std::vector<ChartData> charts, int columns);

}  // namespace groundswell
