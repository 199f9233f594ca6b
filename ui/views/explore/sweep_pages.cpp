#include "ui/views/explore/sweep_pages.h"

#include <algorithm>
#include <cmath>

#include "ui/editors/value_editor.h"

namespace groundswell {
namespace {

constexpr std::size_t sweepSteps = 41;
constexpr std::size_t mapSteps = 40;
constexpr int sweepChartCount = 4;

/// The axis with one value: a round one near where the user clicked.
SweepAxis clickedOn(SweepAxis axis, double place) {
    const Input& input = axis.variable.input;
    const double low = axis.values.front();
    const double high = axis.values.back();
    double value = roundedAlong({low, high, axis.logarithmic}, place);
    if (input.bounds.whole || input.quantity == Quantity::Days) value = std::round(value);
    axis.values = {std::clamp(value, low, high)};
    return axis;
}

}  // namespace

SweepPage::SweepPage(Workspace& workspace)
    : StudyPage(workspace),
      m_range(new RangeChooser(workspace, "Vary", "budget")),
      m_charts(new ChartGrid(workspace, 2)) {
    m_unchanged->setToolTip(
        "What a wrong guess would cost: the plan that is best today, run at each other value.");
    QHBoxLayout* controls = rowLayout();
    controls->addWidget(m_range, 1);
    m_charts->addControl(m_unchanged);
    m_charts->shareCursor();
    layOut(controls, m_charts);

    connect(m_range, &RangeChooser::changed, this, &SweepPage::restart);
    connect(m_unchanged, &QCheckBox::toggled, this, &SweepPage::restart);
    for (int i = 0; i < sweepChartCount; ++i) {
        connect(m_charts->add(), &ChartWidget::clicked, this, [this](QPointF place) {
            if (m_points.empty()) return;
            const double value = clickedOn(m_axis, place.x()).values.front();
            adopt(qText(m_axis.variable.input.name),
                  [&](const Scenario& now) { return m_axis.variable.applied(now, value); });
        });
    }
}

void SweepPage::choose(const std::string& key, std::optional<Span> span) {
    m_range->choose(key, span, workspace().appearance.units());
    invalidate();
}

void SweepPage::begin() {
    m_points.clear();
    m_axis = m_range->axisFor(today().scenario(), units(), sweepSteps);
    m_points.resize(m_axis.values.size());
    run("Sweeping", [scenario = today().scenario(), axis = m_axis, points = &m_points,
                     unchanged = m_unchanged->isChecked()](const Job& job) {
        StudyOptions options = reportingTo(job, axis.values.size(), points);
        options.unchangedPlan = unchanged;
        sweep(scenario, axis, options);
    });
}

void SweepPage::draw() {
    std::vector<ChartData> charts(sweepChartCount);
    if (!m_points.empty()) charts = SweepCharts(today(), units(), m_axis, m_points).all();
    for (std::size_t i = 0; i < charts.size(); ++i) {
        m_charts->at(i).setHidden(!m_points.empty() && charts[i].title.isEmpty());
        m_charts->at(i).setData(std::move(charts[i]));
    }
    showProblem(pointProblems(m_points));
}

MapPage::MapPage(Workspace& workspace)
    : StudyPage(workspace),
      m_across(new RangeChooser(workspace, "Across", "budget")),
      m_up(new RangeChooser(workspace, "Up", "spreading_rate")),
      m_chart(new ChartWidget(workspace)) {
    QVBoxLayout* ranges = columnLayout(nullptr, 4);
    QVBoxLayout* colour = columnLayout(nullptr, 4);
    colour->addWidget(plainLabel("Colour by", LabelStyle::Muted));
    colour->addWidget(m_colour);
    QHBoxLayout* controls = rowLayout();
    controls->addLayout(ranges, 1);
    controls->addLayout(colour);
    for (RangeChooser* range : {m_across, m_up}) {
        ranges->addWidget(range);
        connect(range, &RangeChooser::changed, this, &MapPage::restart);
    }
    layOut(controls, m_chart);

    connect(m_colour, &SegmentedButtons::chosen, this, [this] {
        if (!m_points.empty()) draw();
    });
    connect(m_chart, &ChartWidget::clicked, this, [this](QPointF place) {
        if (m_points.empty()) return;
        adopt(QString("%1 and %2")
                  .arg(qText(m_x.variable.input.name), qText(m_y.variable.input.name)),
              [&](const Scenario& now) {
                  return mapScenario(now, clickedOn(m_x, place.x()), clickedOn(m_y, place.y()), 0);
              });
    });
}

void MapPage::begin() {
    m_points.clear();
    m_x = m_across->axisFor(today().scenario(), units(), mapSteps);
    m_y = m_up->axisFor(today().scenario(), units(), mapSteps);
    checkMapAxes(m_x, m_y);
    m_points.resize(m_x.values.size() * m_y.values.size());
    run("Mapping",
        [scenario = today().scenario(), x = m_x, y = m_y, points = &m_points](const Job& job) {
            sweepMap(scenario, x, y, reportingTo(job, x.values.size() * y.values.size(), points));
        });
}

void MapPage::draw() {
    m_chart->setData(m_points.empty() ? ChartData()
                                      : mapChart(today(), units(), m_x, m_y, m_points,
                                                 m_colour->current() == 0));
    showProblem(pointProblems(m_points));
}

}  // namespace groundswell
