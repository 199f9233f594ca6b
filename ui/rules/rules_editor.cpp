#include "ui/rules/rules_editor.h"

#include <QMenu>
#include <algorithm>
#include <cmath>

#include "core/scenario/inheritance.h"
#include "ui/rules/rule_dialog.h"
#include "ui/rules/rule_steps.h"
#include "ui/widgets/card.h"
#include "ui/words/days.h"
#include "ui/words/rule_text.h"

namespace groundswell {
namespace {

/// A round sum near this share of the budget.
double roundShareOfBudget(const Scenario& scenario, const Wording& words, double share) {
    const double shown = roundedTo(words.spend(share * scenario.budget), 2);
    return words.isPaper() ? shown : scenario.display.spend(shown);
}

/// The usual kinds of rule, each with believable numbers to start from.
std::vector<std::pair<QString, Rule>> draftRules(const Scenario& scenario, Units units,
                                                 double floor) {
    const Wording words(units, scenario);
    const double period =
        words.isPaper() ? scenario.step.value_or(scenario.duration / 10)
                        : scenario.timeOfDay(scenario.display.days > daysPerWeek ? daysPerWeek : 1);
    const double today = scenario.progress ? scenario.progress->until : 0;
    const double next = period * std::ceil(today / period - sameTime);
    const auto sum = [&](double share) { return roundShareOfBudget(scenario, words, share); };
    return {{"&No spending for a time…",
             {.lever = LeverKind::Ads, .from = next, .to = next + period, .max = 0}},
            {"At &most a sum…", {.lever = LeverKind::Reward, .max = sum(0.25)}},
            {"At &least a sum…", {.min = sum(0.1)}},
            {words.pick("A &cap for each week or day…", "A &cap for each interval…"),
             {.each = period, .max = sum(1.5 * period / scenario.duration)}},
            {"A &floor for each group…", {.reached = floor}}};
}

}  // namespace

RulesEditor::RulesEditor(Workspace& workspace) : m_workspace(workspace) {
    setObjectName("rules");
    setToolTip("Conditions that the plan must keep. It is the best plan that keeps all of them.");
    m_guide->setText("Such as no ads in week 3, or at most so much on rewards.");
    m_guide->setWordWrap(true);
    m_guide->setFont(paintFont(12));
    m_add->setMenu(new QMenu(m_add));
    QVBoxLayout* column = columnLayout(this, 5);
    column->addWidget(m_guide);
    column->addLayout(m_rowColumn);
    column->addWidget(m_problem);
    column->addWidget(m_addSteps);
    column->addWidget(m_add);

    connect(m_add->menu(), &QMenu::aboutToShow, this, &RulesEditor::fillMenu);
    connect(m_addSteps, &QPushButton::clicked, this, [this] {
        m_workspace.document.edit("Change the plan", [this](Project& project) {
            addMissingSteps(project.scenario, m_workspace.appearance.units());
        });
    });
    connect(&workspace.document, &Document::changed, this, &RulesEditor::showRules);
    connect(&workspace.appearance, &Appearance::changed, this, &RulesEditor::showRules);
    connect(&workspace.document, &Document::dragEnded, this, &RulesEditor::showOutcomes);
    connect(&workspace.planner, &Planner::changed, this, &RulesEditor::showOutcomes);
    connect(&workspace.ruleWatch, &RuleWatch::changed, this, &RulesEditor::showOutcomes);
    showRules();
}

void RulesEditor::focusRule() {
    const auto end = m_rows.begin() + std::ssize(m_workspace.document.scenario().rules);
    auto row = std::find_if(m_rows.begin(), end, [](Card* each) { return each->needsUser(); });
    if (row == end) row = m_rows.begin();
    (row == end ? static_cast<QWidget*>(m_add) : *row)->setFocus();
}

void RulesEditor::fillMenu() {
    QMenu& menu = *m_add->menu();
    menu.clear();
    const Scenario& scenario = m_workspace.document.scenario();
    const SharedResult& result = m_workspace.planner.result();
    // What the worst served group gets today is a floor that is sure to hold.
    double floor = result ? 1 : 0.1;
    for (std::size_t m = 0; result && m < result->outcome.groups.size(); ++m) {
        const double reached =
            result->outcome.groups[m].informed / result->campaign->audience.groups[m].share;
        floor = std::min(floor, roundedTo(0.95 * reached, 2));
    }
    for (const auto& draft : draftRules(scenario, m_workspace.appearance.units(), floor)) {
        menu.addAction(draft.first, this, [this, rule = draft.second] {
            editRule(this, m_workspace, m_workspace.document.scenario().rules.size(), rule);
        });
    }
}

void RulesEditor::addRow() {
    const std::size_t index = m_rows.size();
    auto* row = m_rows.emplace_back(new Card(QString("Rule %1").arg(index + 1),
                                             QString("Remove rule %1").arg(index + 1),
                                             QString::number(index + 1)));
    m_rowColumn->addWidget(row);
    tabBefore(*row, *m_addSteps);
    const auto confirm = [this, index] { m_workspace.ruleWatch.confirm(index); };
    connect(row, &Card::changeRequested, this, [this, index, confirm] {
        const Rule rule = m_workspace.document.scenario().rules.at(index);
        if (editRule(this, m_workspace, index, rule)) confirm();
    });
    connect(row, &Card::kept, this, confirm);
    connect(row, &Card::removalRequested, this, [this, index] { remove(index); });
}

void RulesEditor::remove(std::size_t index) {
    Document& document = m_workspace.document;
    // The last row is about to be hidden, and would hand the focus to whatever is next.
    if (index + 1 == document.scenario().rules.size() && m_rows[index]->hasFocus()) {
        m_add->setFocus();
    }
    document.edit(QString("Remove rule %1").arg(index + 1), [index](Project& project) {
        auto& rules = project.scenario.rules;
        rules.erase(rules.begin() + static_cast<std::ptrdiff_t>(index));
    });
}

void RulesEditor::showRules() {
    const Scenario& scenario = m_workspace.document.scenario();
    const std::vector<Rule>& rules = scenario.rules;
    while (m_rows.size() < rules.size()) addRow();
    const bool namesGroups = std::any_of(rules.begin(), rules.end(),
                                         [](const Rule& rule) { return !rule.groups.empty(); });
    const auto audience = namesGroups ? audienceIfValid(scenario) : std::nullopt;
    for (std::size_t i = 0; i < m_rows.size(); ++i) {
        m_rows[i]->setVisible(i < rules.size());
        if (i >= rules.size()) continue;
        m_rows[i]->setSentence(ruleSentence(rules[i], scenario, audience ? &*audience : nullptr,
                                            m_workspace.appearance.units()));
    }
    m_guide->setVisible(rules.empty());
    m_addSteps->setVisible(lacksSteps(scenario));
    m_add->setEnabled(rules.size() < mostRules);
    showOutcomes();
}

void RulesEditor::showOutcomes() {
    // Rows that grow and shrink would move a slider that is being dragged below them.
    if (m_workspace.document.isDragging()) return;
    const Units units = m_workspace.appearance.units();
    const std::vector<Rule>& rules = m_workspace.document.scenario().rules;
    const SharedResult& result = m_workspace.planner.result();
    const Refusal problem = m_workspace.planner.problem().value_or(Refusal{});
    bool needsUser = false;
    for (std::size_t i = 0; i < std::min(rules.size(), m_rows.size()); ++i) {
        QString status;
        if (problem.message.isEmpty()) {
            const bool known =
                result && i < result->rules.size() && result->scenario().rules[i] == rules[i];
            status = known ? ruleStatus(*result, i, units) : "Optimising…";
        }
        const bool wasInNeed = m_rows[i]->needsUser();
        m_rows[i]->setOutcome(status, m_workspace.ruleWatch.question(i, units),
                              std::count(problem.rules.begin(), problem.rules.end(), i) > 0);
        needsUser = needsUser || (m_rows[i]->needsUser() && !wasInNeed);
    }
    showText(*m_problem, problem.rules.empty() ? QString() : problem.message);
    if (needsUser) emit problemShown();
}

}  // namespace groundswell
