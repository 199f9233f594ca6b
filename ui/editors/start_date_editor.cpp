#include "ui/editors/start_date_editor.h"

#include "ui/widgets/controls.h"
#include "ui/words/days.h"

namespace groundswell {

StartDateEditor::StartDateEditor(Document& document) : m_document(document) {
    setToolTip(
        "With a start date, the calendar and the advice give dates in place of day numbers.");
    const QDate today = QDate::currentDate();
    const QDate nextMonday = today.addDays(Qt::Sunday + 1 - today.dayOfWeek());
    m_date->setDate(nextMonday);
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
    if (start) m_date->showDate(firstDate(m_document.scenario().display));
}

void StartDateEditor::enter() {
    std::optional<std::chrono::year_month_day> start;
    const QDate date = m_date->date();
    if (m_dated->isChecked()) start = std::chrono::year(date.year()) / date.month() / date.day();
    m_document.edit("Start date",
                    [&](Project& project) { project.scenario.display.startDate = start; });
}

}  // namespace groundswell
