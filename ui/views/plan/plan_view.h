#pragma once

#include "ui/charts/chart_grid.h"
#include "ui/views/view.h"
#include "ui/widgets/controls.h"

namespace groundswell {

/// Reach, spending and the two levers over time.
class PlanView : public View {
public:
    explicit PlanView(Workspace& workspace);

    Picture picture() const override { return framed("Plan", m_charts->paint()); }
    Table table() const override { return m_charts->table(); }

protected:
    void refresh(const SharedResult& result) override;

private:
    ChartGrid* m_charts;
    QLabel* m_styleName = plainLabel({}, LabelStyle::Muted);
    SegmentedButtons* m_spendingStyle;
    QWidget* m_noteBar = new QWidget;
    QLabel* m_note = plainLabel({}, LabelStyle::Note);
    QToolButton* m_dismiss = new QToolButton;
};

}  // namespace groundswell
