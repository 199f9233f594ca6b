#pragma once

#include "ui/charts/chart_widget.h"
#include "ui/tables/table_widget.h"
#include "ui/views/calendar/calendar_text.h"
#include "ui/views/my_plan/my_plan_page.h"

namespace groundswell {

/// What to spend on whom, by day or week; and on its second page, a plan drawn by hand.
class CalendarView : public View {
public:
    explicit CalendarView(Workspace& workspace);

    Picture picture() const override;
    Table table() const override;

protected:
    void refresh(const SharedResult& result) override;
    void suspend() override;
    void resizeEvent(QResizeEvent* event) override;

private:
    bool showsMyPlan() const { return m_pages->current() == 1; }
    CalendarMeasure measure() const { return static_cast<CalendarMeasure>(m_measure->current()); }
    void showCalendar();
    void fitChart();

    SegmentedButtons* m_pages = new SegmentedButtons("Whose plan", {"Calendar", "My plan"});
    SegmentedButtons* m_period = new SegmentedButtons("Period", {"Days", "Weeks"});
    SegmentedButtons* m_measure =
        new SegmentedButtons("What the groups' columns show", {"Money", "People"});
    QWidget* m_controls = new QWidget;
    QWidget* m_page = new QWidget;
    QLabel* m_note = plainLabel({}, LabelStyle::Note);
    TableWidget* m_table;
    ChartWidget* m_chart;
    MyPlanPage* m_myPlan;

    SharedResult m_result;  ///< The one that `m_calendar` is of.
    Calendar m_calendar;
    JobRunner m_runner;
};

}  // namespace groundswell
