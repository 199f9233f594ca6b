#include "ui/widgets/date_box.h"

#include <QKeyEvent>
#include <QLineEdit>

namespace groundswell {

DateBox::DateBox(const QString& accessibleName) {
    setAccessibleName(accessibleName);
    setDisplayFormat("d MMM yyyy");
    setCalendarPopup(true);
    setMinimumWidth(132);  // the size hint leaves out the arrow that the style sheet adds
}

void DateBox::showDate(QDate date) {
    const QSignalBlocker quiet(this);
    if (date != this->date()) setDate(date);
}

void DateBox::keyPressEvent(QKeyEvent* event) {
    // Qt drops the day of a date that is typed over the whole text, and keeps the old one.
    const bool isDigit = !event->text().isEmpty() && event->text().front().isDigit();
    if (isDigit && lineEdit()->selectedText() == lineEdit()->text()) setSelectedSection(DaySection);
    QDateEdit::keyPressEvent(event);
}

}  // namespace groundswell
