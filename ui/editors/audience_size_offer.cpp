#include "ui/editors/audience_size_offer.h"

#include "core/scenario/parameters.h"
#include "core/scenario/rules_of_thumb.h"
#include "ui/numbers/numbers.h"
#include "ui/widgets/controls.h"

namespace groundswell {

AudienceSizeOffer::AudienceSizeOffer() : m_mismatch(plainLabel({}, LabelStyle::Note)) {
    m_resize->setChecked(true);
    QVBoxLayout* column = columnLayout(this, 4);
    for (QWidget* part : std::array<QWidget*, 3>{m_resize, m_mismatch, m_rebudget}) {
        column->addWidget(part);
    }
    connect(m_resize, &QCheckBox::toggled, this, &AudienceSizeOffer::refresh);
    refresh();
}

void AudienceSizeOffer::offer(const Scenario& scenario, double people, bool isContactList) {
    m_isContactList = isContactList;
    if (isContactList) m_resize->setChecked(true);
    const bool possible = parameter("planner.people").planner.bounds.contains(people);
    m_people = possible ? std::optional(people) : std::nullopt;
    m_suitedBudget = possible ? budgetToSuit(scenario, people) : std::nullopt;
    m_resize->setText(QString("Plan for these %1 people").arg(formatNumber(people)));
    if (m_suitedBudget) {
        const Unit money{Notation::Money, qText(scenario.display.currency)};
        const double budget = scenario.display.money(scenario.budget);
        m_mismatch->setText(QString("Your budget of %1 would be %2 a person here, where it was %3.")
                                .arg(money.text(budget), money.text(budget / people),
                                     money.text(budget / scenario.display.population)));
        m_rebudget->setText(QString("Change the budget to %1").arg(money.text(*m_suitedBudget)));
    }
    refresh();
}

void AudienceSizeOffer::refresh() {
    m_resize->setVisible(m_people && !m_isContactList);
    const bool mismatched = m_suitedBudget && m_resize->isChecked();
    m_mismatch->setVisible(mismatched);
    m_rebudget->setVisible(mismatched);
}

void AudienceSizeOffer::apply(Scenario& scenario) const {
    if (!m_people || !m_resize->isChecked()) return;
    parameter("planner.people").planner.set(scenario, *m_people);
    if (m_suitedBudget && m_rebudget->isChecked()) {
        parameter("planner.budget").planner.set(scenario, *m_suitedBudget);
    }
}

}  // namespace groundswell
