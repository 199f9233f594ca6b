#include "ui/views/track/changes_panel.h"

#include "ui/words/findings_text.h"

namespace groundswell {

ChangesPanel::ChangesPanel(const Appearance& appearance)
    : m_plans(new TableWidget(appearance, "The first plan and the new one")) {
    setAccessibleName("What changed");
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_causes->setWordWrap(true);
    m_plans->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    auto* contents = new QWidget;
    QVBoxLayout* column = columnLayout(contents, 4);
    column->addWidget(plainLabel("What changed, and why", LabelStyle::Strong));
    column->addWidget(m_causes);
    column->addWidget(m_plans);
    column->addStretch();
    setWidget(contents);
}

void ChangesPanel::showChanges(const CampaignStanding& standing, Units units) {
    const Scenario& scenario = standing.result->scenario();
    setVisible(!scenario.progress->observed.empty());
    const Wording words(units, scenario);
    const QStringList causes =
        standing.changes ? causeSentences(*standing.changes, words) : QStringList("–");
    m_causes->setText(causes.empty() ? "The forecast is as it was." : causes.join('\n'));
    m_plans->setTable(standing.changes ? replanTable(*standing.changes, words) : TextTable{});
    m_plans->setVisible(!m_plans->table().rows.empty());
}

}  // namespace groundswell
