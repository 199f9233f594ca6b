#include "ui/views/explore/profit_page.h"

#include <algorithm>
#include <cmath>

#include "core/studies/profit.h"
#include "ui/editors/value_editor.h"
#include "ui/words/colours.h"

namespace groundswell {
namespace {

/// Profit is flat at its peak, so more digits would claim more than is known.
constexpr int profitableDigits = 3;

/// The result at a round budget, so that taking it gives the very figures that are stated.
Result atProfitableBudget(Scenario scenario, Units units, const std::stop_token& stop) {
    const SolveOptions options{.stop = stop, .baselines = false, .range = false};
    const double exact = seekProfit(scenario, options).scenario().budget;
    parameter("budget").input(units).set(
        scenario, roundedUpBudget(exact, {units, scenario}, profitableDigits));
    return solve(scenario, options);
}

double profitOf(const Result& result) {
    return result.profit().value_or(0);
}

QString bestBudgetSentences(const Result& best, const Wording& words) {
    const QString budget = words.spendText(best.scenario().budget);
    if (best.spend() == 0) {
        return "No budget makes a profit: even the cheapest ones cost more than they are worth.";
    }
    if (profitOf(best) <= 0) {
        return QString("No budget makes a profit. The least that you can lose is %1, with %2.")
            .arg(words.profitText(-profitOf(best)), budget);
    }
    return words
        .pick(
            "The most profitable budget is %1. It reaches %2 and makes a profit of %3, a "
            "return of %4.",
            "The most profitable budget is B = %1. It gives J = %2 and a profit of %3, a return "
            "of %4.")
        .arg(budget, words.reachedPhrase(best.reach()), words.profitText(profitOf(best)),
             formatShare(profitOf(best) / best.spend(), 2));
}

QString todaysBudgetSentence(const Result& today, const Result& best, const Wording& words) {
    if (today.scenario().budget == best.scenario().budget) return "That is today's budget.";
    return QString(profitOf(today) < 0 ? "Today's %1 loses %2." : "Today's %1 makes %2.")
        .arg(words.spendText(today.scenario().budget), words.profitText(std::abs(profitOf(today))));
}

}  // namespace

ProfitPage::ProfitPage(Workspace& workspace) : BudgetPage(workspace, 2) {
    auto* worth = new ValueEditor(workspace, "value");
    keepWidth(worth, 320, workspace.appearance);
    QHBoxLayout* controls = rowLayout();
    controls->addWidget(worth);
    controls->addStretch();
    layOutUnder(controls);

    for (const std::size_t index : {0, 1}) {
        connect(&chart(index), &ChartWidget::clicked, this, [this](QPointF place) {
            if (m_best) adoptBudget(roundedTo(std::max(place.x(), 0.0), 2));
        });
    }
}

void ProfitPage::begin() {
    m_best.reset();
    budgetSweep() = {};
    if (!today().profit()) return draw();
    run("Seeking the most profitable budget", [this, scenario = today().scenario(), shown = units(),
                                               found = &budgetSweep()](const Job& job) {
        const SharedResult best =
            std::make_shared<Result>(atProfitableBudget(scenario, shown, job.stop()));
        job.deliver([this, best] { m_best = best; });
        // Far enough to show the profit falling again.
        constexpr double beyondPeak = 1.6;
        sweepBudgets(job, scenario, std::max(scenario.budget, beyondPeak * best->scenario().budget),
                     found);
    });
}

void ProfitPage::draw() {
    if (!m_best) {
        showAnswer(today().profit() ? "No answer yet."
                                    : "Say what each one is worth to you, and the most "
                                      "profitable budget follows.");
        chart(0).setData(
            {.title = "Profit", .message = "The worth of what the plan adds, less the spend."});
        chart(1).setData({.title = "Return", .message = "The profit as a share of the spend."});
        return;
    }
    const Wording wording = words();
    // Round offers make the profit a little jagged, so today's budget may lie on a higher tooth.
    const Result& best =
        profitOf(today()) > profitOf(*m_best) && today().unspent() == 0 ? today() : *m_best;
    const bool isTodays = best.scenario().budget == today().scenario().budget;
    showAnswer(paragraphOf({bestBudgetSentences(best, wording),
                            farOutsideCaveat(best.scenario().budget, today().scenario()),
                            todaysBudgetSentence(today(), best, wording),
                            estimateCaveat(today().scenario())}),
               isTodays ? std::nullopt : std::optional(wording.spend(best.scenario().budget)));

    ChartData profit = profitChart();
    profit.markers.push_back({wording.spend(best.scenario().budget),
                              wording.spend(profitOf(best)),
                              {},
                              {ThemeColour::Accent}});
    chart(0).setData(std::move(profit));
    chart(1).setData(returnChart());
}

ChartData ProfitPage::profitChart() const {
    const Wording wording = words();
    ChartData chart =
        budgetChart("Profit", {.title = "Worth less spend", .unit = wording.spendUnit()});
    chart.hint = "click to adopt a budget";
    const auto profit = [&](const StudyPoint& point) {
        return wording.spend(point.profit.value_or(0));
    };
    chart.series = {strategySeries(Strategy::Optimal, "Profit", overBudgets(profit))};
    chart.series.back().listing = Listing::Readout;
    return chart;
}

ChartData ProfitPage::returnChart() const {
    ChartData chart =
        budgetChart("Return", {.title = "Profit ÷ spend", .unit = {Notation::Percent}});
    // Where the first ads are free, the return on a few coins would flatten the rest.
    const double leastShown = m_best->spend() / 20;
    const auto onSpend = [&](const StudyPoint& point) {
        return point.spend > leastShown ? point.profit.value_or(0) / point.spend : std::nan("");
    };
    chart.series = {strategySeries(Strategy::Optimal, "Return", overBudgets(onSpend))};
    chart.series.back().listing = Listing::Readout;
    return chart;
}

}  // namespace groundswell
