#pragma once

#include <QPushButton>

#include "ui/charts/chart_grid.h"
#include "ui/editors/distribution_chart.h"
#include "ui/tables/table_widget.h"
#include "ui/views/view.h"
#include "ui/widgets/controls.h"

namespace groundswell {

/// The groups: who is in them, what they cost, and what the plan spends on them.
class AudienceView : public View {
public:
    explicit AudienceView(Workspace& workspace);

    Picture picture() const override;
    Table table() const override { return m_groups->table().csv(); }

protected:
    void refresh(const SharedResult& result) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    DistributionChart* m_distribution;
    QWidget* m_groupBy;
    ChartWidget* m_spend;
    QHBoxLayout* m_charts = rowLayout();
    QPushButton* m_type = new QPushButton("Type a table…");
    SegmentedButtons* m_style = new SegmentedButtons("Axes of the distribution",
                                                     {"Auto", "Linear", "Log-log", "Cumulative"});
    SegmentedButtons* m_measure = new SegmentedButtons("Spend", {"Per group", "Per person"});
    QWidget* m_controls = new QWidget;
    QLabel* m_problem = plainLabel({}, LabelStyle::Problem);
    TableWidget* m_groups;
};

/// What each group gets of each lever, in all or for each of its members.
ChartData groupSpendChart(const Result& result, Units units, bool perMember);

}  // namespace groundswell
