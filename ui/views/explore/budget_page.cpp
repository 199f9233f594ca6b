#include "ui/views/explore/budget_page.h"

#include <algorithm>
#include <cmath>

#include "core/simulation/population.h"

namespace groundswell {

BudgetPage::BudgetPage(Workspace& workspace, int charts)
    : StudyPage(workspace), m_charts(new ChartGrid(workspace, charts)) {
    for (int i = 0; i < charts; ++i) m_charts->add();
    m_charts->shareCursor();
    m_answer->setAccessibleName("Answer");
    connect(m_use, &QPushButton::clicked, this, [this] {
        if (m_offered) adoptBudget(*m_offered);
    });
    showAnswer("No answer yet.");
}

void BudgetPage::layOutUnder(QHBoxLayout* controls) {
    controls->addWidget(m_use);
    auto* body = new QWidget;
    QVBoxLayout* column = columnLayout(body, 6);
    column->addWidget(m_answer);
    column->addWidget(m_charts, 1);
    layOut(controls, body);
}

void BudgetPage::showAnswer(const QString& answer, std::optional<double> budget,
                            const QString& offer) {
    m_answer->setText(answer);
    m_offered = budget;
    m_use->setText(offer);
    m_use->setEnabled(budget.has_value());
}

void BudgetPage::adoptBudget(double budget) {
    adopt("Budget", [&](const Scenario& now) {
        return editorVariable(now, "budget", units()).applied(now, budget);
    });
}

void BudgetPage::sweepBudgets(const Job& job, const Scenario& scenario, double marked,
                              BudgetSweep* found) {
    constexpr std::size_t steps = 41;
    const double top = marked > 0 ? 1.25 * marked : parameter("budget").paper.span(scenario).high;
    SweepAxis axis = makeAxis(fileVariable(scenario, "budget"), {0, 1}, steps);
    // The curves bend most at small budgets, so the values crowd toward zero.
    for (double& value : axis.values) value *= value * top;
    job.deliver([found, budgets = axis.values] { *found = {budgets, PointsSoFar(steps)}; });
    sweep(scenario, axis, reportingTo(job, steps, &found->points));
}

ChartData BudgetPage::budgetChart(const QString& title, Axis y) const {
    const Wording wording = words();
    const double budget = today().scenario().budget;
    ChartData chart{.title = title,
                    .x = {.title = qText(parameter("budget").input(units()).name),
                          .unit = wording.spendUnit(),
                          .low = 0},
                    .y = std::move(y),
                    .extraLegend = {{QString("Today: %1").arg(wording.spendText(budget)),
                                     {},
                                     Shape::Line,
                                     Qt::DashLine}},
                    .markers = {{.x = wording.spend(budget), .colour = {ThemeColour::Text}}}};
    if (!m_sweep.budgets.empty()) chart.x.high = wording.spend(m_sweep.budgets.back());
    return chart;
}

QList<QPointF> BudgetPage::overBudgets(const std::function<double(const StudyPoint&)>& read) const {
    const Wording wording = words();
    QList<QPointF> curve;
    for (const std::optional<StudyPoint>& point : m_sweep.points) {
        if (point && point->solved()) curve.append({wording.spend(point->budget), read(*point)});
    }
    return curve;
}

PaintFunction BudgetPage::paint() const {
    return [answer = m_answer->text(), charts = m_charts->paint()](const Canvas& canvas,
                                                                   const QRectF& box) {
        constexpr TextStyle style{13, QFont::Medium};
        canvas.text(box, Qt::AlignTop | Qt::TextWordWrap, answer, style);
        charts(canvas, box.adjusted(0, style.height(answer, box.width()) + 8, 0, 0));
    };
}

double roundedUpBudget(double budget, const Wording& words, int digits) {
    const double needed = words.spend(budget);
    if (needed <= 0) return 0;
    const double step = std::pow(10.0, std::floor(std::log10(needed)) + 1 - digits);
    // No sum of money is shown more finely: cents below 100, and whole sums from there.
    const double coin = needed < 100 ? 0.01 : 1;
    const double unit = words.isPaper() ? step : std::max(step, coin);
    return roundedTo(unit * std::ceil(needed / unit), 12);
}

QString estimateCaveat(const Scenario& scenario) {
    if (!importedGraph(scenario) || plansOnPeople(scenario)) return {};
    return "That is by the forecast, which can be far too hopeful: use this budget, and check its "
           "simulated reach above.";
}

QString farOutsideCaveat(double budget, const Scenario& today) {
    constexpr double farFactor = 5;
    if (!(today.budget > 0) || budget < farFactor * today.budget) return {};
    return QString(
               "That is %1 times today's budget, far beyond what your prices were judged at. Take "
               "it as a direction, not a figure.")
        .arg(formatNumber(budget / today.budget, 2));
}

}  // namespace groundswell
