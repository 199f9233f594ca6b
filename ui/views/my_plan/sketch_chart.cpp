#include "ui/views/my_plan/sketch_chart.h"

#include <QMouseEvent>
#include <algorithm>
#include <cmath>
#include <utility>

#include "core/scenario/lever_prices.h"
#include "core/studies/my_plan.h"
#include "ui/answer/outlay.h"
#include "ui/answer/plan_charts.h"

namespace groundswell {
namespace {

/// Full strength, unless ads at that would cost so much that the budget could not be drawn.
double drawingTop(const Campaign& campaign, const Plan& plan, const Wording& words, Lever lever,
                  bool ofTotal) {
    double full = 0;
    double drawn = 0;
    for (std::size_t m = 0; m < plan.groups; ++m) {
        const auto shown = [&](double strength) {
            return shownOutlay(campaign, words, lever, m, strength, campaign.today());
        };
        const std::vector<double> curve = plan.curve(lever, m);
        const auto join = [ofTotal](double all, double own) {
            return ofTotal ? all + own : std::max(all, own);
        };
        full = join(full, shown(campaign.levers[lever].max[m]));
        drawn = join(drawn, shown(*std::max_element(curve.begin(), curve.end())));
    }
    const double budget = campaign.scenario.budget;
    if (words.isPaper() || lever.isReward() || !plan.isStepped() || budget == 0) return full;
    constexpr double timesTheSteadyRate = 2;
    constexpr double headroom = 1.25;
    const double steady = words.spendRate(budget / plan.duration);
    return std::min(full, std::max(headroom * drawn, timesTheSteadyRate * steady));
}

}  // namespace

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
    const Campaign& campaign = *result->campaign;
    m_group = campaign.scenario.levers[m_lever].targeted ? group : std::nullopt;
    const Units units = m_workspace.appearance.units();
    const Wording words(units, campaign.scenario);
    const Plan plan = planOf(m_workspace.document.project().myPlan, campaign);
    ChartData chart = controlChart(campaign, plan, units, m_lever, drawsTotal());
    chart.hint = "draw with the mouse";
    chart.y.high =
        m_pen ? chartData().y.high : drawingTop(campaign, plan, words, m_lever, drawsTotal());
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
    m_drawn = planOf(m_workspace.document.project().myPlan, *m_result->campaign);
    m_pen = point;
    // A stroke that starts near an end is meant to start there, and not to leave a spike.
    const double across = frame().x.share(point.x());
    if (!m_drawn.isStepped() && (across < 0.05 || across > 0.95)) {
        m_pen->setX(frame().x.valueAt(std::round(across)));
    }
    strokeTo(point);
}

double SketchChart::strengthAt(std::size_t group, double height) const {
    const Campaign& campaign = *m_result->campaign;
    const Scenario& scenario = campaign.scenario;
    const Wording words(m_workspace.appearance.units(), scenario);
    const double limit = campaign.levers[m_lever].max[group];
    const double full = shownOutlay(campaign, words, m_lever, group, limit, campaign.today());
    if (full == 0) return height > 0 ? limit : 0;
    const double notch = scenario.reward().roundTo * scenario.display.moneyPerUnit;
    const bool snaps = !words.isPaper() && m_lever.isReward() && notch > 0;
    height =
        snaps ? notch * std::round(height / notch) : roundedTo(height, m_drawn.isStepped() ? 2 : 3);
    height = std::clamp(height, 0.0, full);
    if (words.isPaper()) return height;
    double strength = 0;
    setOutlay(scenario, m_lever, group, height / full * outlayAt(scenario, m_lever, group, limit),
              strength);
    return strength;
}

bool SketchChart::drawsTotal() const {
    return m_lever.isChannel() && !m_group && m_workspace.appearance.units() == Units::Planner;
}

void SketchChart::drawPoint(std::size_t point, double height) {
    if (!drawsTotal()) {
        for (std::size_t m = 0; m < m_drawn.groups; ++m) {
            if (m == m_group.value_or(m)) m_drawn.at(m_lever, m, point) = strengthAt(m, height);
        }
        return;
    }
    // Every group runs at the same share of its limit.
    const Campaign& campaign = *m_result->campaign;
    const LeverTerms& ads = campaign.levers[m_lever];
    const double time = m_drawn.time(point);
    const double money =
        m_workspace.wording().spendRate(priceFactor(campaign.scenario, m_lever, time, time));
    PriceCurve all{.exponent = ads.outlay.front().exponent};
    for (std::size_t m = 0; m < m_drawn.groups; ++m) {
        const double unit = money * campaign.audience.groups[m].share;
        all.linear += unit * ads.outlay[m].linear * ads.max[m];
        all.weight += unit * ads.outlay[m].weight * std::pow(ads.max[m], all.exponent);
    }
    height = std::max(roundedTo(height, m_drawn.isStepped() ? 2 : 3), 0.0);
    const double share = all.isFree() ? std::ceil(height) : all.strengthAt(height);
    for (std::size_t m = 0; m < m_drawn.groups; ++m) {
        m_drawn.at(m_lever, m, point) = std::min(share, 1.0) * ads.max[m];
    }
}

void SketchChart::strokeTo(QPointF point) {
    const Campaign& campaign = *m_result->campaign;
    if (m_drawn.groups != campaign.groupCount() || m_drawn.channels != campaign.channelCount()) {
        return;
    }
    const auto indexAt = [&](QPointF each) {
        const double across = std::clamp(frame().x.share(each.x()), 0.0, 1.0);
        const std::vector<double>& starts = m_drawn.starts;
        if (starts.empty()) return qRound(across * static_cast<double>(m_drawn.intervals()));
        const auto next = std::upper_bound(starts.begin(), starts.end(), across * m_drawn.duration);
        return static_cast<int>(next - starts.begin()) - 1;
    };
    const int from = indexAt(*m_pen);
    const int to = indexAt(point);
    for (int i = std::min(from, to); i <= std::max(from, to); ++i) {
        const double y = from == to
                             ? point.y()
                             : std::lerp(m_pen->y(), point.y(), 1.0 * (i - from) / (to - from));
        const bool isSteady = campaign.scenario.levers[m_lever].steady;
        for (std::size_t each = 0; each < m_drawn.timePoints; ++each) {
            if (isSteady || std::cmp_equal(each, i)) drawPoint(each, y);
        }
    }
    m_pen = point;
    const MyPlan drawn = myPlanOf(myPlanBounds(campaign, m_drawn).clamped(m_drawn), campaign);
    m_workspace.document.drag(this, "Draw my plan",
                              [drawn](Project& project) { project.myPlan = drawn; });
}

void SketchChart::endStroke() {
    if (std::exchange(m_pen, std::nullopt)) m_workspace.document.endDrag();
}

}  // namespace groundswell
