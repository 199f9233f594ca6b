#pragma once

#include "ui/charts/chart_widget.h"
#include "ui/document/workspace.h"

namespace groundswell {

/// One lever of the project's own plan. A stroke of the mouse redraws it as one undo step,
/// and the space bar sets the point under the cursor.
class SketchChart : public ChartWidget {
public:
    SketchChart(Workspace& workspace, Lever lever);

    /// It takes effect with the next `display`.
    void setLever(Lever lever) { m_lever = lever; }

    /// Strokes apply to `group`, or without one to all. `rival` is drawn dashed, if it is given.
    void display(const SharedResult& result, std::optional<std::size_t> group, const Plan* rival);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    void beginStroke(QPointF point);
    void strokeTo(QPointF point);
    void endStroke();
    /// The strength of a group that has this height on the chart, in round money for a planner.
    double strengthAt(std::size_t group, double height) const;

    /// Whether the pen sets the ad money of all groups together.
    bool drawsTotal() const;
    void drawPoint(std::size_t point, double height);

    Workspace& m_workspace;
    Lever m_lever;
    SharedResult m_result;
    std::optional<std::size_t> m_group;
    std::optional<QPointF> m_pen;  ///< Where the stroke in progress has got to.
    Plan m_drawn;
};

}  // namespace groundswell
