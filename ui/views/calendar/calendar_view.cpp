#include "ui/views/calendar/calendar_view.h"

#include <QPushButton>

#include "core/files/calendar_files.h"
#include "ui/document/export_dialogs.h"
#include "ui/views/calendar/step_editing.h"
#include "ui/widgets/file_names.h"

namespace groundswell {

CalendarView::CalendarView(Workspace& workspace)
    : View(workspace),
      m_table(new TableWidget(workspace.appearance, "Calendar")),
      m_chart(new ChartWidget(workspace)),
      m_myPlan(new MyPlanPage(workspace)),
      m_runner(workspace.activity) {
    m_period->setCurrent(static_cast<int>(Period::Week));
    connect(m_editor, &SegmentedButtons::chosen, this, [this] { m_editorWasChosen = true; });
    auto* report = new QPushButton("Report as PDF…");
    connect(report, &QPushButton::clicked, this,
            [&workspace] { emit workspace.reportRequested(); });
    connect(m_table, &TableWidget::edited, this, &CalendarView::editCell);
    connect(m_myPlan, &MyPlanPage::scored, this, [this] {
        const auto contest = m_myPlan->contest();
        makeCalendarOf({contest, &contest->mine});
    });

    QHBoxLayout* top = rowLayout();
    for (SegmentedButtons* choice : {m_whose, m_shown, m_editor, m_period}) {
        connect(choice, &SegmentedButtons::chosen, this, [this] { refreshIfActive(); });
        top->addWidget(choice);
    }
    top->addStretch();
    top->addWidget(makeSaveButton());
    top->addWidget(report);

    m_body->addWidget(m_table);
    m_body->addWidget(m_chart, 1);
    QVBoxLayout* column = columnLayout(this);
    column->addLayout(top);
    column->addWidget(m_page, 1);
    column->addWidget(m_myPlan, 1);
    column->addWidget(m_typingProblem);
    column->addWidget(m_note);
    column->addWidget(m_myPlan->footer());
}

QWidget* CalendarView::makeSaveButton() {
    auto* button = new QPushButton("Save as");
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    menu->addAction("A workbook…", this, [this] {
        if (!m_result) return;
        const auto sheets = calendarWorkbook(m_calendar, *m_result->campaign,
                                             workspace().appearance.units(), title().toStdString());
        saveWhereAsked(this, workspace(), title(), "xlsx",
                       [&](const QString& path) { writeWorkbook(nativePath(path), sheets); });
    });
    menu->addAction("A CSV table…", this, [this] {
        if (!m_result) return;
        askToSaveTable(
            this, workspace(),
            calendarTable(m_calendar, *m_result->campaign, workspace().appearance.units()),
            title());
    });
    QAction* plan = menu->addAction("A plan file, to start from later…", this, [this] {
        askToSaveTable(this, workspace(), m_myPlan->table(), title());
    });
    connect(menu, &QMenu::aboutToShow, this, [this, plan] { plan->setVisible(showsMyPlan()); });
    return button;
}

std::optional<CalendarMeasure> CalendarView::measure() const {
    if (showsMyPlan() || m_shown->current() == 0) return {};
    return m_shown->current() == 1 ? CalendarMeasure::Money : CalendarMeasure::People;
}

std::shared_ptr<const Contest> CalendarView::ownPlan() const {
    return showsMyPlan() ? m_myPlan->contest() : nullptr;
}

void CalendarView::refresh(const SharedResult& result) {
    const bool stepped = result->plan().isStepped();
    if (!m_editorWasChosen) m_editor->setCurrent(stepped ? 0 : 1);
    m_shown->setVisible(!showsMyPlan());
    m_editor->setVisible(showsMyPlan());
    m_period->setVisible(!stepped && !showsDrawing());
    m_page->setVisible(!showsDrawing());
    m_myPlan->setVisible(showsDrawing());
    m_myPlan->footer()->setVisible(showsMyPlan());
    m_typingProblem->hide();
    m_runner.stop();
    m_myPlan->follow(showsMyPlan() ? result : nullptr);
    if (!showsMyPlan()) makeCalendarOf(result);
}

void CalendarView::suspend() {
    m_runner.stop();
    m_myPlan->follow(nullptr);
}

void CalendarView::makeCalendarOf(const SharedResult& result) {
    m_runner.start(
        "Making the calendar",
        [this, result, period = static_cast<Period>(m_period->current())](const Job& job) {
            job.deliver([this, result, calendar = makeCalendar(*result, period, job.stop())] {
                m_result = result;
                m_calendar = calendar;
                showCalendar();
            });
        });
}

TextTable CalendarView::tableOf(const Calendar& calendar, StepEditing editing) const {
    const Campaign& campaign = *m_result->campaign;
    const Units units = workspace().appearance.units();
    if (const auto shown = measure()) return calendarText(calendar, campaign, units, *shown);
    return stepTable(calendar, campaign, units, allColumns(campaign), editing);
}

void CalendarView::showCalendar() {
    if (showsDrawing()) return m_note->hide();
    const Wording words(workspace().appearance.units(), m_result->scenario());
    m_table->setTable(tableOf(m_calendar, showsMyPlan() ? StepEditing::On : StepEditing::Off));
    m_chart->setData(calendarChart(m_calendar, *m_result->campaign, words.units(),
                                   measure().value_or(CalendarMeasure::Money)));
    if (showsMyPlan() && !m_calendar.followsSteps) {
        showText(*m_note, "A smooth plan can only be drawn. To type one, give the campaign steps.");
    } else {
        showText(*m_note, measure() ? QString() : meanOffersNote(m_calendar, words));
    }
    layout()->activate();
    fitChart();
}

void CalendarView::editCell(int row, int column, const QString& typed) {
    const Campaign& campaign = *m_result->campaign;
    showText(*m_typingProblem,
             editMyStep(workspace(), campaign, row, allColumns(campaign).at(column - 1), typed));
}

void CalendarView::resizeEvent(QResizeEvent* /*event*/) {
    fitChart();
}

/// The table comes first: the chart is shown only in the room that it leaves, below or beside it.
void CalendarView::fitChart() {
    constexpr int lowestChart = 170;
    const bool below = m_table->sizeHint().height() + lowestChart <= m_page->height();
    m_body->setDirection(below ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    m_body->setStretchFactor(m_table, below ? 0 : 2);
    m_chart->setVisible(below || m_table->neededWidth() <= (width() - m_body->spacing()) * 2 / 3);
}

Picture CalendarView::picture() const {
    const QString note = showsMyPlan() ? m_myPlan->verdict() : QString();
    if (showsDrawing()) return framed(title(), overNote(m_myPlan->paint(), note));
    if (!m_result) return framed(title(), [](const Canvas&, const QRectF&) {});
    // What one picture holds in type of the usual size.
    const std::size_t mostPeriods = !measure() ? 21 : measure() == CalendarMeasure::Money ? 13 : 9;
    const TextTable table = tableOf(withFewerPeriods(m_calendar, mostPeriods), StepEditing::Off);
    const PaintFunction body = [table, chart = m_chart->chartData()](const Canvas& canvas,
                                                                     const QRectF& box) {
        constexpr QSizeF smallestChart(260, 190);
        const QSizeF needed = table.naturalSize();
        if (needed.height() + smallestChart.height() < box.height()) {
            table.paint(canvas, box);
            return Chart(chart).paint(canvas, box.adjusted(0, needed.height() + 14, 0, 0));
        }
        const double width = std::max(needed.width(), 0.6 * box.width());
        const bool withChart = width + smallestChart.width() < box.width();
        table.paint(canvas, withChart ? QRectF(box.topLeft(), QSizeF(width, box.height())) : box);
        if (withChart) Chart(chart).paint(canvas, box.adjusted(width + 20, 0, 0, 0));
    };
    return framed(title(), overNote(body, note));
}

Table CalendarView::table() const {
    if (showsDrawing()) return m_myPlan->table();
    if (!m_result) return {};
    return calendarTable(m_calendar, *m_result->campaign, workspace().appearance.units());
}

}  // namespace groundswell
