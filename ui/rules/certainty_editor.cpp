#include "ui/rules/certainty_editor.h"

#include "ui/words/range_text.h"

namespace groundswell {
namespace {

/// The menu has "Not stated", then the levels, and then what a file says if it is none of them.
constexpr int firstLevel = 1;
constexpr int otherLevel = firstLevel + static_cast<int>(certaintyLevels.size());

}  // namespace

CertaintyEditor::CertaintyEditor(Workspace& workspace) : m_workspace(workspace) {
    setToolTip(
        "How far off your catchiness and the effect of your ads may be. It sets the range beside "
        "the headline.");
    m_level->addItem(certaintyName({}));
    for (const CertaintyLevel& level : certaintyLevels) m_level->addItem(level.name);
    m_meaning->setWordWrap(true);
    m_meaning->setFont(paintFont(12));
    QVBoxLayout* column = columnLayout(this, 4);
    column->addWidget(m_level);
    column->addWidget(m_meaning);
    connect(m_level, &QComboBox::activated, this, &CertaintyEditor::choose);
    connect(&workspace.document, &Document::changed, this, &CertaintyEditor::refresh);
    connect(&workspace.appearance, &Appearance::changed, this, &CertaintyEditor::refresh);
    refresh();
}

void CertaintyEditor::refresh() {
    const Scenario& scenario = m_workspace.document.scenario();
    const std::optional<std::size_t> level = certaintyLevelOf(scenario.uncertainty);
    m_level->removeItem(otherLevel);
    if (level) {
        m_level->setCurrentIndex(firstLevel + static_cast<int>(*level));
    } else if (scenario.uncertainty) {
        m_level->addItem(certaintyName(scenario.uncertainty));
        m_level->setCurrentIndex(otherLevel);
    } else {
        m_level->setCurrentIndex(0);
    }
    m_meaning->setText(certaintyMeaning(scenario, m_workspace.appearance.units()));
    m_level->setAccessibleDescription(m_meaning->text());
}

void CertaintyEditor::choose(int index) {
    if (index == otherLevel) return;
    m_workspace.document.edit("How sure you are", [index](Project& project) {
        std::optional<Uncertainty>& stated = project.scenario.uncertainty;
        if (index < firstLevel) return stated.reset();
        const CertaintyLevel& level = certaintyLevels.at(index - firstLevel);
        Uncertainty chosen = stated.value_or(Uncertainty{});
        chosen.spreadingRate = level.spreadingRate;
        chosen.direct = level.direct;
        stated = chosen;
    });
}

}  // namespace groundswell
