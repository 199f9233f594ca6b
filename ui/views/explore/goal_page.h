#pragma once

#include <QLineEdit>

#include "core/studies/goal.h"
#include "ui/charts/chart_grid.h"
#include "ui/views/explore/study_page.h"
#include "ui/views/explore/sweep_charts.h"

namespace groundswell {

/// Finds the least budget for a target, and shows it on the curve of reach against budget.
class GoalPage : public StudyPage {
public:
    explicit GoalPage(Workspace& workspace);

    PaintFunction paint() const override;
    Table table() const override { return chartTable(m_chart->chartData()); }

private:
    void begin() override;
    void draw() override;
    void aimAt(double share);
    void acceptTyping();

    std::optional<double> m_target;  ///< A share of the audience. Empty until there is a plan.
    std::optional<Goal> m_goal;
    std::vector<double> m_budgets;
    PointsSoFar m_points;

    QLineEdit* m_box = new QLineEdit;
    QLabel* m_ofAll = plainLabel({}, LabelStyle::Muted);
    QSlider* m_slider = makeSlider();
    QPushButton* m_use = new QPushButton("Use this budget");
    QLabel* m_answer = plainLabel({}, LabelStyle::Note);
    ChartWidget* m_chart;
};

}  // namespace groundswell
