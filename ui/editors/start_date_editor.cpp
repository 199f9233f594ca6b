#include "ui/editors/start_date_editor.h"

#include "ui/widgets/controls.h"

namespace groundswell {

StartDateEditor::StartDateEditor(Document& document) : m_document(document) {
    setToolTip(
        "With a start date, the calendar and the advice give dates in place of day numbers.");
    const QDate today = QDate::currentDate();
    const QDate nextMonday = today.addDays(Qt::Sunday + 1 - today.dayOfWeek());
    m_date->setDate(nextMonday);
    m_date->setAccessibleName("First day");
    m_date->setDisplayFormat("d MMM yyyy");
    m_date->setCalendarPopup(true);
    m_date->setMinimumWidth(132);  // the size hint leaves out the arrow that the style sheet adds
    m_date->setKeyboardTracking(false);
    QHBoxLayout* row = rowLayout(this);
    row->addWidget(m_dated, 1);
    row->addWidget(m_date);
    connect(m_dated, &QCheckBox::clicked, this, &StartDateEditor::enter);
    connect(m_date, &QDateEdit::dateChanged, this, &StartDateEditor::enter);
    connect(&document, &Document::changed, this, &StartDateEditor::refresh);
    refresh();
}

void StartDateEditor::refresh() {
    const auto& start = m_document.scenario().display.startDate;
    m_dated->setChecked(start.has_value());
    m_date->setEnabled(start.has_value());
    if (!start) return;
    const QSignalBlocker quiet(m_date);
    m_date->setDate(QDate(static_cast<int>(start->year()),
                          static_cast<int>(static_cast<unsigned>(start->month())),
                          static_cast<int>(static_cast<unsigned>(start->day()))));
}

void StartDateEditor::enter() {
    std::optional<std::chrono::year_month_day> start;
    const QDate date = m_date->date();
    if (m_dated->isChecked()) start = std::chrono::year(date.year()) / date.month() / date.day();
    m_document.edit("Start date",
                    [&](Project& project) { project.scenario.display.startDate = start; });
}

}  // namespace groundswell
