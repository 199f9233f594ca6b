#pragma once

#include "core/studies/tornado.h"
#include "ui/charts/chart_grid.h"
#include "ui/views/explore/study_page.h"

namespace groundswell {

/// Ranks the inputs by how far each moves reach.
class TornadoPage : public StudyPage {
    Q_OBJECT

public:
    explicit TornadoPage(Workspace& workspace);

    PaintFunction paint() const override { return paintCharts({m_chart->chartData()}, 1); }
    Table table() const override { return chartTable(m_chart->chartData()); }

signals:
    /// The user clicked on this input's bar.
    void inputChosen(const std::string& key);

private:
    void begin() override;
    void draw() override;

    SegmentedButtons* m_change;
    ChartWidget* m_chart;
    std::optional<Tornado> m_tornado;
};

}  // namespace groundswell
