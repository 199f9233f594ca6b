#include "ui/views/explore/tornado_page.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "ui/words/colours.h"

namespace groundswell {
namespace {

constexpr std::array offeredChanges{0.1, usualTornadoChange, 0.5};

QStringList changeNames() {
    QStringList names;
    for (const double change : offeredChanges) names << "±" + formatShare(change);
    return names;
}

QString barLabel(const TornadoBar& bar, const Wording& words) {
    const Unit unit = words.unit(bar.variable.input.quantity);
    const auto end = [&](const Swing& swing) {
        return QString(swing.limited ? "%1 (its limit)" : "%1").arg(unit.text(swing.value));
    };
    return QString("%1: %2 to %3").arg(qText(bar.variable.input.name), end(bar.down), end(bar.up));
}

ChartData tornadoChart(const Tornado& tornado, const Wording& words) {
    const double today = words.reached(tornado.reach);
    ChartData chart{
        .title = words.reachTitle("People that the best plan reaches", "Optimal reach J"),
        .hint = "click a bar to sweep its input",
        .x = words.reachAxis(),
        .markers = {{.x = today, .colour = {ThemeColour::Text}}}};
    chart.x.fromZero = false;
    const auto side = [&](const QString& name, Strategy colour) {
        return Series{.name = name.arg(formatShare(tornado.change)),
                      .colour = strategyColour(colour),
                      .shape = Shape::SidewaysBars,
                      .barWidth = 0.66};
    };
    chart.series = {side("Input %1 lower", Strategy::BangBang),
                    side("Input %1 higher", Strategy::Optimal)};
    chart.extraLegend.append({QString("Today: %1").arg(words.reachedText(tornado.reach)),
                              {},
                              Shape::Line,
                              Qt::DashLine});
    // Where both bars point the same way, the one behind is drawn again if it is the shorter.
    Series covered = chart.series[0];
    covered.listing = Listing::Nowhere;
    // Places count up from the foot, and the widest bar belongs on top.
    for (auto bar = tornado.bars.rbegin(); bar != tornado.bars.rend(); ++bar) {
        const auto place = static_cast<double>(chart.y.categories.size());
        chart.y.categories << barLabel(*bar, words);
        chart.series[0].points.append({words.reached(bar->down.reach), place});
        chart.series[1].points.append({words.reached(bar->up.reach), place});
        for (Series& each : chart.series) each.base.append(today);
        if (std::abs(bar->down.reach - tornado.reach) < std::abs(bar->up.reach - tornado.reach)) {
            covered.points.append(chart.series[0].points.back());
            covered.base.append(today);
        }
    }
    chart.series.push_back(std::move(covered));
    return chart;
}

}  // namespace

TornadoPage::TornadoPage(Workspace& workspace)
    : StudyPage(workspace),
      m_change(new SegmentedButtons("How far each input moves", changeNames())),
      m_chart(new ChartWidget(workspace)) {
    m_change->setCurrent(1);
    QHBoxLayout* controls = rowLayout();
    controls->addWidget(plainLabel("Move each input by", LabelStyle::Muted));
    controls->addWidget(m_change);
    controls->addStretch();
    layOut(controls, m_chart);

    connect(m_change, &SegmentedButtons::chosen, this, &TornadoPage::restart);
    connect(m_chart, &ChartWidget::clicked, this, [this](QPointF place) {
        if (!m_tornado) return;
        const int last = static_cast<int>(m_tornado->bars.size()) - 1;
        emit inputChosen(
            m_tornado->bars[last - std::clamp(qRound(place.y()), 0, last)].variable.key);
    });
}

void TornadoPage::begin() {
    m_tornado.reset();
    run("Ranking the inputs", [this, scenario = today().scenario(), shown = units(),
                               change = offeredChanges.at(m_change->current())](const Job& job) {
        job.deliver([this, tornado = makeTornado(scenario, shown, change, job.stop())] {
            m_tornado = tornado;
        });
    });
}

void TornadoPage::draw() {
    m_chart->setData(m_tornado ? tornadoChart(*m_tornado, words())
                               : ChartData{.message = "No answer yet."});
}

}  // namespace groundswell
