#pragma once

#include <QPushButton>

#include "ui/document/workspace.h"
#include "ui/widgets/controls.h"

namespace groundswell {

class Card;

/// The scenario's rules as sentences, each with how it fares, and a menu that adds one.
class RulesEditor : public QWidget {
    Q_OBJECT

public:
    explicit RulesEditor(Workspace& workspace);

    /// Puts the focus on the first rule that needs the user, or else on the first of all.
    void focusRule();

signals:
    /// Rules cannot hold, or one may no longer mean what it did.
    void problemShown();

private:
    void fillMenu();
    void addRow();
    void remove(std::size_t index);
    void showRules();
    void showOutcomes();

    Workspace& m_workspace;
    std::vector<Card*> m_rows;  ///< One for each rule; the rest are hidden.
    QVBoxLayout* m_rowColumn = columnLayout(nullptr, 5);
    QLabel* m_guide = plainLabel({}, LabelStyle::Muted);
    QLabel* m_problem = plainLabel({}, LabelStyle::Problem);
    QPushButton* m_addSteps = new QPushButton("Change the plan in steps");
    QPushButton* m_add = new QPushButton("Add a rule");
};

}  // namespace groundswell
