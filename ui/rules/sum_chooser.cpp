#include "ui/rules/sum_chooser.h"

#include <algorithm>
#include <array>
#include <limits>

namespace groundswell {

SumChooser::SumChooser(Rule& rule, const Scenario& scenario, Units units)
    : m_rule(rule), m_scenario(scenario), m_words(units, scenario) {
    m_kind->addItems({"Nothing", "At most", "At least", "Exactly", "Between"});
    m_kind->setCurrentIndex(static_cast<int>(kindOf(rule)));
    setFocusProxy(m_kind);
    // Sums that the rule does not use yet are only something to start from.
    const double first =
        kind() == Kind::Nothing ? scenario.budget / 4 : rule.min.value_or(rule.max.value_or(0));
    setUp(m_first, "Sum", first);
    setUp(m_second, "Upper sum",
          kind() == Kind::Between ? rule.max.value_or(0) : std::max(first, scenario.budget));

    QHBoxLayout* row = rowLayout(this);
    for (QWidget* part : std::array<QWidget*, 4>{m_kind, m_first.box, m_and, m_second.box}) {
        row->addWidget(part, part == m_and ? 0 : 1);
    }
    showBoxes();
    connect(m_kind, &QComboBox::currentIndexChanged, this, &SumChooser::enter);
}

SumChooser::Kind SumChooser::kindOf(const Rule& rule) {
    if (rule.isBlackout() && rule.min.value_or(0) == 0) return Kind::Nothing;
    if (!rule.min) return Kind::AtMost;
    if (!rule.max) return Kind::AtLeast;
    return rule.min == rule.max ? Kind::Exactly : Kind::Between;
}

void SumChooser::setUp(Sum& sum, const QString& name, double spend) {
    sum.spend = spend;
    sum.box->setAccessibleName(name);
    sum.box->setAlignment(Qt::AlignRight);
    sum.box->setText(m_words.spendUnit().text(m_words.spend(spend), 6));
    connect(sum.box, &QLineEdit::textEdited, this, [this, &sum](const QString& typed) {
        const Unit unit = m_words.spendUnit();
        const std::optional<double> value = unit.parse(typed);
        sum.problem =
            typed.trimmed().isEmpty()
                ? "Type a sum."
                : typingProblem(typed, value, {0, std::numeric_limits<double>::max()}, unit);
        if (value && sum.problem.isEmpty()) {
            sum.spend = m_words.isPaper() ? *value : m_scenario.display.spend(*value);
        }
        enter();
    });
}

QString SumChooser::problem() const {
    if (kind() == Kind::Nothing) return {};
    return m_first.problem.isEmpty() && kind() == Kind::Between ? m_second.problem
                                                                : m_first.problem;
}

bool SumChooser::focusSum() {
    if (kind() == Kind::Nothing) return false;
    m_first.box->setFocus();
    m_first.box->selectAll();
    return true;
}

void SumChooser::showBoxes() {
    m_first.box->setVisible(kind() != Kind::Nothing);
    m_and->setVisible(kind() == Kind::Between);
    m_second.box->setVisible(kind() == Kind::Between);
}

void SumChooser::enter() {
    m_rule.min = m_rule.max = m_first.spend;
    if (kind() == Kind::Nothing || kind() == Kind::AtMost) m_rule.min.reset();
    if (kind() == Kind::Nothing) m_rule.max = 0;
    if (kind() == Kind::AtLeast) m_rule.max.reset();
    if (kind() == Kind::Between) m_rule.max = m_second.spend;
    showBoxes();
    emit changed();
}

}  // namespace groundswell
