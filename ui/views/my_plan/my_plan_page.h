#pragma once

#include <QCheckBox>

#include "core/studies/contest.h"
#include "ui/charts/chart_grid.h"
#include "ui/views/my_plan/sketch_chart.h"
#include "ui/views/view.h"
#include "ui/widgets/controls.h"

namespace groundswell {

/// The charts on which the user draws their own plan. It keeps that plan scored against the
/// optimum at equal spend, however it was edited, and even while the charts are hidden.
class MyPlanPage : public QWidget {
    Q_OBJECT

public:
    explicit MyPlanPage(Workspace& workspace);

    /// The verdict and the buttons that change the whole plan, for the owner to place.
    QWidget* footer() const { return m_footer; }
    /// Follows the project's own plan on this result's campaign, or with null, stops.
    void follow(SharedResult result);

    /// Null until the plan has been scored.
    const std::shared_ptr<const Contest>& contest() const { return m_contest; }
    QString verdict() const;
    PaintFunction paint() const { return m_charts->paint(); }
    /// The plan as `groundswell-cli evaluate` reads it.
    Table table() const;

signals:
    void scored();

private:
    void fillFooter();
    void replacePlan(const QString& name, const MyPlan& plan);
    void loadFile();
    void scaleToBudget();
    void score();
    void showSketch();
    void showContest();

    Workspace& m_workspace;
    QWidget* m_footer = new QWidget;
    QComboBox* m_channel = makeComboBox("Channel to draw");
    QComboBox* m_group = makeComboBox("Draw for");
    QCheckBox* m_reveal = new QCheckBox("Show the optimiser's plan");
    QLabel* m_verdict = plainLabel({}, LabelStyle::Note);
    QLabel* m_breaches = plainLabel({}, LabelStyle::Problem);
    ChartGrid* m_charts;
    std::vector<SketchChart*> m_sketches;

    SharedResult m_result;
    std::shared_ptr<const Contest> m_contest;
    JobRunner m_scorer;
    JobRunner m_scaler;
};

}  // namespace groundswell
