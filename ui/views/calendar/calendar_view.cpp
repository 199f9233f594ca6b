#include "ui/views/calendar/calendar_view.h"

#include <QPushButton>

#include "core/files/calendar_files.h"
#include "ui/answer/summary.h"
#include "ui/document/export_dialogs.h"

namespace groundswell {

CalendarView::CalendarView(Workspace& workspace)
    : View(workspace),
      m_table(new TableWidget(workspace.appearance, "Calendar")),
      m_chart(new ChartWidget(workspace, {.withSharedLegend = false})),
      m_myPlan(new MyPlanPage(workspace)),
      m_runner(workspace.activity) {
    m_period->setCurrent(static_cast<int>(Period::Week));
    for (SegmentedButtons* choice : {m_pages, m_period, m_measure}) {
        connect(choice, &SegmentedButtons::chosen, this, [this] { refreshIfActive(); });
    }
    auto* csv = new QPushButton("Save as CSV…");
    auto* report = new QPushButton("Report as PDF…");
    connect(csv, &QPushButton::clicked, this,
            [this, &workspace] { askToSaveTable(this, workspace, table(), "Calendar"); });
    connect(report, &QPushButton::clicked, this,
            [&workspace] { emit workspace.reportRequested(); });

    QHBoxLayout* controls = rowLayout(m_controls);
    controls->addWidget(m_period);
    controls->addWidget(m_measure);
    controls->addStretch();
    controls->addWidget(csv);
    controls->addWidget(report);
    QHBoxLayout* top = rowLayout(nullptr, 20);
    top->addWidget(m_pages);
    top->addWidget(m_controls, 1);
    top->addWidget(m_myPlan->controls(), 1);

    QHBoxLayout* body = rowLayout();
    body->addWidget(m_table, 2);
    body->addWidget(m_chart, 1);
    QVBoxLayout* page = columnLayout(m_page);
    page->addLayout(body, 1);
    page->addWidget(m_note);

    QVBoxLayout* column = columnLayout(this);
    column->addLayout(top);
    column->addWidget(m_page, 1);
    column->addWidget(m_myPlan, 1);
}

void CalendarView::refresh(const SharedResult& result) {
    m_controls->setVisible(!showsMyPlan());
    m_page->setVisible(!showsMyPlan());
    m_myPlan->controls()->setVisible(showsMyPlan());
    m_myPlan->setVisible(showsMyPlan());
    m_myPlan->follow(showsMyPlan() ? result : nullptr);
    if (showsMyPlan()) return m_runner.stop();
    m_runner.start(
        "Making the calendar",
        [this, result, period = static_cast<Period>(m_period->current())](const Job& job) {
            job.deliver(
                [this, result,
                 calendar = makeCalendar(*result->campaign, result->plan(), period, job.stop())] {
                    m_result = result;
                    m_calendar = calendar;
                    showCalendar();
                });
        });
}

void CalendarView::suspend() {
    m_runner.stop();
    m_myPlan->follow(nullptr);
}

void CalendarView::showCalendar() {
    const Units units = workspace().appearance.units();
    m_table->setTable(calendarText(m_calendar, *m_result->campaign, units, measure()));
    m_chart->setData(calendarChart(m_calendar, *m_result->campaign, units, measure()));
    showText(*m_note, everyReferralNote(*m_result, {units, m_result->scenario()}));
    fitChart();
}

void CalendarView::resizeEvent(QResizeEvent* /*event*/) {
    fitChart();
}

/// The table comes first: the chart is shown only in the room that it leaves.
void CalendarView::fitChart() {
    m_chart->setVisible(m_table->neededWidth() <= (width() - 8) * 2 / 3);
}

Picture CalendarView::picture() const {
    if (showsMyPlan()) return framed("My plan", m_myPlan->paint());
    if (!m_result) return framed("Calendar", [](const Canvas&, const QRectF&) {});
    const TextTable table =
        calendarText(withFewerPeriods(m_calendar, measure() == CalendarMeasure::Money ? 13 : 9),
                     *m_result->campaign, workspace().appearance.units(), measure());
    const PaintFunction body = [table, chart = m_chart->chartData()](const Canvas& canvas,
                                                                     const QRectF& box) {
        const double width = std::max(table.naturalSize().width(), 0.6 * box.width());
        const bool withChart = width < box.width() - 260;
        table.paint(canvas, withChart ? QRectF(box.topLeft(), QSizeF(width, box.height())) : box);
        if (withChart) Chart(chart).paint(canvas, box.adjusted(width + 20, 0, 0, 0));
    };
    return framed("Calendar", overNote(body, m_note->text()));
}

Table CalendarView::table() const {
    if (showsMyPlan()) return m_myPlan->table();
    if (!m_result) return {};
    return calendarTable(m_calendar, *m_result->campaign, workspace().appearance.units());
}

}  // namespace groundswell
