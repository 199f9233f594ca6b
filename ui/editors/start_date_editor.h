#pragma once

#include <QCheckBox>
#include <QDateEdit>

#include "ui/document/document.h"

namespace groundswell {

/// Whether the campaign has a first day in the calendar, and which.
class StartDateEditor : public QWidget {
public:
    explicit StartDateEditor(Document& document);

private:
    void refresh();
    void enter();

    Document& m_document;
    QCheckBox* m_dated = new QCheckBox("Start date");
    QDateEdit* m_date = new QDateEdit;
};

}  // namespace groundswell
