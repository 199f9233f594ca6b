#pragma once

#include <QLineEdit>

#include "ui/document/planner.h"
#include "ui/document/window_appearance.h"
#include "ui/views/track/log_edit.h"
#include "ui/widgets/controls.h"

namespace groundswell {

/// "By the end of [Week 2] [9,000] people had heard. [Record]"
class CountForm : public QWidget {
    Q_OBJECT

public:
    explicit CountForm(const WindowAppearance& appearance);

    /// Offers the steps that are still to come. A choice stands for as long as they are the same.
    void follow(const SharedResult& result);
    /// Throws InputError for what cannot be read.
    LogEdit edit() const;
    void clearCount() { m_count->setText({}); }

signals:
    void submitted();

private:
    double chosenTime() const;

    const WindowAppearance& m_appearance;
    SharedResult m_result;
    QStringList m_stepNames;
    QComboBox* m_when = makeComboBox("When the count was taken");
    QLineEdit* m_count = new QLineEdit;
    QLabel* m_ending = plainLabel();
};

}  // namespace groundswell
