#pragma once

#include <QLineEdit>

#include "core/studies/goal.h"
#include "ui/views/explore/budget_page.h"

namespace groundswell {

/// Finds the least budget for a target, and shows it on the curve of reach against budget.
class GoalPage : public BudgetPage {
public:
    explicit GoalPage(Workspace& workspace);

private:
    void begin() override;
    void draw() override;
    double highestTarget() const;
    void aimAt(double share);
    void acceptTyping();

    std::optional<double> m_target;  ///< A share of the audience. Empty until there is a plan.
    std::optional<Goal> m_goal;

    QLineEdit* m_box = new QLineEdit;
    QLabel* m_ofAll = plainLabel({}, LabelStyle::Muted);
    QSlider* m_slider = makeSlider();
};

}  // namespace groundswell
