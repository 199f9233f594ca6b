#include "ui/views/track/count_form.h"

#include <QPushButton>

#include "core/files/counts/day_column.h"
#include "ui/views/track/log_table.h"

namespace groundswell {

CountForm::CountForm(const WindowAppearance& appearance) : m_appearance(appearance) {
    m_when->setEditable(true);
    m_when->setInsertPolicy(QComboBox::NoInsert);
    m_when->setCompleter(nullptr);
    m_when->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_when->setToolTip("Choose a step, or type any day or date");
    m_count->setAccessibleName("Count so far");
    m_count->setToolTip("The running total so far, as a number or as a share of the audience");
    m_count->setAlignment(Qt::AlignRight);
    keepWidth(m_count, 76, appearance);
    leaveUndoToDocument(*m_count);
    auto* record = new QPushButton("Record");
    record->setDefault(true);
    connect(record, &QPushButton::clicked, this, &CountForm::submitted);
    connect(m_count, &QLineEdit::returnPressed, this, &CountForm::submitted);
    setFocusProxy(m_count);

    QHBoxLayout* row = rowLayout(this, 6);
    row->addWidget(plainLabel("By the end of"));
    row->addWidget(m_when);
    row->addWidget(m_count);
    row->addWidget(m_ending);
    row->addWidget(record);
    setTabOrder(m_when, m_count);
    setTabOrder(m_count, record);
}

void CountForm::follow(const SharedResult& result) {
    m_result = result;
    const Wording words(m_appearance.units(), result->scenario());
    const Plan& plan = result->plan();
    const double today = result->campaign->today() + sameTime * plan.duration;
    QStringList names;
    QList<double> ends;
    for (std::size_t step = 0; step < plan.intervals(); ++step) {
        if (plan.time(step + 1) <= today) continue;
        names << spanName(plan.time(step), plan.time(step + 1), words);
        ends << plan.time(step + 1);
    }
    if (names != std::exchange(m_stepNames, names)) {
        m_when->clear();
        m_when->addItems(names);
    }
    for (int i = 0; i < m_when->count(); ++i) m_when->setItemData(i, ends[i]);
    m_ending->setText(words.byOutcome(QString("new %1 had come.").arg(words.many()),
                                      words.pick("people had heard.", "were informed.")));
}

double CountForm::chosenTime() const {
    const QString typed = m_when->currentText().trimmed();
    if (const int step = m_when->findText(typed); step >= 0) {
        return m_when->itemData(step).toDouble();
    }
    const Scenario& scenario = m_result->scenario();
    if (m_appearance.units() == Units::Paper) {
        if (const auto time = Unit{}.parse(QString(typed).remove('t').remove('='))) return *time;
        throw InputError("Choose a step, or type a time.");
    }
    // A bare number could be a day or a week, and 8/3 either of two dates.
    const CountsColumn column{.cells = {{.text = typed.toStdString()}}};
    Interview interview({});
    try {
        return scenario.timeOfDay(readDays(column, scenario.display, interview)[0]);
    } catch (const CountsQuestion&) {
        throw InputError(QString("“%1” can be read in two ways. Write it like “day 10”, “week 2” "
                                 "or “8 March”.")
                             .arg(typed)
                             .toStdString());
    }
}

LogEdit CountForm::edit() const {
    const Wording words(m_appearance.units(), m_result->scenario());
    const double time = chosenTime();
    return recordingOf("Record a count", {{time, time, typedCount(m_count->text(), words)}});
}

}  // namespace groundswell
