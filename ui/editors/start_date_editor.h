#pragma once

#include <QCheckBox>

#include "ui/document/document.h"
#include "ui/widgets/date_box.h"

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
    DateBox* m_date = new DateBox("First day");
};

}  // namespace groundswell
