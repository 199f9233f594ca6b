#pragma once

#include "ui/charts/chart_widget.h"
#include "ui/tables/table_widget.h"
#include "ui/views/calendar/calendar_text.h"
#include "ui/views/calendar/step_table.h"
#include "ui/views/my_plan/my_plan_page.h"

namespace groundswell {

/// What to spend on whom and what to offer, step by step: of the optimised plan, or of the user's
/// own, which is typed into the same table or drawn.
class CalendarView : public View {
public:
    explicit CalendarView(Workspace& workspace);

    Picture picture() const override;
    Table table() const override;
    std::shared_ptr<const Contest> ownPlan() const override;

protected:
    void refresh(const SharedResult& result) override;
    void suspend() override;
    void resizeEvent(QResizeEvent* event) override;

private:
    bool showsMyPlan() const { return m_whose->current() == 1; }
    bool showsDrawing() const { return showsMyPlan() && m_editor->current() == 1; }
    /// Empty for the table of what to do.
    std::optional<CalendarMeasure> measure() const;
    TextTable tableOf(const Calendar& calendar, StepEditing editing) const;
    QString title() const { return showsMyPlan() ? "My plan" : "Calendar"; }

    QWidget* makeSaveButton();
    void makeCalendarOf(const SharedResult& result);
    void showCalendar();
    void editCell(int row, int column, const QString& typed);
    void fitChart();

    SegmentedButtons* m_whose = new SegmentedButtons("Whose plan", {"Optimised", "My plan"});
    SegmentedButtons* m_shown =
        new SegmentedButtons("What the table shows", {"To do", "Money", "People"});
    SegmentedButtons* m_editor = new SegmentedButtons("How to edit my plan", {"Type", "Draw"});
    SegmentedButtons* m_period = new SegmentedButtons("Period", {"Days", "Weeks"});
    QWidget* m_page = new QWidget;
    QBoxLayout* m_body = columnLayout(m_page);
    QLabel* m_note = plainLabel({}, LabelStyle::Note);
    QLabel* m_typingProblem = plainLabel({}, LabelStyle::Problem);
    TableWidget* m_table;
    ChartWidget* m_chart;
    MyPlanPage* m_myPlan;

    bool m_editorWasChosen = false;  ///< Until then it is the one that suits the plan.
    SharedResult m_result;           ///< The one that `m_calendar` is of.
    Calendar m_calendar;
    JobRunner m_runner;
};

}  // namespace groundswell
