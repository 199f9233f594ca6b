#pragma once

#include "ui/charts/chart_grid.h"
#include "ui/views/explore/range_chooser.h"
#include "ui/views/explore/study_page.h"
#include "ui/views/explore/sweep_charts.h"

namespace groundswell {

/// Varies one number.
class SweepPage : public StudyPage {
public:
    explicit SweepPage(Workspace& workspace);

    /// Varies this number from the next `follow` on, over a span in the window's units.
    void choose(const std::string& key, std::optional<Span> span);

    PaintFunction paint() const override { return m_charts->paint(); }
    Table table() const override { return m_charts->table(); }

private:
    void begin() override;
    void draw() override;

    RangeChooser* m_range;
    QCheckBox* m_unchanged = new QCheckBox("Today's plan, unchanged");
    ChartGrid* m_charts;
    SweepAxis m_axis;
    PointsSoFar m_points;  ///< Empty while the controls hold no range.
};

/// Varies two numbers.
class MapPage : public StudyPage {
public:
    explicit MapPage(Workspace& workspace);

    PaintFunction paint() const override { return paintCharts({m_chart->chartData()}, 1); }
    Table table() const override { return chartTable(m_chart->chartData()); }

private:
    void begin() override;
    void draw() override;

    RangeChooser* m_across;
    RangeChooser* m_up;
    SegmentedButtons* m_colour = new SegmentedButtons("What the colour shows", {"Gain", "Reach"});
    ChartWidget* m_chart;
    SweepAxis m_x;
    SweepAxis m_y;
    PointsSoFar m_points;  ///< Empty while the controls hold no ranges.
};

}  // namespace groundswell
