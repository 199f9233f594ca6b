#pragma once

#include "ui/views/explore/budget_page.h"

namespace groundswell {

/// Finds the most profitable budget, and shows it on the curves of profit and return.
class ProfitPage : public BudgetPage {
public:
    explicit ProfitPage(Workspace& workspace);

private:
    void begin() override;
    void draw() override;
    ChartData profitChart() const;
    ChartData returnChart() const;

    SharedResult m_best;  ///< At the most profitable budget, once that is found.
};

}  // namespace groundswell
