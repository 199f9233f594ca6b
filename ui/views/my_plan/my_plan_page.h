#pragma once

#include <QCheckBox>

#include "core/studies/my_plan.h"
#include "ui/charts/chart_grid.h"
#include "ui/views/my_plan/sketch_chart.h"
#include "ui/views/view.h"
#include "ui/widgets/controls.h"

namespace groundswell {

/// A plan drawn by hand or loaded from CSV, beside the optimum at equal spend.
class MyPlanPage : public QWidget {
public:
    explicit MyPlanPage(Workspace& workspace);

    /// Its row of buttons, for the owner to place.
    QWidget* controls() const { return m_controls; }
    /// Follows the project's sketch on this result's campaign, or with null, stops.
    void follow(SharedResult result);

    PaintFunction paint() const;
    /// The plan as `groundswell-cli evaluate` reads it.
    Table table() const;

private:
    void addControls();
    void replaceSketch(const QString& name, const std::function<Sketch(const Campaign&)>& make);
    void loadCsv();
    void scaleToBudget();
    void score();
    void showSketch();
    void showContest();

    Workspace& m_workspace;
    QWidget* m_controls = new QWidget;
    QComboBox* m_group = makeComboBox("Draw for");
    QCheckBox* m_reveal = new QCheckBox("Show the optimiser's plan");
    QLabel* m_verdict = plainLabel({}, LabelStyle::Note);
    ChartGrid* m_charts;
    std::vector<SketchChart*> m_sketches;

    SharedResult m_result;
    std::shared_ptr<const Contest> m_contest;
    JobRunner m_scorer;
    JobRunner m_scaler;
};

}  // namespace groundswell
