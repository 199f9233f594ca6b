#pragma once

#include <QLineEdit>

#include "ui/widgets/controls.h"
#include "ui/words/wording.h"

namespace groundswell {

/// What a rule allows: nothing, at most, at least, exactly, or between two sums.
class SumChooser : public QWidget {
    Q_OBJECT

public:
    /// It edits `rule`'s bounds. Both arguments must outlive it.
    SumChooser(Rule& rule, const Scenario& scenario, Units units);

    /// What is wrong with a sum as it is typed, or empty. The rule has the last good one meanwhile.
    QString problem() const;
    /// Readies the first box for typing. False if the rule has no sum.
    bool focusSum();

signals:
    void changed();

private:
    enum class Kind { Nothing, AtMost, AtLeast, Exactly, Between };
    struct Sum {
        QLineEdit* box = new QLineEdit;
        double spend = 0;  ///< In the model's units.
        QString problem;
    };

    static Kind kindOf(const Rule& rule);
    Kind kind() const { return static_cast<Kind>(m_kind->currentIndex()); }
    void setUp(Sum& sum, const QString& name, double spend);
    void showBoxes();
    void enter();

    Rule& m_rule;
    const Scenario& m_scenario;
    Wording m_words;
    QComboBox* m_kind = makeComboBox("Spend");
    Sum m_first;
    QLabel* m_and = plainLabel("and");
    Sum m_second;
};

}  // namespace groundswell
