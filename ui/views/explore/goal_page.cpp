#include "ui/views/explore/goal_page.h"

#include <algorithm>
#include <cmath>

#include "core/simulation/population.h"
#include "ui/editors/value_editor.h"
#include "ui/words/colours.h"

namespace groundswell {
namespace {

constexpr int targetNotches = 200;

/// Rounded up to four digits, so that the sum that the user sees does reach the target.
double roundBudget(double budget, const Wording& words) {
    const double needed = words.spend(budget);
    if (needed <= 0) return 0;
    const double step = std::pow(10.0, std::floor(std::log10(needed)) - 3);
    return roundedTo(step * std::ceil(needed / step), 12);
}

QString audienceText(double share, const Wording& words) {
    return words.isPaper() ? QString("J = %1").arg(formatNumber(share, 4))
                           : QString("%1 people").arg(words.reachUnit().text(words.reach(share)));
}

QString remedyText(const Remedy& remedy, const Scenario& scenario, const Wording& words) {
    const Parameter& limit = parameter(leverKey(remedy.lever) + ".max");
    const QString name = qText(limit.input(words.units()).name);
    if (scenario.lever(remedy.lever).max.largest() == 0) {
        return QString(remedy.limit ? "Turning on %1 could get there."
                                    : "Turning on %1 is not enough alone.")
            .arg(words.leverInSentence(remedy.lever));
    }
    if (!remedy.limit) return QString("Raising “%1” is not enough alone.").arg(name);
    Scenario raised = scenario;
    limit.paper.set(raised, *remedy.limit);
    return QString("Raising “%1” from %2 to %3 would get there.")
        .arg(name, words.value(limit, scenario), words.value(limit, raised));
}

QString goalAnswer(const Goal& goal, const Scenario& today, const Wording& words) {
    const QString target = audienceText(goal.target, words);
    const auto sum = [&](double spend) {
        return words.spendUnit().text(roundBudget(spend, words), 4);
    };
    const QString budget = sum(goal.result.scenario().budget);
    if (!goal.reachable) {
        return QString(
                   "No budget reaches %1. The most is %2, at full strength throughout, for %3. "
                   "The limit on %4 binds. %5 %6")
            .arg(target, audienceText(goal.result.reach(), words), budget,
                 words.leverInSentence(goal.remedies[0].lever),
                 remedyText(goal.remedies[0], today, words),
                 remedyText(goal.remedies[1], today, words));
    }
    if (goal.result.scenario().budget == 0) {
        return QString("Reaching %1 takes no money at all.").arg(target);
    }
    return QString("Reaching %1 takes a budget of %2; today's is %3. %4 would need %5.")
        .arg(target, budget, words.spendText(today.budget), words.strategy(Strategy::Static),
             sum(goal.staticBudget.value_or(0)));
}

/// Up to a little beyond all that the chart marks. Reach rises as the root of a small budget, so
/// the values crowd toward zero.
SweepAxis budgetsAround(const Goal& goal, const Scenario& today) {
    const double marked =
        std::max({today.budget, goal.result.scenario().budget, goal.staticBudget.value_or(0)});
    const double top = marked > 0 ? 1.25 * marked : parameter("budget").paper.span(today).high;
    SweepAxis axis = makeAxis(fileVariable(today, "budget"), {0, 1}, 41);
    for (double& value : axis.values) value *= value * top;
    return axis;
}

}  // namespace

GoalPage::GoalPage(Workspace& workspace)
    : StudyPage(workspace), m_chart(new ChartWidget(workspace)) {
    m_box->setAccessibleName("Target");
    m_box->setAlignment(Qt::AlignRight);
    keepWidth(m_box, 104, workspace.appearance);
    m_slider->setAccessibleName("Target");
    m_slider->setRange(0, targetNotches);
    m_answer->setAccessibleName("Answer");
    QHBoxLayout* controls = rowLayout();
    controls->addWidget(plainLabel("Target", LabelStyle::Muted));
    controls->addWidget(m_box);
    controls->addWidget(m_ofAll);
    controls->addWidget(m_slider, 1);
    controls->addWidget(m_use);
    auto* body = new QWidget;
    QVBoxLayout* column = columnLayout(body, 6);
    column->addWidget(m_answer);
    column->addWidget(m_chart, 1);
    layOut(controls, body);

    connect(m_box, &QLineEdit::editingFinished, this, &GoalPage::acceptTyping);
    connect(m_slider, &QSlider::valueChanged, this,
            [this](int notch) { aimAt(1.0 * notch / targetNotches); });
    connect(m_chart, &ChartWidget::clicked, this, [this](QPointF place) {
        aimAt(std::min(roundedTo(place.y(), 2) / words().reach(1), 1.0));
    });
    connect(m_use, &QPushButton::clicked, this, [this] {
        if (!m_goal) return;
        adopt("Budget", [this](const Scenario& now) {
            return editorVariable(now, "budget", units())
                .applied(now, roundBudget(m_goal->result.scenario().budget, words()));
        });
    });
    connect(&workspace.document, &Document::replaced, this, [this] { m_target.reset(); });
}

void GoalPage::aimAt(double share) {
    m_target = share;
    restart();
}

void GoalPage::acceptTyping() {
    if (!m_box->isModified()) return;
    const Unit unit = words().reachUnit();
    const double everyone = words().reach(1);
    const bool asShare = m_box->text().contains('%');
    std::optional<double> value = (asShare ? Unit{Notation::Percent} : unit).parse(m_box->text());
    if (value && asShare) *value *= everyone;
    showProblem(typingProblem(m_box->text(), value, {0, everyone}, unit));
    if (value && *value >= 0 && *value <= everyone) aimAt(*value / everyone);
}

void GoalPage::begin() {
    const double everyone = words().reach(1);
    // The first question is what it would take to reach a quarter more.
    if (!m_target) {
        m_target = std::min(roundedTo(1.25 * today().reach() * everyone, 2) / everyone, 1.0);
    }
    m_box->setText(words().reachUnit().text(*m_target * everyone, 6));
    m_ofAll->setText(words().pick(QString("of %1 people").arg(words().reachUnit().text(everyone)),
                                  "of the population"));
    const QSignalBlocker quiet(m_slider);
    m_slider->setValue(qRound(*m_target * targetNotches));
    m_goal.reset();

    run("Seeking the budget", [this, scenario = today().scenario(), target = *m_target,
                               points = &m_points](const Job& job) {
        const Goal goal = seekGoal(scenario, target, {.stop = job.stop()});
        const SweepAxis axis = budgetsAround(goal, scenario);
        job.deliver([this, goal, budgets = axis.values] {
            m_goal = goal;
            m_budgets = budgets;
            m_points.assign(budgets.size(), std::nullopt);
        });
        sweep(scenario, axis, reportingTo(job, axis.values.size(), points));
    });
}

void GoalPage::draw() {
    const Wording wording = words();
    m_use->setEnabled(m_goal.has_value());
    QString answer = m_goal ? goalAnswer(*m_goal, today().scenario(), wording) : "No answer yet.";
    if (m_goal && m_goal->reachable && importedGraph(today().scenario())) {
        answer = paragraphOf({answer,
                              "That is by the forecast, which can be far too hopeful: use this "
                              "budget, and check its simulated reach above."});
    }
    m_answer->setText(answer);
    if (!m_goal) return m_chart->setData({});
    m_use->setText(m_goal->reachable ? "Use this budget" : "Fund full strength");

    ChartData chart{.title = wording.pick("What each budget reaches", "Reach J against budget B"),
                    .hint = "click to set the target",
                    .x = {.title = qText(parameter("budget").input(units()).name),
                          .unit = wording.spendUnit(),
                          .low = 0,
                          .high = wording.spend(m_budgets.back())},
                    .y = wording.reachAxis()};
    for (const Strategy strategy : strategies) {
        QList<QPointF> curve;
        for (std::size_t i = 0; i < m_points.size(); ++i) {
            if (!m_points[i] || !m_points[i]->solved()) continue;
            curve.append(
                {wording.spend(m_budgets[i]), wording.reach(m_points[i]->reach[strategy])});
        }
        chart.series.push_back(strategySeries(strategy, studiedStrategy(strategy, wording), curve));
    }
    const Result& found = m_goal->result;
    chart.markers = {
        {.y = wording.reach(m_goal->target), .label = "Target", .colour = {ThemeColour::Warning}},
        {.x = wording.spend(today().scenario().budget), .label = "Today"},
        {wording.spend(found.scenario().budget),
         wording.reach(found.reach()),
         {},
         {ThemeColour::Accent}}};
    m_chart->setData(std::move(chart));
}

PaintFunction GoalPage::paint() const {
    return [answer = m_answer->text(), chart = paintCharts({m_chart->chartData()}, 1)](
               const Canvas& canvas, const QRectF& box) {
        constexpr TextStyle style{13, QFont::Medium};
        canvas.text(box, Qt::AlignTop | Qt::TextWordWrap, answer, style);
        chart(canvas, box.adjusted(0, style.height(answer, box.width()) + 8, 0, 0));
    };
}

}  // namespace groundswell
