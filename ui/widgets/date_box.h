#pragma once

#include <QDateEdit>

namespace groundswell {

/// A date such as "1 Mar 2027", to type or to pick from a calendar.
class DateBox : public QDateEdit {
public:
    explicit DateBox(const QString& accessibleName);

    /// Emits no signal, and leaves a date that is being typed alone if it is this one.
    void showDate(QDate date);

protected:
    void keyPressEvent(QKeyEvent* event) override;
};

}  // namespace groundswell
