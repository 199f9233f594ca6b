#include "ui/views/my_plan/sketch_chart.h"

#include <QMouseEvent>
#include <algorithm>
#include <cmath>

#include "core/scenario/lever_prices.h"
#include "core/studies/my_plan.h"
#include "ui/answer/outlay.h"
#include "ui/answer/plan_charts.h"

namespace groundswell {

SketchChart::SketchChart(Workspace& workspace, Lever lever)
    : ChartWidget(workspace), m_workspace(workspace), m_lever(lever) {
    setCursor(Qt::CrossCursor);
    connect(this, &ChartWidget::clicked, this, [this](QPointF point) {
        beginStroke(point);
        endStroke();
    });
}

void SketchChart::display(const SharedResult& result, std::optional<std::size_t> group,
                          const Plan* rival) {
    m_result = result;
    m_group = group;
    const Campaign& campaign = *result->campaign;
    const Units units = m_workspace.appearance.units();
    const Wording words(units, campaign.scenario);
    ChartData chart = controlChart(
        campaign, planOf(m_workspace.document.project().myPlan, campaign), units, m_lever);
    chart.hint = "draw with the mouse";
    for (std::size_t m = 0; m < campaign.groupCount(); ++m) {
        const double full = shownOutlay(campaign, words, m_lever, m, campaign.lever(m_lever).max[m],
                                        campaign.today());
        chart.y.high = std::max(chart.y.high.value_or(0), full);
    }
    if (rival) {
        addDashedPlan(chart, campaign, *rival, units, m_lever,
                      {"Optimiser", {ThemeColour::Ordered}});
    }
    setData(std::move(chart));
}

void SketchChart::mousePressEvent(QMouseEvent* event) {
    const QPointF pixel = unzoomed(event->position());
    if (event->button() == Qt::LeftButton && !frame().plot.isEmpty() &&
        frame().plot.adjusted(-12, -8, 12, 8).contains(pixel)) {
        beginStroke(frame().toData(pixel));
    }
}

void SketchChart::mouseMoveEvent(QMouseEvent* event) {
    if (!m_pen) return ChartWidget::mouseMoveEvent(event);
    setPointer({});
    strokeTo(frame().toData(unzoomed(event->position())));
}

void SketchChart::mouseReleaseEvent(QMouseEvent* /*event*/) {
    endStroke();
}

void SketchChart::beginStroke(QPointF point) {
    m_drawn = fittedSketch(m_workspace.document.project().myPlan, *m_result->campaign);
    m_pen = point;
    // A stroke that starts near an end is meant to start there, and not to leave a spike.
    const double across = frame().x.share(point.x());
    if (across < 0.05 || across > 0.95) m_pen->setX(frame().x.valueAt(std::round(across)));
    strokeTo(point);
}

void SketchChart::strokeTo(QPointF point) {
    const std::vector<double>& limits = m_result->campaign->lever(m_lever).max;
    const Campaign& campaign = *m_result->campaign;
    const Wording words(m_workspace.appearance.units(), campaign.scenario);
    const auto strengthAt = [&](std::size_t m, double y) {
        const double full = shownOutlay(campaign, words, m_lever, m, limits[m], campaign.today());
        if (words.isPaper() || full == 0) return y;
        double strength = 0;
        setOutlay(campaign.scenario, m_lever, m,
                  y / full * outlayAt(campaign.scenario, m_lever, m, limits[m]), strength);
        return strength;
    };
    Sketch::Curves& curves = m_drawn.lever(m_lever);
    const auto indexAt = [&](QPointF each) {
        return qRound(frame().x.share(each.x()) * (std::ssize(curves[0]) - 1));
    };
    const int from = indexAt(*m_pen);
    const int to = indexAt(point);
    for (int i = std::min(from, to); i <= std::max(from, to); ++i) {
        const double y = from == to
                             ? point.y()
                             : std::lerp(m_pen->y(), point.y(), 1.0 * (i - from) / (to - from));
        for (std::size_t m = 0; m < std::min(curves.size(), limits.size()); ++m) {
            if (m != m_group.value_or(m) || limits[m] == 0) continue;
            curves[m][i] = roundedTo(std::min(strengthAt(m, y) / limits[m], 1.0), 3);
        }
    }
    m_pen = point;
    m_workspace.document.drag(this, "Draw my plan",
                              [drawn = m_drawn](Project& project) { project.myPlan = drawn; });
}

void SketchChart::endStroke() {
    if (std::exchange(m_pen, std::nullopt)) m_workspace.document.endDrag();
}

}  // namespace groundswell
