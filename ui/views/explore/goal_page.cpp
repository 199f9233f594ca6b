#include "ui/views/explore/goal_page.h"

#include <algorithm>

#include "ui/editors/value_editor.h"
#include "ui/words/colours.h"
#include "ui/words/rule_text.h"

namespace groundswell {
namespace {

constexpr int targetNotches = 200;

/// Enough that rounding the budget up adds next to nobody.
constexpr int goalDigits = 4;

QString audienceText(double share, const Wording& words) {
    return words.isPaper()
               ? QString("J = %1").arg(formatNumber(share, 4))
               : QString("%1 %2").arg(words.reachUnit().text(words.reached(share)), words.many());
}

QString remedyText(const Remedy& remedy, const Scenario& scenario, const Wording& words) {
    const Parameter limit =
        withChannelName(scenario, parameter(leverPath(scenario, remedy.lever) + ".max"));
    const QString name = qText(limit.input(words.units()).name);
    if (scenario.levers[remedy.lever].max.largest() == 0) {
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

QString sumText(double spend, const Wording& words) {
    return words.spendUnit().text(roundedUpBudget(spend, words, goalDigits), goalDigits);
}

QString outOfReachAnswer(const Goal& goal, const Scenario& today, const Wording& words) {
    const QString most =
        QString("No budget reaches %1. The most is %2, for %3.")
            .arg(audienceText(goal.target, words), audienceText(goal.result.reach(), words),
                 sumText(goal.result.scenario().budget, words));
    if (goal.rulesInTheWay) {
        return paragraphOf({most, "The rules are in the way: without them it could be reached."});
    }
    return paragraphOf(
        {most, QString("The limit on %1 binds.").arg(words.leverInSentence(goal.remedies[0].lever)),
         remedyText(goal.remedies[0], today, words), remedyText(goal.remedies[1], today, words)});
}

QString goalAnswer(const Goal& goal, const Scenario& today, const Wording& words) {
    if (!goal.reachable) return outOfReachAnswer(goal, today, words);
    const QString target = audienceText(goal.target, words);
    const double budget = goal.result.scenario().budget;
    if (budget == 0) return QString("Reaching %1 takes no money at all.").arg(target);
    const QString answer = QString("Reaching %1 takes a budget of %2; today's is %3.")
                               .arg(target, sumText(budget, words), words.spendText(today.budget));
    if (!words.isPaper()) {
        return paragraphOf({answer, farOutsideCaveat(budget, today), estimateCaveat(today)});
    }
    const QString steady = hasRulesOfSums(today) ? "Static control that ignores the rules"
                                                 : words.strategy(Strategy::Static);
    return paragraphOf(
        {answer,
         goal.staticBudget
             ? QString("%1 would need %2.").arg(steady, sumText(*goal.staticBudget, words))
             : QString("%1 would never get there.").arg(steady),
         estimateCaveat(today)});
}

}  // namespace

GoalPage::GoalPage(Workspace& workspace) : BudgetPage(workspace, 1) {
    m_box->setAccessibleName("Target");
    m_box->setAlignment(Qt::AlignRight);
    keepWidth(m_box, 104, workspace.appearance);
    m_slider->setAccessibleName("Target");
    m_slider->setRange(0, targetNotches);
    QHBoxLayout* controls = rowLayout();
    controls->addWidget(plainLabel("Target", LabelStyle::Muted));
    controls->addWidget(m_box);
    controls->addWidget(m_ofAll);
    controls->addWidget(m_slider, 1);
    layOutUnder(controls);

    connect(m_box, &QLineEdit::editingFinished, this, &GoalPage::acceptTyping);
    connect(m_slider, &QSlider::valueChanged, this, [this](int notch) {
        aimAt(std::lerp(words().shareOfReached(0), highestTarget(), 1.0 * notch / targetNotches));
    });
    connect(&chart(0), &ChartWidget::clicked, this, [this](QPointF place) {
        aimAt(std::min(words().shareOfReached(roundedTo(place.y(), 2)), 1.0));
    });
    connect(&workspace.document, &Document::replaced, this, [this] { m_target.reset(); });
}

/// Orders are a sliver of a market, so their slider ends at a few times today's.
double GoalPage::highestTarget() const {
    constexpr double timesToday = 5;
    const double top =
        words().shareOfReached(timesToday * std::max(words().reached(today().reach()), 1.0));
    return words().countsOutcomes() ? std::min(top, 1.0) : 1;
}

void GoalPage::aimAt(double share) {
    m_target = share;
    restart();
}

void GoalPage::acceptTyping() {
    if (!m_box->isModified()) return;
    const Unit unit = words().reachUnit();
    const double everyone = words().reached(1);
    const bool asShare = m_box->text().contains('%');
    std::optional<double> value = (asShare ? Unit{Notation::Percent} : unit).parse(m_box->text());
    if (value && asShare) value = words().reached(*value);
    showProblem(typingProblem(m_box->text(), value, {0, everyone}, unit));
    if (value && *value >= 0 && *value <= everyone) aimAt(words().shareOfReached(*value));
}

void GoalPage::begin() {
    const double everyone = words().reach(1);
    // The first question is what it would take to reach a quarter more.
    if (!m_target) {
        m_target = std::min(
            words().shareOfReached(roundedTo(1.25 * words().reached(today().reach()), 2)), 1.0);
    }
    m_box->setText(words().reachUnit().text(words().reached(*m_target), 6));
    m_ofAll->setText(words().byOutcome(
        QString("new %1").arg(words().many()),
        words().pick(QString("of %1 people").arg(words().reachUnit().text(everyone)),
                     "of the population")));
    const QSignalBlocker quiet(m_slider);
    m_slider->setValue(
        qRound(words().reached(*m_target) / words().reached(highestTarget()) * targetNotches));
    m_goal.reset();
    budgetSweep() = {};

    run("Seeking the budget", [this, scenario = today().scenario(), target = *m_target,
                               found = &budgetSweep()](const Job& job) {
        const Goal goal = seekGoal(scenario, target, {.stop = job.stop(), .range = false});
        job.deliver([this, goal] { m_goal = goal; });
        const double marked = std::max(
            {scenario.budget, goal.result.scenario().budget, goal.staticBudget.value_or(0)});
        sweepBudgets(job, scenario, marked, found);
    });
}

void GoalPage::draw() {
    if (!m_goal) {
        showAnswer("No answer yet.");
        return chart(0).setData({});
    }
    const Wording wording = words();
    const Result& found = m_goal->result;
    showAnswer(goalAnswer(*m_goal, today().scenario(), wording),
               roundedUpBudget(found.scenario().budget, wording, goalDigits),
               m_goal->reachable ? "Use this budget" : "Fund the most");

    ChartData reach = budgetChart(
        wording.pick("What each budget reaches", "Reach J against budget B"), wording.reachAxis());
    reach.hint = "click to set the target";
    for (const Strategy strategy : wording.strategies()) {
        const auto read = [&](const StudyPoint& point) {
            return wording.reached(point.reach[strategy]);
        };
        reach.series.push_back(strategySeries(
            strategy, studiedStrategy(strategy, today().scenario(), wording), overBudgets(read)));
    }
    reach.markers.push_back({.y = wording.reached(m_goal->target),
                             .label = "Target",
                             .colour = {ThemeColour::Warning}});
    reach.markers.push_back({wording.spend(found.scenario().budget),
                             wording.reached(found.reach()),
                             {},
                             {ThemeColour::Accent}});
    chart(0).setData(std::move(reach));
}

}  // namespace groundswell
