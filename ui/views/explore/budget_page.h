#pragma once

#include "ui/charts/chart_grid.h"
#include "ui/views/explore/study_page.h"
#include "ui/views/explore/sweep_charts.h"

namespace groundswell {

/// A page that looks for one budget. It says what it found, offers to take it, and charts the
/// budgets around it.
class BudgetPage : public StudyPage {
public:
    PaintFunction paint() const override;
    Table table() const override { return m_charts->table(); }

protected:
    struct BudgetSweep {
        std::vector<double> budgets;  ///< In the model's units.
        PointsSoFar points;
    };

    BudgetPage(Workspace& workspace, int charts);

    /// Lays the page out, with the button that takes the budget after the `controls`.
    void layOutUnder(QHBoxLayout* controls);
    /// `budget` is the one to offer, in the units shown.
    void showAnswer(const QString& answer, std::optional<double> budget = {},
                    const QString& offer = "Use this budget");
    /// Sets the budget in the document, from the units shown.
    void adoptBudget(double budget);

    /// For a job: solves from no budget to a little beyond `marked`, and delivers into `found`,
    /// which is the page's `budgetSweep`.
    static void sweepBudgets(const Job& job, const Scenario& scenario, double marked,
                             BudgetSweep* found);
    BudgetSweep& budgetSweep() { return m_sweep; }

    /// An empty chart over the budgets, with today's marked.
    ChartData budgetChart(const QString& title, Axis y) const;
    QList<QPointF> overBudgets(const std::function<double(const StudyPoint&)>& read) const;
    ChartWidget& chart(std::size_t index) const { return m_charts->at(index); }

private:
    BudgetSweep m_sweep;
    std::optional<double> m_offered;

    QPushButton* m_use = new QPushButton;
    QLabel* m_answer = plainLabel({}, LabelStyle::Note);
    ChartGrid* m_charts;
};

/// A budget in the units shown, rounded up so that it pays for all that the exact one does.
double roundedUpBudget(double budget, const Wording& words, int digits);

/// Why an answer about this scenario needs a second look, or empty.
QString estimateCaveat(const Scenario& scenario);

/// Warns of a budget so far from today's that the inputs say little about it. Otherwise empty.
QString farOutsideCaveat(double budget, const Scenario& today);

}  // namespace groundswell
