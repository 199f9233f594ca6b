#include "ui/charts/chart_grid.h"

#include "ui/charts/legend.h"
#include "ui/widgets/controls.h"

namespace groundswell {
namespace {

void addSharedEntries(QList<LegendEntry>& entries, const ChartData& chart) {
    for (const LegendEntry& entry : chart.legend(Listing::SharedLegend)) {
        const auto sameName = [&](const LegendEntry& other) { return other.name == entry.name; };
        if (std::none_of(entries.begin(), entries.end(), sameName)) entries.append(entry);
    }
}

}  // namespace

class ChartGrid::SharedLegend : public QWidget {
public:
    explicit SharedLegend(const Appearance& appearance) : m_appearance(appearance) {
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(&appearance, &Appearance::changed, this, [this] { fitHeight(); });
        fitHeight();
    }

    void setEntries(const QList<LegendEntry>& entries) {
        if (std::exchange(m_entries, entries) != entries) fitHeight();
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { fitHeight(); }
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.scale(zoom(), zoom());
        legend().paint({painter, m_appearance.theme()}, {4, 0});
    }

private:
    double zoom() const { return 1.1 * m_appearance.zoom(); }
    Legend legend() const { return {m_entries, std::max(width() / zoom() - 4, 200.0)}; }
    void fitHeight() {
        setFixedHeight(qRound(legend().size().height() * zoom()));
        update();
    }

    const Appearance& m_appearance;
    QList<LegendEntry> m_entries;
};

ChartGrid::ChartGrid(ChartHost& host, int columns)
    : m_host(host),
      m_columns(columns),
      m_rows(columnLayout()),
      m_footer(rowLayout()),
      m_legend(new SharedLegend(host.chartAppearance())) {
    QVBoxLayout* column = columnLayout(this, 5);
    column->addLayout(m_rows, 1);
    column->addLayout(m_footer);
    m_footer->addWidget(m_legend, 1);
}

ChartWidget* ChartGrid::add(ChartWidget* chart, int stretch) {
    if (std::ssize(m_charts) % m_columns == 0) m_rows->addLayout(m_lastRow = rowLayout(), 1);
    m_lastRow->addWidget(chart, stretch);
    m_charts.push_back(chart);
    chart->setSharedLegendShown(false);
    connect(chart, &ChartWidget::dataChanged, this, [this] {
        QList<LegendEntry> entries;
        for (const ChartWidget* each : m_charts) addSharedEntries(entries, each->chartData());
        m_legend->setEntries(entries);
    });
    connect(chart, &ChartWidget::cursorMoved, this, [this, chart](std::optional<double> x) {
        for (ChartWidget* other : m_charts) {
            if (m_sharesCursor && other != chart) other->showCursor(x);
        }
    });
    return chart;
}

void ChartGrid::addControl(QWidget* control) {
    m_footer->addWidget(control);
    const auto follow = [this, control] {
        control->setVisible(!m_host.chartAppearance().isPresenting());
    };
    connect(&m_host.chartAppearance(), &Appearance::changed, control, follow);
    follow();
}

std::vector<ChartData> ChartGrid::allData() const {
    std::vector<ChartData> all;
    for (const ChartWidget* chart : m_charts) {
        if (!chart->isHidden()) all.push_back(chart->chartData());
    }
    return all;
}

PaintFunction ChartGrid::paint() const {
    return paintCharts(allData(), m_columns);
}

Table ChartGrid::table() const {
    Table all;
    for (const ChartData& chart : allData()) {
        if (!all.empty()) all.emplace_back();
        all.push_back({chart.title.toStdString()});
        const Table one = chartTable(chart);
        all.insert(all.end(), one.begin(), one.end());
    }
    return all;
}

PaintFunction paintCharts(std::vector<ChartData> charts, int columns) {
    return [charts = std::move(charts), columns](const Canvas& canvas, const QRectF& box) {
        QList<LegendEntry> entries;
        for (const ChartData& chart : charts) addSharedEntries(entries, chart);
        const Legend legend(entries, box.width() - 4);
        legend.paint(canvas, {box.left() + 4, box.bottom() - legend.size().height()});

        constexpr double gap = 8;
        const int count = std::ssize(charts);
        const int rows = (count + columns - 1) / columns;
        const double height =
            (box.height() - (entries.isEmpty() ? -gap : legend.size().height())) / rows;
        for (int i = 0; i < count; ++i) {
            const int row = i / columns;
            const double width = (box.width() + gap) / std::min(columns, count - row * columns);
            const QRectF cell(box.left() + i % columns * width, box.top() + row * height,
                              width - gap, height - gap);
            Chart(charts[i]).paint(canvas, cell, {.withSharedLegend = false});
        }
    };
}

}  // namespace groundswell
