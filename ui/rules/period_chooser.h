#pragma once

#include <QDoubleSpinBox>

#include "ui/widgets/controls.h"
#include "ui/words/wording.h"

namespace groundswell {

/// When a rule holds: always, in one week, or between two days, dates or model times.
class PeriodChooser : public QWidget {
    Q_OBJECT

public:
    /// It edits `rule`'s period. Both arguments must outlive it.
    PeriodChooser(Rule& rule, const Scenario& scenario, Units units);

signals:
    void changed();

private:
    enum class End { First, Last };

    int weekCount() const;
    int shownChoice() const;
    void choose(int index);
    QWidget* makeBox(End end);
    void showEnds();
    void setEnd(End end, double time);

    Rule& m_rule;
    const Scenario& m_scenario;
    Units m_units;
    QComboBox* m_choice = makeComboBox("When");
    QWidget* m_ends = new QWidget;
    std::vector<std::function<void()>> m_boxRefreshers;
};

}  // namespace groundswell
